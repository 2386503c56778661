import fc from 'fast-check';
import { beginFolder } from './series/scratch.js';

beginFolder();

// No test uses TLS, and each Node process that a test starts would first read these certificates.
delete process.env.NODE_EXTRA_CA_CERTS;

// A fixed seed keeps property tests repeatable; FC_SEED explores other cases.
fc.configureGlobal({ seed: Number(process.env.FC_SEED ?? 1) });
