import { Bus } from './bus.js';
import { Data } from './data.js';
import { Lookahead } from './lookahead.js';
import { Meter } from './meter.js';
import { Pilot } from './pilot.js';
import { Recorder } from './recorder.js';
import { Regime } from './regime.js';
import { Series } from './series.js';
import { Tally } from './tally.js';

/**
 * Takes the bus through the days of a year. With a recorder it takes every step alone: the plain walk.
 * On the way it reads the meters at every tick, and the batteries' levels at every hour.
 */
export class Walk {
  private readonly load: Series;
  private readonly renewable: Series;
  private readonly critical: Series | null;
  private readonly regime: Regime;
  private readonly lookahead: Lookahead;
  private readonly tally: Tally;
  private readonly meter: Meter | null;
  private readonly stepsPerTick: i32;
  private readonly ticksPerHour: i32;

  constructor(
    job: Data,
    private readonly bus: Bus,
    private readonly recorder: Recorder | null,
  ) {
    const metered = job.has('metering');
    const tickMinutes = metered ? job.child('metering').integer('intervalMinutes') : 60;
    const stepsPerTick = tickMinutes / job.child('system').integer('stepMinutes');
    const load = new Series(job.child('load'));
    const renewable = new Series(job.child('renewable'));
    const regime = new Regime(bus);
    this.load = load;
    this.renewable = renewable;
    this.critical = job.has('critical') ? new Series(job.child('critical')) : null;
    this.regime = regime;
    this.lookahead = new Lookahead(bus, regime, load, renewable, stepsPerTick);
    this.tally = new Tally(bus);
    this.meter = metered ? new Meter(bus, load.steps / stepsPerTick, job.child('metering').flag('twoTariffs')) : null;
    this.stepsPerTick = stepsPerTick;
    this.ticksPerHour = 60 / tickMinutes;
  }

  day(day: i32): void {
    const bus = this.bus;
    const critical = this.critical;
    const recorder = this.recorder;
    const meter = this.meter;
    const firstTick = day * 24 * this.ticksPerHour;
    const dayEnd = (firstTick + 24 * this.ticksPerHour) * this.stepsPerTick;
    let step = firstTick * this.stepsPerTick;
    // The next tick of the day that is still to be read, and its step.
    let tick = 0;
    let tickStep = step;
    while (step < dayEnd) {
      const end = bus.seek(step, dayEnd);
      bus.plan(this.load.kwAt(step), this.renewable.kwAt(step), critical ? critical.kwAt(step) : 0);
      bus.commit();
      if (step === tickStep) {
        this.readTick(firstTick, tick++, 0);
        tickStep += this.stepsPerTick;
      }
      const steps = recorder ? 1 : this.widen(step, end, tick, tickStep);
      bus.balance();
      for (; tickStep < step + steps; tickStep += this.stepsPerTick) this.readTick(firstTick, tick++, tickStep - step);
      if (meter) meter.advance(steps * bus.stepHours);
      bus.advance(steps, this.tally.add(steps * bus.stepHours));
      if (recorder) recorder.record(step);
      step += steps;
    }
  }

  /** A day by a plan, every step alone. */
  plannedDay(day: i32, pilot: Pilot): void {
    const bus = this.bus;
    const critical = this.critical;
    const recorder = this.recorder;
    const meter = this.meter;
    const firstTick = day * 24 * this.ticksPerHour;
    for (let tick = 0; tick < 24 * this.ticksPerHour; tick++) {
      this.readTick(firstTick, tick, 0);
      const end = (firstTick + tick + 1) * this.stepsPerTick;
      for (let step = end - this.stepsPerTick; step < end; step++) {
        bus.seek(step, end);
        pilot.steer(step, this.load.kwAt(step), this.renewable.kwAt(step), critical ? critical.kwAt(step) : 0);
        if (meter) meter.advance(bus.stepHours);
        bus.advance(1, this.tally.add(bus.stepHours));
        if (recorder) recorder.record(step);
      }
    }
  }

  report(totals: Data): void {
    this.bus.report(totals);
    this.tally.report(totals);
  }

  reportMeters(totals: Data): void {
    const meter = this.meter;
    if (meter) meter.report(totals.add('readings'));
  }

  /** The shortcut: stretches the committed step over all that follow in the same regime, and returns their number. */
  private widen(step: i32, end: i32, nextTick: i32, nextTickStep: i32): i32 {
    const bus = this.bus;
    const lookahead = this.lookahead;
    if (!this.regime.find()) return 1;
    let atMost = bus.fleet.stepsUntilUnlock(end - step);
    if (bus.devices.exist) atMost = bus.devices.steadySteps(this.regime.surplus, atMost);
    const steps = lookahead.stepsWithin(step, step + atMost, nextTick, nextTickStep);
    if (steps <= 1) return 1;
    bus.setInputs(lookahead.loadSumKw / steps, lookahead.renewableSumKw / steps);
    return steps;
  }

  /** Reads a tick of the day that lies some steps into the present one. */
  private readTick(firstTick: i32, tick: i32, steps: i32): void {
    const move = this.regime.move;
    const meter = this.meter;
    const loadSumKw: f64 = steps > 0 ? this.lookahead.loadSumsAtTickKw[tick] : 0;
    const renewableSumKw: f64 = steps > 0 ? this.lookahead.renewableSumsAtTickKw[tick] : 0;
    if (meter) meter.read(firstTick + tick, steps, loadSumKw, renewableSumKw, this.regime.gridFollows);
    const hour = this.ticksPerHour === 1 ? tick : tick / this.ticksPerHour;
    if (hour * this.ticksPerHour !== tick) return;
    const batteries = this.bus.bank.batteries;
    for (let index = 0; index < batteries.length; index++) {
      const battery = batteries[index];
      const moved = steps > 0 && battery === move.battery;
      battery.hourlyLevelsKwh[hour] = battery.levelKwh + (moved ? move.kwhAfter(loadSumKw, renewableSumKw, steps) : 0);
    }
  }
}
