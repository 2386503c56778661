import { Battery, SAME_LEVEL } from './battery.js';
import { clamp, greater, lesser } from './compare.js';
import { Data } from './data.js';
import { Fleet } from './fleet.js';

// Our assumptions: where the default start level lies in a battery's usable window,
// and the default stop level between the start level and full.
const DEFAULT_START_SHARE: f64 = 0.125;
const DEFAULT_STOP_SHARE: f64 = 0.5;

/** The dispatch rules, and the definition of a step: `setInputs`, `commit`, `balance` and `advance`. */
export class Bus {
  loadKw: f64 = 0;
  renewableKw: f64 = 0;
  /** Load and standby, less the renewables. */
  netKw: f64 = 0;
  /** The net load and the operating reserve on top of it. */
  requiredKw: f64 = 0;

  /** The flows of the present step. Batteries hold their own. */
  gensetKw: f64 = 0;
  chargeKw: f64 = 0;
  servedStandbyKw: f64 = 0;
  unmetKw: f64 = 0;
  spilledKw: f64 = 0;
  dumpedKw: f64 = 0;
  /** Whether cycle charging holds the gensets in their high-load band. */
  inBand: boolean = false;

  /** Of all batteries together. */
  levelKwh: f64 = 0;
  dischargeLimitKw: f64 = 0;
  chargeLimitKw: f64 = 0;
  standbyKw: f64 = 0;

  readonly stepHours: f64;
  readonly cycleCharging: boolean;
  readonly hasReserve: boolean;
  readonly reserveKw: f64;
  readonly reserveLoadShare: f64;
  readonly reserveRenewableShare: f64;
  /** NaN takes the default. */
  private startSoc: f64 = NaN;
  private stopSoc: f64 = NaN;
  private bandMinLoad: f64 = 0;
  private startLevelKwh: f64 = 0;
  private stopLevelKwh: f64 = 0;

  private unmetKwh: f64 = 0;
  private standbyKwh: f64 = 0;
  private spilledKwh: f64 = 0;
  private dumpedKwh: f64 = 0;
  private renewableDirectKwh: f64 = 0;
  private fossilDirectKwh: f64 = 0;

  /** Power up to `negligibleKw` is rounding noise: it starts no genset, moves no battery and is no outage. */
  constructor(
    system: Data,
    readonly batteries: Battery[],
    readonly fleet: Fleet,
    readonly negligibleKw: f64,
  ) {
    const reserve = system.child('reserve');
    this.stepHours = system.number('stepMinutes') / 60;
    this.reserveKw = reserve.number('kw');
    this.reserveLoadShare = reserve.number('loadShare');
    this.reserveRenewableShare = reserve.number('renewableShare');
    this.hasReserve = this.reserveKw + this.reserveLoadShare + this.reserveRenewableShare > 0;
    this.cycleCharging = system.has('cycleCharging');
    if (this.cycleCharging) {
      const rules = system.child('cycleCharging');
      this.startSoc = rules.number('startSoc');
      this.stopSoc = rules.number('stopSoc');
      this.bandMinLoad = rules.number('bandMinLoad');
    }
    for (let index = 0; index < batteries.length; index++) this.standbyKw += batteries[index].standbyKw;
    this.readCapacities();
  }

  /** Below this level, cycle charging wants the gensets on. */
  get lowLevelKwh(): f64 {
    return this.fleet.crew.mask === 0 ? this.startLevelKwh : this.stopLevelKwh;
  }

  /** The lower edge of the running crew's high-load band. */
  get bandKw(): f64 {
    return greater(this.fleet.crew.minKw, this.bandMinLoad * this.fleet.crew.ratedKw);
  }

  /** To be called whenever a battery's capacity has changed. */
  readCapacities(): void {
    this.startLevelKwh = this.stopLevelKwh = 0;
    for (let index = 0; index < this.batteries.length; index++) {
      const battery = this.batteries[index];
      const highestStopKwh = isNaN(this.stopSoc) ? battery.usableKwh : battery.levelAt(this.stopSoc);
      const startKwh = isNaN(this.startSoc)
        ? lesser(DEFAULT_START_SHARE * battery.usableKwh, highestStopKwh)
        : battery.levelAt(this.startSoc);
      const stopKwh = isNaN(this.stopSoc)
        ? startKwh + DEFAULT_STOP_SHARE * (highestStopKwh - startKwh)
        : highestStopKwh;
      // A level that equals a threshold is not below it, however it was rounded.
      this.startLevelKwh += startKwh - SAME_LEVEL * battery.capacityKwh;
      this.stopLevelKwh += stopKwh - SAME_LEVEL * battery.capacityKwh;
    }
    this.readLevels();
  }

