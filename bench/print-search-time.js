// Prints the milliseconds from a search's first design to its last. Arguments: scenario, threads, settings as JSON.
import process from 'node:process';
import { optimize } from '../dist/index.js';

const [scenario, threads, set] = process.argv.slice(2);
const times = [];
await optimize(scenario, { threads: Number(threads), set: JSON.parse(set), onProgress: () => times.push(Date.now()) });
process.stdout.write(String(times.at(-1) - times[0]));
