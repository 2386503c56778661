import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { csv, fileOf, rowsFrom } from '../../series/scratch.js';

export const FUEL = 'components.diesel.fuel.pricePerLitre';

export const loadFile = (name, kw) => fileOf(csv(rowsFrom('2023-01-01T00:00', 8760, () => kw)), name);

/**
 * A steady load on a 2 kW genset that costs only its fuel. At 1 kW it burns 0.08 × 2 + 0.25 × 1 = 0.41 litres an hour,
 * or 3591.6 a year. Without interest and inflation, the annuity is that times the price.
 */
export const dieselScenario = (file, more = {}) => ({
  stepMinutes: 60,
  loads: { mill: { file, unit: 'kW' } },
  components: {
    diesel: {
      type: 'genset',
      kw: 2,
      minLoad: 0,
      fuel: { pricePerLitre: 1, idleLitresPerKwHour: 0.08, litresPerKwh: 0.25 },
      cost: { perUnit: 0 },
    },
  },
  economics: { years: 1, interestRate: 0, inflationRate: 0 },
  ...more,
});

const children = [];

/** For `afterAll` in each test file that starts a process. A hook here would serve only the first file of a worker. */
export const killChildren = () => Promise.all(children.splice(0).map((child) => child.kill()));

/** A process that lasts no longer than until `killChildren`. */
export function start(program, args, options = {}) {
  const process = spawn(program, args, options);
  const closed = once(process, 'close');
  const child = {
    stdout: '',
    stderr: '',
    ended: closed.then(([code]) => ({ code, stdout: child.stdout, stderr: child.stderr })),
    kill: (signal: NodeJS.Signals = 'SIGKILL') => (process.kill(signal), child.ended),
    /** Resolves as soon as its output matches. */
    says: (pattern) =>
      new Promise<void>((resolve, reject) => {
        const check = () => pattern.test(child.stdout + child.stderr) && resolve();
        for (const stream of [process.stdout, process.stderr]) stream.on('data', check);
        closed.then(() => reject(new Error(`It ended without ${pattern}:\n${child.stderr}`)));
        check();
      }),
  };
  process.stdout.on('data', (text) => (child.stdout += text));
  process.stderr.on('data', (text) => (child.stderr += text));
  children.push(child);
  return child;
}

const BIN = fileURLToPath(new URL('../../../bin/eigenstrom.js', import.meta.url));
export const eigenstrom = (args, options = {}) => start(process.execPath, [BIN, ...args], options);
