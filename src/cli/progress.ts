import { SingleBar } from 'cli-progress';
import type { Progress } from '../study/optimize.js';

const LABELS: Readonly<Record<Progress['phase'], string>> = {
  searching: 'Searching',
  solving: 'Solving the linear model',
  verifying: 'Simulating the best through every year',
};

/** A bar on a terminal, and a line every few seconds in a log. */
export class ProgressDisplay {
  private bar: SingleBar | undefined;
  private phase: Progress['phase'] | undefined;

  show({ phase, done, atMost, gap }: Progress): void {
    if (phase !== this.phase) {
      this.stop();
      this.phase = phase;
      const count = atMost === undefined ? '{value} designs' : '{bar} {value} of at most {total} designs';
      const format = `${LABELS[phase]}: ${count}{gap}, {duration_formatted}`;
      const look = { barsize: 24, barCompleteChar: '█', barIncompleteChar: '░' };
      this.bar = new SingleBar({
        format,
        ...look,
        stream: process.stderr,
        noTTYOutput: true,
        notTTYSchedule: 5000,
        linewrap: true,
      });
      this.bar.start(atMost ?? Number.MAX_SAFE_INTEGER, done, { gap: '' });
    }
    this.bar?.update(done, { gap: gap === undefined ? '' : `, gap ${(100 * gap).toFixed(2)} %` });
  }

  stop(): void {
    this.bar?.stop();
    this.bar = undefined;
  }
}
