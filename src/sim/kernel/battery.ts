import { lfpHalfCycleStress, lfpHourStress } from '../../components/naumann.js';
import { clamp, lesser } from './compare.js';
import { Data } from './data.js';
import { RainflowCounter } from './rainflow.js';

/** Closer than this share of the capacity to full or empty is full or empty. */
export const SAME_LEVEL: f64 = 1e-9;

/** One battery within a year. Its level is the energy above its lowest state of charge. */
export class Battery {
  readonly ratedKwh: f64;
  readonly chargeKw: f64;
  readonly dischargeKw: f64;
  readonly standbyKw: f64;
  /** Change of level per kWh at the bus. */
  readonly storedPerKwh: f64;
  readonly drawnPerKwh: f64;

  capacityKwh: f64 = 0;
  usableKwh: f64 = 0;
  levelKwh: f64 = 0;
  /** The most that the present step can take out and put in, at the bus. */
  dischargeLimitKw: f64 = 0;
  chargeLimitKw: f64 = 0;
  /** It is not discharged below the floor, and below the target it is charged from the grid, at most by that limit. */
  floorKwh: f64 = 0;
  gridTargetKwh: f64 = 0;
  gridChargeLimitKw: f64 = 0;
  /** The present step's power at the bus, positive when discharging. */
  flowKw: f64 = 0;
  readonly agesByLevel: boolean;
  /** The level at the start of each hour of the present day. */
  readonly hourlyLevelsKwh: Float64Array = new Float64Array(24);

  private readonly minSoc: f64;
  private readonly maxSoc: f64;
  private readonly stepKwPerLevelKwh: f64;
  private readonly stepKwPerRoomKwh: f64;
  /** For each hour of one day that repeats or of the year; empty unless the battery fades as LFP does. */
  private readonly calendarRates: Float64Array;
  private readonly cycles: RainflowCounter = new RainflowCounter(lfpHalfCycleStress);

  /** Of the level, by origin. */
  private renewableKwh: f64 = 0;
  private fossilKwh: f64 = 0;
  private direction: i32 = 0;
  private activeHours: f64 = 0;
  private chargedKwh: f64 = 0;
  private dischargedKwh: f64 = 0;
  private renewableDrawnKwh: f64 = 0;
  private fossilDrawnKwh: f64 = 0;
  private countedCycles: f64 = 0;

  /** `opening` holds the capacity share, the charge and the calendar rates. */
  constructor(spec: Data, opening: Data, stepHours: f64) {
    this.calendarRates = opening.floats64('calendarRates');
    this.agesByLevel = this.calendarRates.length > 0;
    this.ratedKwh = spec.number('ratedKwh');
    this.chargeKw = spec.number('chargeKw');
    this.dischargeKw = spec.number('dischargeKw');
    this.standbyKw = spec.number('standbyKw');
    this.minSoc = spec.number('minSoc');
    this.maxSoc = spec.number('maxSoc');
    this.storedPerKwh = spec.number('chargeEfficiency');
    this.drawnPerKwh = 1 / spec.number('dischargeEfficiency');
    this.stepKwPerLevelKwh = 1 / this.drawnPerKwh / stepHours;
    this.stepKwPerRoomKwh = 1 / this.storedPerKwh / stepHours;

    this.resize(opening.number('capacityShare'));
    const initialSoc = spec.number('initialSoc');
    if (isNaN(initialSoc)) this.fill(opening.child('charge'));
    else this.setLevel(this.levelAt(initialSoc));
  }

  /** Of the present capacity. */
  socAt(levelKwh: f64): f64 {
    return this.minSoc + levelKwh / this.capacityKwh;
  }

  /** The level at a state of charge, held within the usable window. */
  levelAt(soc: f64): f64 {
    return clamp((soc - this.minSoc) * this.capacityKwh, 0, this.usableKwh);
  }

  /** Fade keeps the state of charge; a replacement keeps the energy, so that none is free. */
  resize(capacityShare: f64): void {
    const capacityKwh = this.ratedKwh * capacityShare;
    const kept: f64 = capacityKwh < this.capacityKwh ? capacityKwh / this.capacityKwh : 1;
    this.capacityKwh = capacityKwh;
    this.usableKwh = (this.maxSoc - this.minSoc) * capacityKwh;
    this.renewableKwh *= kept;
    this.fossilKwh *= kept;
    this.setLevel(this.levelKwh * kept);
  }

  setMarks(floorKwh: f64, gridTargetKwh: f64): void {
    this.floorKwh = floorKwh;
    this.gridTargetKwh = gridTargetKwh;
    this.setLevel(this.levelKwh);
  }

