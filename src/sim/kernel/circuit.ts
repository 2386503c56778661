import { greater, lesser } from './compare.js';
import { Converter } from './converter.js';
import { Data } from './data.js';
import { Power } from './power.js';
import { Schedule } from './schedule.js';
import { ThermalStore } from './thermal-store.js';

/** The balance of heat, or of cold: collectors, base units, the store and peak units serve the demand, in that order. */
export class Circuit {
  readonly store: ThermalStore;
  readonly units: Converter[] = [];
  /** The flows of the present step. The loss is the store's. */
  demandKw: f64 = 0;
  solarKw: f64 = 0;
  unmetKw: f64 = 0;
  dumpedKw: f64 = 0;
  lossKw: f64 = 0;

  private readonly demands: Schedule[] = [];
  private readonly demandScales: Float64Array;
  /** For each hour of the year; empty without collectors. */
  private readonly solarYieldsKw: Float32Array;
  availableSolarKw: f64 = 0;
  /** Into the store, without a surplus, and the most that one may add. */
  private inflowKw: f64 = 0;
  private offeredKw: f64 = 0;
  private demandKwh: f64 = 0;
  private solarKwh: f64 = 0;
  private unmetKwh: f64 = 0;
  private dumpedKwh: f64 = 0;
  private lossKwh: f64 = 0;
  private drawnKwh: f64 = 0;

  constructor(
    spec: Data,
    opening: Data,
    private readonly stepHours: f64,
  ) {
    const store = new ThermalStore(spec.child('store'), opening.number('levelKwh'), stepHours);
    this.store = store;
    this.demandScales = opening.numbers('demandScales');
    this.solarYieldsKw = spec.floats32('solarKw');
    const demands = spec.child('demands').items();
    for (let index = 0; index < demands.length; index++)
      this.demands.push(new Schedule(demands[index].child('schedule')));
    const units = spec.child('units').items();
    for (let index = 0; index < units.length; index++) this.units.push(new Converter(units[index], store, stepHours));
  }

  /** Moves on to a step in an hour of the year, and returns the step before `end` at which its conditions next change. */
  seek(step: i32, hour: i32, end: i32): i32 {
    let change = end;
    for (let index = 0; index < this.demands.length; index++) change = this.demands[index].seek(step, change);
    this.demandKw = this.scheduledKw;
    this.availableSolarKw = this.solarYieldsKw.length > 0 ? this.solarYieldsKw[hour] : 0;
    for (let index = 0; index < this.units.length; index++) change = this.units[index].seek(step, hour, change);
    return change;
  }

  plan(power: Power): void {
    const store = this.store;
    store.level.reset(store.levelKwh);
    let restKw = this.demandKw + store.lossKw - this.availableSolarKw;
    let index = 0;
    for (; index < this.units.length && this.units[index].isBase; index++) {
      // Further base units only help out, below the level at which the first one starts.
      const startKwh = index === 0 ? store.startKwh : store.startKwh / 2;
      this.units[index].planBase(restKw, startKwh, index === 0 ? store.stopKwh : store.startKwh, power);
      restKw -= this.units[index].outputKw;
    }
    this.inflowKw = restKw > 0 ? -store.limitOut(restKw) : store.limitIn(-restKw);
    restKw += this.inflowKw;
    for (; index < this.units.length; index++) {
      this.units[index].planPeak(restKw, power);
      restKw -= this.units[index].outputKw;
    }
    this.settle(Math.abs(restKw) > 1e-7 * this.demandKw ? restKw : 0);
    this.offeredKw = 0;
    for (index = 0; index < this.units.length; index++)
      this.offeredKw += this.units[index].offer(this.inflowKw + this.offeredKw);
  }

  /** In place of `plan`, for units that have been run: `restKw` is what they and the store leave of the demand. */
  impose(demandKw: f64, inflowKw: f64, restKw: f64): void {
    this.demandKw = demandKw;
    this.inflowKw = inflowKw;
    this.settle(Math.abs(restKw) > 1e-7 * demandKw ? restKw : 0);
  }

  /** The demand that the loads' schedules give. */
  get scheduledKw(): f64 {
    let kw: f64 = 0;
    for (let index = 0; index < this.demands.length; index++)
      kw += this.demandScales[index] * this.demands[index].value;
    return kw;
  }

  /** For how many steps the plan holds. */
  steadySteps(surplus: boolean, atMost: i32): i32 {
    let steps = atMost;
    for (let index = 0; index < this.units.length; index++) steps = this.units[index].stepsUntilUnlock(steps);
    const mostKw = this.inflowKw + (surplus ? this.offeredKw : 0);
    return this.store.level.stepsWithin(this.inflowKw * this.stepHours, mostKw * this.stepHours, steps);
  }

  advance(steps: i32, hours: f64): void {
    let inflowKw = this.inflowKw;
    for (let index = 0; index < this.units.length; index++) {
      const unit = this.units[index];
      inflowKw += unit.allOutputKw - unit.outputKw;
      unit.advance(steps, hours);
    }
    this.store.advance(inflowKw * hours);
    this.demandKwh += this.demandKw * hours;
    this.solarKwh += this.solarKw * hours;
    this.unmetKwh += this.unmetKw * hours;
    this.dumpedKwh += this.dumpedKw * hours;
    this.lossKwh += this.lossKw * hours;
    this.drawnKwh += greater(0, -this.inflowKw - this.lossKw) * hours;
  }

  report(totals: Data): void {
    totals.set('demandKwh', this.demandKwh);
    totals.set('solarKwh', this.solarKwh);
    totals.set('unmetKwh', this.unmetKwh);
    totals.set('dumpedKwh', this.dumpedKwh);
    totals.set('lossKwh', this.lossKwh);
    totals.set('drawnKwh', this.drawnKwh);
    totals.set('levelKwh', this.store.levelKwh);
    for (let index = 0; index < this.units.length; index++) this.units[index].report(totals.add('units'));
  }

  /** An empty store loses nothing, and collectors stand still before an engine's heat is dumped. */
  private settle(restKw: f64): void {
    const shortfallKw = greater(0, restKw);
    const excessKw = greater(0, -restKw);
    this.lossKw = greater(0, this.store.lossKw - shortfallKw);
    this.unmetKw = greater(0, shortfallKw - this.store.lossKw);
    this.solarKw = this.availableSolarKw - lesser(excessKw, this.availableSolarKw);
    this.dumpedKw = greater(0, excessKw - this.availableSolarKw);
  }
}
