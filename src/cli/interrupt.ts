import { EXIT } from './exit-codes.js';

/** npx passes on a Ctrl-C that the terminal has sent already, so two this close together are one. */
const SAME_PRESS_MS = 500;

/** The first Ctrl-C asks the work to finish with what it has; a second ends the process. */
export async function untilInterrupted<Value>(work: (stop: AbortSignal) => Promise<Value>): Promise<Value> {
  const controller = new AbortController();
  let firstAtMs: number | undefined;
  const listener = (): void => {
    if (firstAtMs === undefined)
      console.error('\nFinishing with the designs found so far. Press Ctrl-C again to quit at once.');
    else if (performance.now() - firstAtMs > SAME_PRESS_MS) process.exit(EXIT.interrupted);
    firstAtMs ??= performance.now();
    controller.abort();
  };
  process.on('SIGINT', listener);
  try {
    return await work(controller.signal);
  } finally {
    if (firstAtMs === undefined) process.off('SIGINT', listener);
  }
}
