import { SAME_LEVEL, type Battery } from '../components/battery.js';
import type { Fleet } from './fleet.js';
import type { CycleCharging, OperatingReserve, System } from './system.js';

// Our assumptions: where the default start level lies in a battery's usable window,
// and the default stop level between the start level and full.
const DEFAULT_START_SHARE = 0.125;
const DEFAULT_STOP_SHARE = 0.5;

/**
 * The dispatch rules, and the definition of a step: set the inputs, then `commit`, `balance` and `advance`.
 * Inputs and flows are fields, since V8 boxes a fractional argument or result of a call that it does not inline.
 */
export class Bus {
  loadKw = 0;
  renewableKw = 0;

  /** The flows of the present step. Batteries hold their own. */
  gensetKw = 0;
  chargeKw = 0;
  /** Includes standby, which is shed before the load. */
  shortfallKw = 0;
  unmetKw = 0;
  spilledKw = 0;
  dumpedKw = 0;
  /** Whether cycle charging holds the gensets in their high-load band. */
  inBand = false;

  /** Of all batteries together. */
  levelKwh = 0;
  dischargeLimitKw = 0;
  chargeLimitKw = 0;
  startLevelKwh = 0;
  stopLevelKwh = 0;
  readonly standbyKw: number;

  unmetKwh = 0;
  standbyKwh = 0;
  spilledKwh = 0;
  dumpedKwh = 0;
  renewableDirectKwh = 0;
  fossilDirectKwh = 0;

  readonly stepHours: number;
  readonly reserve: OperatingReserve;
  readonly cycleCharging: CycleCharging | undefined;

  /** Power up to `negligibleKw` is rounding noise: it starts no genset, moves no battery and is no outage. */
  constructor(
    system: System,
    readonly batteries: readonly Battery[],
    readonly fleet: Fleet,
    readonly negligibleKw: number,
  ) {
    this.stepHours = system.stepMinutes / 60;
    this.reserve = system.reserve;
    this.cycleCharging = system.cycleCharging;
    this.standbyKw = batteries.reduce((sum, battery) => sum + battery.spec.standbyKw, 0);
    this.readCapacities();
  }

  get netKw(): number {
    return this.loadKw + this.standbyKw - this.renewableKw;
  }

  get requiredKw(): number {
    return this.requiredKwAt(this.loadKw, this.renewableKw);
  }

  /** The net load and the operating reserve on top of it. */
  requiredKwAt(loadKw: number, renewableKw: number): number {
    const { kw, loadShare, renewableShare } = this.reserve;
    return loadKw + this.standbyKw - renewableKw + (kw + loadShare * loadKw + renewableShare * renewableKw);
  }

  /** Below this level, cycle charging wants the gensets on. */
  get lowLevelKwh(): number {
    return this.fleet.crew.mask === 0 ? this.startLevelKwh : this.stopLevelKwh;
  }

  /** The lower edge of the running crew's high-load band. */
  get bandKw(): number {
    const { minKw, ratedKw } = this.fleet.crew;
    return Math.max(minKw, (this.cycleCharging?.bandMinLoad ?? 0) * ratedKw);
  }

  /** To be called whenever a battery's capacity has changed. */
  readCapacities(): void {
    const { startSoc, stopSoc } = this.cycleCharging ?? {};
    this.startLevelKwh = this.stopLevelKwh = 0;
    for (const battery of this.batteries) {
      const { usableKwh, capacityKwh } = battery;
      const givenStopKwh = stopSoc === undefined ? undefined : battery.levelAt(stopSoc);
      const defaultStartKwh = Math.min(DEFAULT_START_SHARE * usableKwh, givenStopKwh ?? Infinity);
      const startKwh = startSoc === undefined ? defaultStartKwh : battery.levelAt(startSoc);
      const stopKwh = givenStopKwh ?? startKwh + DEFAULT_STOP_SHARE * (usableKwh - startKwh);
      // A level that equals a threshold is not below it, however it was rounded.
      this.startLevelKwh += startKwh - SAME_LEVEL * capacityKwh;
      this.stopLevelKwh += stopKwh - SAME_LEVEL * capacityKwh;
    }
    this.readLevels();
  }

