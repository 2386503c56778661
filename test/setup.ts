import fc from 'fast-check';
import { beginFolder } from './series/scratch.js';

beginFolder();

// A fixed seed keeps property tests repeatable; FC_SEED explores other cases.
fc.configureGlobal({ seed: Number(process.env.FC_SEED ?? 1) });