  setInputs(loadKw: f64, renewableKw: f64): void {
    this.loadKw = loadKw;
    this.renewableKw = renewableKw;
    this.netKw = loadKw + this.standbyKw - renewableKw;
    this.requiredKw = this.netKw;
    if (this.hasReserve)
      this.requiredKw += this.reserveKw + this.reserveLoadShare * loadKw + this.reserveRenewableShare * renewableKw;
  }

  /** Decides which gensets run. */
  commit(): void {
    let needKw = this.requiredKw - this.dischargeLimitKw;
    if (this.cycleCharging) {
      const low = this.levelKwh < this.lowLevelKwh && this.netKw > this.negligibleKw;
      this.inBand = low || needKw > this.negligibleKw;
      // The sets carry the load alone; what the batteries still hold is the reserve for peaks.
      needKw = this.inBand ? this.requiredKw : 0;
    }
    this.fleet.run(this.fleet.crewFor(needKw));
  }

  /** Shares the net load among the running gensets and the batteries. */
  balance(): void {
    const netKw = this.netKw;
    const crew = this.fleet.crew;
    const wantedKw = this.inBand
      ? clamp(this.bandKw, netKw, netKw + this.chargeLimitKw)
      : netKw - this.dischargeLimitKw;
    this.gensetKw = crew.mask === 0 ? 0 : clamp(wantedKw, crew.minKw, crew.ratedKw);

    let restKw = netKw - this.gensetKw;
    const beforeBatteriesKw = restKw;
    for (let index = 0; index < this.batteries.length; index++) {
      const battery = this.batteries[index];
      const noise = restKw > -this.negligibleKw && restKw <= this.negligibleKw;
      battery.flowKw = noise ? 0 : clamp(restKw, -battery.chargeLimitKw, battery.dischargeLimitKw);
      restKw -= battery.flowKw;
    }
    this.chargeKw = greater(0, restKw - beforeBatteriesKw);

    // A surplus is taken from the renewables first, and a shortfall from standby first.
    this.spilledKw = clamp(-restKw, 0, this.renewableKw);
    this.dumpedKw = greater(0, -restKw) - this.spilledKw;
    this.servedStandbyKw = clamp(this.standbyKw - restKw, 0, this.standbyKw);
    this.unmetKw = restKw > this.standbyKw + this.negligibleKw ? restKw - this.standbyKw : 0;
  }

  /** Holds the present flows for some steps. */
  advance(steps: i32): void {
    const hours = steps * this.stepHours;
    const chargeKw = this.chargeKw;
    // Renewables serve the load first, so a running genset is the first source of a charge.
    const fossilKw = this.gensetKw - this.dumpedKw;
    const fossilChargeKw = lesser(fossilKw, chargeKw);
    this.fossilDirectKwh += (fossilKw - fossilChargeKw) * hours;
    this.renewableDirectKwh += (this.renewableKw - this.spilledKw - (chargeKw - fossilChargeKw)) * hours;
    this.unmetKwh += this.unmetKw * hours;
    this.standbyKwh += this.servedStandbyKw * hours;
    this.spilledKwh += this.spilledKw * hours;
    this.dumpedKwh += this.dumpedKw * hours;

    if (this.fleet.crew.mask !== 0) this.fleet.advance(this.gensetKw, steps, hours);
    const fossilShare: f64 = fossilChargeKw > 0 ? fossilChargeKw / chargeKw : 0;
    for (let index = 0; index < this.batteries.length; index++) this.batteries[index].advance(hours, fossilShare);
    this.readLevels();
  }

  report(totals: Data): void {
    totals.set('unmetKwh', this.unmetKwh);
    totals.set('standbyKwh', this.standbyKwh);
    totals.set('spilledKwh', this.spilledKwh);
    totals.set('dumpedKwh', this.dumpedKwh);
    totals.set('renewableDirectKwh', this.renewableDirectKwh);
    totals.set('fossilDirectKwh', this.fossilDirectKwh);
    totals.set('startToStopKwh', this.stopLevelKwh - this.startLevelKwh);
    for (let index = 0; index < this.batteries.length; index++) this.batteries[index].report(totals.add('batteries'));
    this.fleet.report(totals);
  }

  private readLevels(): void {
    let levelKwh: f64 = 0;
    let dischargeLimitKw: f64 = 0;
    let chargeLimitKw: f64 = 0;
    for (let index = 0; index < this.batteries.length; index++) {
      const battery = this.batteries[index];
      levelKwh += battery.levelKwh;
      dischargeLimitKw += battery.dischargeLimitKw;
      chargeLimitKw += battery.chargeLimitKw;
    }
    this.levelKwh = levelKwh;
    this.dischargeLimitKw = dischargeLimitKw;
    this.chargeLimitKw = chargeLimitKw;
  }
}