  /** Decides which gensets run. */
  commit(): void {
    const beyondBatteriesKw = this.requiredKw - this.dischargeLimitKw;
    let needKw = beyondBatteriesKw;
    if (this.cycleCharging !== undefined) {
      const low = this.netKw > this.negligibleKw && this.levelKwh < this.lowLevelKwh;
      this.inBand = low || beyondBatteriesKw > this.negligibleKw;
      // The sets carry the load alone; what the batteries still hold is the reserve for peaks.
      needKw = this.inBand ? this.requiredKw : 0;
    }
    this.fleet.run(this.fleet.assignmentFor(needKw).crew);
  }

  /** Shares the net load among the running gensets and the batteries. */
  balance(): void {
    const { netKw } = this;
    const { minKw, ratedKw } = this.fleet.crew;
    const wantedKw = this.inBand
      ? clamp(this.bandKw, netKw, netKw + this.chargeLimitKw)
      : netKw - this.dischargeLimitKw;
    this.gensetKw = clamp(wantedKw, minKw, ratedKw);

    let restKw = netKw - this.gensetKw;
    let chargeKw = 0;
    for (let index = 0; index < this.batteries.length; index++) {
      const battery = this.batteries[index];
      const noise = restKw > -this.negligibleKw && restKw <= this.negligibleKw;
      battery.flowKw = noise ? 0 : clamp(restKw, -battery.chargeLimitKw, battery.dischargeLimitKw);
      restKw -= battery.flowKw;
      if (battery.flowKw < 0) chargeKw -= battery.flowKw;
    }
    this.chargeKw = chargeKw;

    const surplusKw = restKw < 0 ? -restKw : 0;
    this.spilledKw = surplusKw < this.renewableKw ? surplusKw : this.renewableKw;
    this.dumpedKw = surplusKw - this.spilledKw;
    this.shortfallKw = restKw > 0 ? restKw : 0;
    this.unmetKw = restKw > this.standbyKw + this.negligibleKw ? restKw - this.standbyKw : 0;
  }

  /** Holds the present flows for some steps. */
  advance(steps: number): void {
    const hours = steps * this.stepHours;
    const { chargeKw } = this;
    // Renewables serve the load first, so a running genset is the first source of a charge.
    const fossilKw = this.gensetKw - this.dumpedKw;
    const fossilChargeKw = fossilKw < chargeKw ? fossilKw : chargeKw;
    this.fossilDirectKwh += (fossilKw - fossilChargeKw) * hours;
    this.renewableDirectKwh += (this.renewableKw - this.spilledKw - (chargeKw - fossilChargeKw)) * hours;
    this.unmetKwh += this.unmetKw * hours;
    this.standbyKwh += (this.shortfallKw < this.standbyKw ? this.standbyKw - this.shortfallKw : 0) * hours;
    this.spilledKwh += this.spilledKw * hours;
    this.dumpedKwh += this.dumpedKw * hours;

    if (this.fleet.crew.mask !== 0) this.fleet.advance(this.gensetKw, steps, hours);
    const fossilShare = fossilChargeKw > 0 ? fossilChargeKw / chargeKw : 0;
    for (let index = 0; index < this.batteries.length; index++) this.batteries[index].advance(hours, fossilShare);
    this.readLevels();
  }

  private readLevels(): void {
    this.levelKwh = this.dischargeLimitKw = this.chargeLimitKw = 0;
    for (let index = 0; index < this.batteries.length; index++) {
      const battery = this.batteries[index];
      this.levelKwh += battery.levelKwh;
      this.dischargeLimitKw += battery.dischargeLimitKw;
      this.chargeLimitKw += battery.chargeLimitKw;
    }
  }
}

function clamp(value: number, low: number, high: number): number {
  return value < low ? low : value > high ? high : value;
}
