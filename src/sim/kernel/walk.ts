import { Bus } from './bus.js';
import { Lookahead } from './lookahead.js';
import { Recorder } from './recorder.js';
import { Regime } from './regime.js';
import { Series } from './series.js';

/** Takes the bus through the days of a year. With a recorder it takes every step alone: the plain walk. */
export class Walk {
  private readonly regime: Regime;
  private readonly lookahead: Lookahead;

  constructor(
    private readonly bus: Bus,
    private readonly load: Series,
    private readonly renewable: Series,
    private readonly stepsPerHour: i32,
    private readonly recorder: Recorder | null,
  ) {
    const regime = new Regime(bus);
    this.regime = regime;
    this.lookahead = new Lookahead(bus, regime, load, renewable, stepsPerHour);
  }

  day(day: i32): void {
    const bus = this.bus;
    const recorder = this.recorder;
    const dayEnd = (day + 1) * 24 * this.stepsPerHour;
    let step = day * 24 * this.stepsPerHour;
    let hour = 0;
    let hourStart = step;
    while (step < dayEnd) {
      bus.setInputs(this.load.kwAt(step), this.renewable.kwAt(step));
      bus.commit();
      if (step === hourStart) {
        this.noteLevels(hour++, false);
        hourStart += this.stepsPerHour;
      }
      const steps = recorder ? 1 : this.widen(step, dayEnd, hour, hourStart);
      for (; hourStart < step + steps; hourStart += this.stepsPerHour) this.noteLevels(hour++, true);
      bus.balance();
      bus.advance(steps);
      if (recorder) recorder.record(step);
      step += steps;
    }
  }

  /** The shortcut: stretches the committed step over all that follow in the same regime, and returns their number. */
  private widen(step: i32, dayEnd: i32, nextHour: i32, nextHourStart: i32): i32 {
    if (!this.regime.find()) return 1;
    const end = step + this.bus.fleet.stepsUntilUnlock(dayEnd - step);
    const steps = this.lookahead.stepsWithin(step, end, nextHour, nextHourStart);
    if (steps <= 1) return 1;
    this.lookahead.setMeanInputs();
    return steps;
  }

  private noteLevels(hour: i32, withinLongStep: boolean): void {
    const batteries = this.bus.batteries;
    for (let index = 0; index < batteries.length; index++) {
      const battery = batteries[index];
      const moved = withinLongStep && battery === this.regime.battery;
      battery.hourlyLevelsKwh[hour] = battery.levelKwh + (moved ? this.lookahead.moveAtHourKwh[hour] : 0);
    }
  }
}
