import { lfpHalfCycleStress, type AgeingSpec } from './battery-health.js';
import { RainflowCounter } from './rainflow.js';

/** A battery as the bus sees it: limits and efficiencies include its inverter. */
export interface BatterySpec {
  readonly ratedKwh: number;
  readonly chargeKw: number;
  readonly dischargeKw: number;
  readonly chargeEfficiency: number;
  readonly dischargeEfficiency: number;
  readonly standbyKw: number;
  readonly minSoc: number;
  readonly maxSoc: number;
  /** Where every year starts; undefined continues from the year before. */
  readonly initialSoc: number | undefined;
  /** One value, or one for each hour of the year. */
  readonly temperatureC: number | Float32Array;
  readonly ageing: AgeingSpec;
}

/** Energy in a battery above its lowest state of charge, and where it came from. */
export interface Charge {
  readonly levelKwh: number;
  /** These two need not add up to the level: the origin of an `initialSoc` is unknown. */
  readonly renewableKwh: number;
  readonly fossilKwh: number;
}

/** Closer than this share of the capacity to full or empty is full or empty. */
export const SAME_LEVEL = 1e-9;

/** The state of one battery within a year. */
export class Battery implements Charge {
  levelKwh = 0;
  renewableKwh = 0;
  fossilKwh = 0;
  capacityKwh = 0;
  usableKwh = 0;

  /** The most that the present step can take out and put in, at the bus. */
  dischargeLimitKw = 0;
  chargeLimitKw = 0;
  /** The present step's power at the bus, positive when discharging. */
  flowKw = 0;

  chargedKwh = 0;
  dischargedKwh = 0;
  renewableDischargedKwh = 0;
  fossilDischargedKwh = 0;

  /** Change of level per kWh at the bus. */
  readonly storedPerKwh: number;
  readonly drawnPerKwh: number;
  readonly cycles = new RainflowCounter(lfpHalfCycleStress);
  private readonly stepKwPerLevelKwh: number;
  private readonly stepKwPerRoomKwh: number;
  private direction = 0;
  private activeHours = 0;

  constructor(
    readonly spec: BatterySpec,
    stepHours: number,
  ) {
    this.storedPerKwh = spec.chargeEfficiency;
    this.drawnPerKwh = 1 / spec.dischargeEfficiency;
    this.stepKwPerLevelKwh = spec.dischargeEfficiency / stepHours;
    this.stepKwPerRoomKwh = 1 / spec.chargeEfficiency / stepHours;
  }

  /** Of the present capacity. */
  get soc(): number {
    return this.socAt(this.levelKwh);
  }

  get charge(): Charge {
    return { levelKwh: this.levelKwh, renewableKwh: this.renewableKwh, fossilKwh: this.fossilKwh };
  }

  socAt(levelKwh: number): number {
    return this.spec.minSoc + levelKwh / this.capacityKwh;
  }

  /** The level at a state of charge, held within the usable window. */
  levelAt(soc: number): number {
    return Math.min(this.usableKwh, Math.max(0, (soc - this.spec.minSoc) * this.capacityKwh));
  }

  /** Fade keeps the state of charge; a replacement keeps the energy, so that none is free. */
  resize(capacityShare: number): void {
    const capacityKwh = this.spec.ratedKwh * capacityShare;
    const kept = capacityKwh < this.capacityKwh ? capacityKwh / this.capacityKwh : 1;
    this.capacityKwh = capacityKwh;
    this.usableKwh = (this.spec.maxSoc - this.spec.minSoc) * capacityKwh;
    this.renewableKwh *= kept;
    this.fossilKwh *= kept;
    this.setLevel(this.levelKwh * kept);
  }

  /** Sets the charge, as far as it fits. */
  fill({ levelKwh, renewableKwh, fossilKwh }: Charge): void {
    const kept = levelKwh > this.usableKwh ? this.usableKwh / levelKwh : 1;
    this.renewableKwh = renewableKwh * kept;
    this.fossilKwh = fossilKwh * kept;
    this.setLevel(levelKwh);
  }

  /** Holds `flowKw` for a time. Of a charge, `fossilShare` comes from fuel and the rest from renewables. */
  advance(hours: number, fossilShare: number): void {
    const { flowKw } = this;
    if (flowKw === 0) return;
    const direction = flowKw > 0 ? 1 : -1;
    if (direction !== this.direction) this.cycles.turn(this.soc, this.activeHours);
    this.direction = direction;
    this.activeHours += hours;
    const busKwh = flowKw * hours;
    if (flowKw > 0) {
      const drawnKwh = busKwh * this.drawnPerKwh;
      const drawnShare = drawnKwh / this.levelKwh;
      this.dischargedKwh += busKwh;
      this.renewableDischargedKwh += drawnShare * this.renewableKwh * this.spec.dischargeEfficiency;
      this.fossilDischargedKwh += drawnShare * this.fossilKwh * this.spec.dischargeEfficiency;
      this.renewableKwh -= drawnShare * this.renewableKwh;
      this.fossilKwh -= drawnShare * this.fossilKwh;
      this.setLevel(this.levelKwh - drawnKwh);
    } else {
      const storedKwh = -busKwh * this.storedPerKwh;
      this.chargedKwh -= busKwh;
      this.renewableKwh += storedKwh * (1 - fossilShare);
      this.fossilKwh += storedKwh * fossilShare;
      this.setLevel(this.levelKwh + storedKwh);
    }
  }

  /** Counts the cycles that are still open, at the end of a year. */
  closeCycles(): void {
    this.cycles.turn(this.soc, this.activeHours);
    this.cycles.closeAll();
  }

  private setLevel(levelKwh: number): void {
    const nearKwh = SAME_LEVEL * this.capacityKwh;
    const level = levelKwh < nearKwh ? 0 : levelKwh > this.usableKwh - nearKwh ? this.usableKwh : levelKwh;
    const byLevelKw = level * this.stepKwPerLevelKwh;
    const byRoomKw = (this.usableKwh - level) * this.stepKwPerRoomKwh;
    const { dischargeKw, chargeKw } = this.spec;
    this.levelKwh = level;
    this.dischargeLimitKw = byLevelKw < dischargeKw ? byLevelKw : dischargeKw;
    this.chargeLimitKw = byRoomKw < chargeKw ? byRoomKw : chargeKw;
  }
}
