import { lesser } from './compare.js';
import { Data } from './data.js';
import { Watched } from './watched.js';

/** Our assumption: once full, a store takes surplus electricity again below this share. */
const SURPLUS_AGAIN_SHARE: f64 = 0.95;

/** All stores of one circuit as one. A circuit without any has one of size 0. Flows are positive into it. */
export class ThermalStore {
  readonly level: Watched = new Watched();
  readonly capacityKwh: f64;
  /** The first base unit starts at the one level, and stops at the other. */
  readonly startKwh: f64;
  readonly stopKwh: f64;
  levelKwh: f64;
  lossKw: f64 = 0;
  private readonly lossPerHour: f64;
  private readonly nearKwh: f64;
  private takesSurplus: boolean = true;

  constructor(
    spec: Data,
    levelKwh: f64,
    private readonly stepHours: f64,
  ) {
    this.capacityKwh = spec.number('capacityKwh');
    this.startKwh = spec.number('startKwh');
    this.stopKwh = spec.number('stopKwh');
    this.lossPerHour = spec.number('lossPerHour');
    this.nearKwh = 1e-9 * (1 + this.capacityKwh);
    this.levelKwh = lesser(levelKwh, this.capacityKwh);
  }

  /** The loss follows the level at the start of each hour. */
  beginHour(): void {
    this.lossKw = this.lossPerHour * this.levelKwh;
  }

  isAbove(levelKwh: f64): boolean {
    return this.level.exceeds(levelKwh + this.nearKwh);
  }

  reaches(levelKwh: f64): boolean {
    return this.level.exceeds(levelKwh - this.nearKwh);
  }

  canTake(kw: f64, hours: f64): boolean {
    return !this.isAbove(this.capacityKwh - kw * hours);
  }

  canGive(kw: f64): boolean {
    return this.reaches(kw * this.stepHours);
  }

  /** As much of a flow as it can take in this step. */
  limitIn(kw: f64): f64 {
    return this.limitUpTo(this.capacityKwh, kw);
  }

  /** As much of a flow as leaves it at or below a level after this step. */
  limitUpTo(levelKwh: f64, kw: f64): f64 {
    if (!this.isAbove(levelKwh - kw * this.stepHours)) return kw;
    this.level.pin();
    return (levelKwh - this.levelKwh) / this.stepHours;
  }

  limitOut(kw: f64): f64 {
    if (this.canGive(kw)) return kw;
    this.level.pin();
    return this.levelKwh / this.stepHours;
  }

  /** A thermostat's gap, without which surplus heating would flutter at the top. */
  wantsSurplus(): boolean {
    this.takesSurplus = !this.reaches(this.takesSurplus ? this.capacityKwh : SURPLUS_AGAIN_SHARE * this.capacityKwh);
    return this.takesSurplus;
  }

  advance(kwh: f64): void {
    const levelKwh = this.levelKwh + kwh;
    this.levelKwh =
      levelKwh < this.nearKwh ? 0 : levelKwh > this.capacityKwh - this.nearKwh ? this.capacityKwh : levelKwh;
  }
}
