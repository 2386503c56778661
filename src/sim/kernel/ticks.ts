import { Battery } from './battery.js';
import { Bus } from './bus.js';
import { Data } from './data.js';
import { Inputs, loadOf, renewableOf } from './inputs.js';
import { Meter } from './meter.js';
import { the } from './once.js';
import { Regime } from './regime.js';

const NEVER: i32 = 1 << 30;

/** Reads the meters at every interval, and at every hour the levels of the batteries that age by them. */
export class Ticks {
  readonly meter: Meter | null;
  /** The step of the next one. */
  step: i32 = NEVER;
  private readonly stepsPerTick: i32;
  private readonly stepsPerHour: i32;
  private readonly ageing: Battery[] = [];
  private interval: i32 = 0;
  private hour: i32 = 0;
  private hourStep: i32 = 0;

  constructor(job: Data, bus: Bus) {
    const metered = job.has('metering');
    const tickMinutes = metered ? job.child('metering').integer('intervalMinutes') : 60;
    const stepMinutes = job.child('system').integer('stepMinutes');
    this.stepsPerTick = tickMinutes / stepMinutes;
    this.stepsPerHour = 60 / stepMinutes;
    this.meter = metered ? new Meter(bus, (8760 * 60) / tickMinutes, job.child('metering').flag('twoTariffs')) : null;
    const batteries = bus.bank.batteries;
    for (let index = 0; index < batteries.length; index++)
      if (batteries[index].agesByLevel && job.flag('ages')) this.ageing.push(batteries[index]);
  }

  private get inputs(): Inputs {
    return the<Inputs>();
  }

  beginDay(step: i32): void {
    if (this.meter === null && this.ageing.length === 0) return;
    this.step = this.hourStep = step;
    this.interval = step / this.stepsPerTick;
    this.hour = 0;
  }

  /** Reads the next one as things stand. */
  readNow(): void {
    const meter = this.meter;
    if (meter) meter.read(this.interval);
    this.readLevels(null, 0);
  }

  /** Reads those before `end` within a balanced regime, which begins at a step and its mark, before it is advanced. */
  readWithin(regime: Regime, from: i32, mark: v128, end: i32): void {
    const meter = this.meter;
    const gridFollows = meter !== null && regime.gridFollows;
    const move = regime.move;
    do {
      const steps: f64 = this.step - from;
      const sumsKw = this.inputs.sumsKw(mark, this.inputs.markAt(this.step));
      if (meter) meter.readWithin(this.interval, steps, loadOf(sumsKw), renewableOf(sumsKw), gridFollows);
      this.readLevels(move.battery, move.kwhAfter(sumsKw, steps));
    } while (this.step < end);
  }

  private readLevels(moved: Battery | null, moveKwh: f64): void {
    if (this.step === this.hourStep) {
      const ageing = this.ageing;
      for (let index = 0; index < ageing.length; index++) {
        const battery = ageing[index];
        battery.hourlyLevelsKwh[this.hour] = battery === moved ? battery.levelKwh + moveKwh : battery.levelKwh;
      }
      this.hour++;
      this.hourStep += this.stepsPerHour;
    }
    this.interval++;
    this.step += this.stepsPerTick;
  }
}