  /** Raises this step's discharge limit by up to a power from below the floor, and returns by how much. */
  release(kw: f64): f64 {
    const moreKw = lesser(kw, lesser(this.levelKwh * this.stepKwPerLevelKwh, this.dischargeKw) - this.dischargeLimitKw);
    this.dischargeLimitKw += moreKw;
    return moreKw;
  }

  /** Gives or, if negative, takes energy over a time. Of a charge, `fossilShare` is from fuel, the rest renewable. */
  exchange(busKwh: f64, hours: f64, fossilShare: f64): void {
    const direction = busKwh > 0 ? 1 : -1;
    if (direction !== this.direction && this.agesByLevel) this.turn();
    this.direction = direction;
    this.activeHours += hours;
    if (busKwh > 0) this.discharge(busKwh);
    else this.charge(-busKwh, fossilShare);
  }

  /** The squared calendar loss of the day just walked. */
  calendarStress(day: i32): f64 {
    const rates = this.calendarRates;
    if (!this.agesByLevel) return 0;
    const firstHour = (day * 24) % rates.length;
    let stress: f64 = 0;
    for (let hour = 0; hour < 24; hour++)
      stress += lfpHourStress(rates[firstHour + hour], this.socAt(this.hourlyLevelsKwh[hour]));
    return stress;
  }

  /** The squared loss of the cycles that have closed since the last call. At the end of a year, all are closed. */
  takeCycleStress(endOfYear: boolean): f64 {
    if (endOfYear && this.agesByLevel) {
      this.turn();
      this.cycles.closeAll();
    }
    return this.cycles.takeDamage();
  }

  /** Full cycles of the rated capacity since the last call, from the throughput at the bus. */
  takeCycles(): f64 {
    const before = this.countedCycles;
    this.countedCycles = (this.chargedKwh + this.dischargedKwh) / (2 * this.ratedKwh);
    return this.countedCycles - before;
  }

  report(totals: Data): void {
    totals.set('chargedKwh', this.chargedKwh);
    totals.set('dischargedKwh', this.dischargedKwh);
    totals.set('renewableDischargedKwh', this.renewableDrawnKwh / this.drawnPerKwh);
    totals.set('fossilDischargedKwh', this.fossilDrawnKwh / this.drawnPerKwh);
    totals.set('levelKwh', this.levelKwh);
    totals.set('renewableKwh', this.renewableKwh);
    totals.set('fossilKwh', this.fossilKwh);
  }

  private turn(): void {
    this.cycles.turn(this.socAt(this.levelKwh), this.activeHours);
  }

  private charge(busKwh: f64, fossilShare: f64): void {
    const storedKwh = busKwh * this.storedPerKwh;
    this.chargedKwh += busKwh;
    this.renewableKwh += storedKwh * (1 - fossilShare);
    this.fossilKwh += storedKwh * fossilShare;
    this.setLevel(this.levelKwh + storedKwh);
  }

  /** The content is perfectly mixed. */
  private discharge(busKwh: f64): void {
    const drawnKwh = busKwh * this.drawnPerKwh;
    const drawnShare = lesser(1, drawnKwh / this.levelKwh);
    const renewableKwh = drawnShare * this.renewableKwh;
    const fossilKwh = drawnShare * this.fossilKwh;
    this.dischargedKwh += busKwh;
    this.renewableDrawnKwh += renewableKwh;
    this.fossilDrawnKwh += fossilKwh;
    this.renewableKwh -= renewableKwh;
    this.fossilKwh -= fossilKwh;
    this.setLevel(this.levelKwh - drawnKwh);
  }

  /** Takes a charge, as far as it fits. */
  private fill(charge: Data): void {
    const levelKwh = charge.number('levelKwh');
    const kept: f64 = levelKwh > this.usableKwh ? this.usableKwh / levelKwh : 1;
    this.renewableKwh = charge.number('renewableKwh') * kept;
    this.fossilKwh = charge.number('fossilKwh') * kept;
    this.setLevel(levelKwh);
  }

  private setLevel(levelKwh: f64): void {
    const nearKwh = SAME_LEVEL * this.capacityKwh;
    const level: f64 = levelKwh < nearKwh ? 0 : levelKwh > this.usableKwh - nearKwh ? this.usableKwh : levelKwh;
    this.levelKwh = level;
    const aboveFloorKwh = level - this.floorKwh;
    const belowTargetKwh = this.gridTargetKwh - level;
    this.dischargeLimitKw =
      aboveFloorKwh < nearKwh ? 0 : lesser(aboveFloorKwh * this.stepKwPerLevelKwh, this.dischargeKw);
    this.gridChargeLimitKw = belowTargetKwh < nearKwh ? 0 : belowTargetKwh * this.stepKwPerRoomKwh;
    this.chargeLimitKw = lesser((this.usableKwh - level) * this.stepKwPerRoomKwh, this.chargeKw);
  }
}
