import { SingleBar } from 'cli-progress';
import { counted } from '../series/messages.js';
import type { Progress } from '../study/optimize.js';

const LABELS: Readonly<Record<Progress['phase'], string>> = {
  searching: 'Searching',
  solving: 'Solving the linear model',
  planning: 'Planning the dispatch',
  verifying: 'Simulating the best through every year',
};

const LOG_EVERY_MS = 5000;

/** A bar on a terminal, and a line every few seconds in a log. */
export class ProgressDisplay {
  private loggedAtMs = 0;
  private bar: SingleBar | undefined;
  private phase: Progress['phase'] | undefined;

  show({ phase, done, atMost, gap }: Progress): void {
    if (phase !== this.phase) {
      this.stop();
      this.phase = phase;
      this.loggedAtMs = Date.now();
      const designs = atMost === undefined ? '{designs}' : '{bar} {value} of at most {total} designs';
      const count = phase === 'planning' ? '{bar} {value} of {total} windows' : designs;
      const format = `${LABELS[phase]}: ${count}{gap}, {duration_formatted}`;
      const look = { barsize: 24, barCompleteChar: '█', barIncompleteChar: '░' };
      this.bar = new SingleBar({
        format,
        ...look,
        stream: process.stderr,
        noTTYOutput: true,
        notTTYSchedule: LOG_EVERY_MS,
        linewrap: true,
      });
      this.bar.start(atMost ?? Number.MAX_SAFE_INTEGER, done, { gap: '', designs: counted(done, 'design') });
    }
    this.bar?.update(done, {
      designs: counted(done, 'design'),
      gap: gap === undefined || gap >= 1 ? '' : `, gap ${(100 * gap).toFixed(2)} %`,
    });
    // The solver holds the thread, so the timer that writes a log's lines never fires.
    if (phase === 'planning' && !process.stderr.isTTY && Date.now() - this.loggedAtMs > LOG_EVERY_MS) {
      this.loggedAtMs = Date.now();
      this.bar?.render();
    }
  }

  stop(): void {
    this.bar?.stop();
    this.bar = undefined;
  }
}
