import process from 'node:process';
import { isMainThread } from 'node:worker_threads';

if (isMainThread) process.on('exit', () => process.stderr.write(`peak memory: ${process.resourceUsage().maxRSS} kB\n`));
