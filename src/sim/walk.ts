import type { Bus } from './bus.js';
import { Lookahead } from './lookahead.js';
import type { Mix } from './mixer.js';
import { Regime } from './regime.js';

/** Sees every step after it is taken. Its presence turns the shortcut off. */
export type Recorder = (step: number, bus: Bus) => void;

/** Takes the bus through the days of a year. */
export class Walk {
  /** Each battery's level at the start of each hour of the last day walked. */
  readonly hourlyLevelsKwh: readonly Float64Array[];
  private readonly regime: Regime;
  private readonly lookahead: Lookahead;
  private readonly stepsPerHour: number;

  constructor(
    private readonly bus: Bus,
    private readonly load: Mix,
    private readonly renewable: Mix,
    private readonly recorder: Recorder | undefined,
  ) {
    this.regime = new Regime(bus);
    this.lookahead = new Lookahead(bus, this.regime, load, renewable);
    this.stepsPerHour = Math.round(1 / bus.stepHours);
    this.hourlyLevelsKwh = bus.batteries.map(() => new Float64Array(24));
  }

  day(day: number): void {
    const { bus, load, renewable, recorder, stepsPerHour } = this;
    const dayStart = day * 24 * stepsPerHour;
    const dayEnd = dayStart + 24 * stepsPerHour;
    let hour = 0;
    for (let step = dayStart; step < dayEnd;) {
      bus.loadKw = load.scale * load.profile.values[step];
      bus.renewableKw = renewable.scale * renewable.profile.values[step];
      bus.commit();
      const steps = recorder === undefined ? this.widen(step, dayEnd) : 1;
      bus.balance();
      for (; dayStart + hour * stepsPerHour < step + steps; hour++) {
        this.noteLevels(hour, dayStart + hour * stepsPerHour > step);
      }
      bus.advance(steps);
      recorder?.(step, bus);
      step += steps;
    }
  }

  /** The shortcut: stretches the committed step over all that follow in the same regime, and returns their number. */
  private widen(step: number, end: number): number {
    if (!this.regime.find()) return 1;
    const steps = this.lookahead.stepsWithin(step, step + this.bus.fleet.stepsUntilUnlock(end - step));
    if (steps <= 1) return 1;
    this.lookahead.setMeanInputs(steps);
    return steps;
  }

  private noteLevels(hour: number, withinLongStep: boolean): void {
    const { batteries } = this.bus;
    for (let index = 0; index < batteries.length; index++) {
      const battery = batteries[index];
      const moved = withinLongStep && battery === this.regime.battery;
      this.hourlyLevelsKwh[index][hour] = battery.levelKwh + (moved ? this.lookahead.moveAtHourKwh[hour] : 0);
    }
  }
}
