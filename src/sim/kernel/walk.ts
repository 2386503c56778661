import { Bus } from './bus.js';
import { Data } from './data.js';
import { HeadStart } from './head-start.js';
import { Inputs, loadOf, renewableOf } from './inputs.js';
import { Lookahead } from './lookahead.js';
import { keep, the } from './once.js';
import { Pilot } from './pilot.js';
import { Recorder } from './recorder.js';
import { Regime } from './regime.js';
import { Series } from './series.js';
import { Swing } from './swing.js';
import { Tally } from './tally.js';
import { Ticks } from './ticks.js';

/** Takes the bus through the days of a year: with `plainDay` if it is made `plain`, else with `day`. */
export class Walk {
  private readonly critical: Series | null;
  private readonly headStart: HeadStart | null;
  private readonly stepsPerDay: i32;

  constructor(job: Data, plain: boolean) {
    const bus = the<Bus>();
    // First, since devices with a head start leave the battery free to swing.
    this.headStart = !plain && bus.devices.exist && bus.devices.ignoreBus ? new HeadStart(bus.devices) : null;
    keep(new Inputs(job.child('load'), job.child('renewable')));
    keep(new Regime());
    keep(new Lookahead());
    keep(new Swing());
    keep(new Tally());
    keep(new Ticks(job, bus));
    this.critical = job.has('critical') ? new Series(job.child('critical')) : null;
    this.stepsPerDay = (24 * 60) / job.child('system').integer('stepMinutes');
  }

  private get bus(): Bus {
    return the<Bus>();
  }

  private get regime(): Regime {
    return the<Regime>();
  }

  private get lookahead(): Lookahead {
    return the<Lookahead>();
  }

  private get tally(): Tally {
    return the<Tally>();
  }

  private get inputs(): Inputs {
    return the<Inputs>();
  }

  private get ticks(): Ticks {
    return the<Ticks>();
  }

  private get swing(): Swing {
    return the<Swing>();
  }

  /** The plain walk, which takes every step alone: by the rules, or by a pilot's plan. */
  plainDay(day: i32, pilot: Pilot | null, recorder: Recorder | null): void {
    const bus = this.bus;
    const inputs = this.inputs;
    const dayEnd = (day + 1) * this.stepsPerDay;
    this.ticks.beginDay(day * this.stepsPerDay);
    for (let step = day * this.stepsPerDay; step < dayEnd; step++) {
      if (step === this.ticks.step) this.ticks.readNow();
      bus.seek(step, dayEnd);
      if (pilot) pilot.steer(step, inputs.loadKwAt(step), inputs.renewableKwAt(step), this.criticalKwAt(step));
      else {
        this.decide(step);
        bus.balance();
      }
      this.advance(1);
      if (recorder) recorder.record(step);
    }
  }

  /** The same day by the rules, with the shortcuts. */
  day(day: i32): void {
    const bus = this.bus;
    const ticks = this.ticks;
    const headStart = this.headStart;
    const dayEnd = (day + 1) * this.stepsPerDay;
    let step = day * this.stepsPerDay;
    this.lookahead.beginDay(day);
    ticks.beginDay(step);
    while (step < dayEnd) {
      let end = bus.seek(step, dayEnd);
      if (headStart) end = headStart.seek(step, end, bus.stepHours);
      step = this.swing.take(step, end);
      if (step === end) continue;
      if (step === ticks.step) ticks.readNow();
      this.decide(step);
      const steps = this.widen(step, end);
      bus.balance();
      if (ticks.step < step + steps) ticks.readWithin(this.regime, step, this.lookahead.mark, step + steps);
      this.advance(steps);
      step += steps;
    }
  }

  report(totals: Data): void {
    this.bus.report(totals);
    this.tally.report(totals);
  }

  reportMeters(totals: Data): void {
    const meter = this.ticks.meter;
    if (meter) meter.report(totals.add('readings'));
  }

  private criticalKwAt(step: i32): f64 {
    const critical = this.critical;
    return critical ? critical.kwAt(step) : 0;
  }

  private decide(step: i32): void {
    this.bus.plan(this.inputs.loadKwAt(step), this.inputs.renewableKwAt(step), this.criticalKwAt(step));
    this.bus.commit();
  }

  private advance(steps: i32): void {
    const bus = this.bus;
    const meter = this.ticks.meter;
    if (meter) meter.advance(steps * bus.stepHours);
    bus.advance(steps, this.tally.add(steps * bus.stepHours));
  }

  /** Stretches the committed step over all that follow in the same regime, and returns their number. */
  private widen(step: i32, end: i32): i32 {
    const bus = this.bus;
    const lookahead = this.lookahead;
    if (end === step + 1 || !this.regime.find()) return 1;
    let atMost = bus.fleet.stepsUntilUnlock(end - step);
    if (bus.devices.walkWithBus) atMost = bus.devices.steadySteps(this.regime.surplus, atMost);
    const steps = lookahead.stepsWithin(step, step + atMost, 2);
    if (steps <= 1) return 1;
    const meansKw = f64x2.div(lookahead.sumsKw, f64x2.splat(steps));
    bus.setInputs(loadOf(meansKw), renewableOf(meansKw));
    return steps;
  }
}
