import type { Chp } from './schema.js';

const INSTANT_HOURS = 1e-9;

/**
 * Keeps a CHP unit's minimum on and off times, and counts its starts. A unit that runs for part of an hour carries on
 * from the hour before if it was running, and else starts so that it runs to the hour's end.
 */
export class ChpTimer {
  starts = 0;
  private isOn = false;
  /** Until it may switch again. */
  private waitHours = 0;
  private readonly minOnHours: number;
  private readonly minOffHours: number;

  constructor({ minOnHours, minOffHours }: Pick<Chp, 'minOnHours' | 'minOffHours'>) {
    this.minOnHours = minOnHours;
    this.minOffHours = minOffHours;
  }

  /** How long it must run in the coming hour. */
  get leastHours(): number {
    return this.isOn ? Math.min(1, this.waitHours) : 0;
  }

  get mostHours(): number {
    return this.isOn ? 1 : 1 - Math.min(1, this.waitHours);
  }

  endHour(runHours: number): void {
    const switchedHours = this.isOn ? 1 - runHours : runHours;
    if (switchedHours < INSTANT_HOURS) {
      this.waitHours = Math.max(0, this.waitHours - 1);
      return;
    }
    this.isOn = !this.isOn;
    if (this.isOn) this.starts++;
    this.waitHours = Math.max(0, (this.isOn ? this.minOnHours : this.minOffHours) - switchedHours);
  }
}
