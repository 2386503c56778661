import type { Electricity } from './schema.js';

const NONE = { mwh: 0, cRate: 1, efficiency: 1, lossPerHour: 0, householdShare: 0 };

/** All batteries as one, on the consumers' side of the grid, in steps of one hour. It starts empty. */
export class PooledBattery {
  private heldKwh = 0;
  private readonly capacityKwh: number;

  constructor(private readonly battery: NonNullable<Electricity['battery']> = NONE) {
    this.capacityKwh = 1000 * battery.mwh;
  }

  /** Gives up to `neededKw`. The reserve goes only to the `householdsKw` among it. */
  discharge(neededKw: number, householdsKw: number): number {
    const { efficiency, cRate, householdShare } = this.battery;
    const aboveReserveKw = (this.heldKwh - householdShare * this.capacityKwh) * efficiency;
    const allowedKw = Math.max(0, aboveReserveKw, Math.min(householdsKw, this.heldKwh * efficiency));
    const kw = Math.min(neededKw, allowedKw, cRate * this.capacityKwh);
    this.heldKwh = Math.max(0, this.heldKwh - kw / efficiency);
    return kw;
  }

  charge(surplusKw: number): number {
    const { efficiency, cRate } = this.battery;
    const kw = Math.min(surplusKw, cRate * this.capacityKwh, Math.max(0, this.capacityKwh - this.heldKwh) / efficiency);
    this.heldKwh += kw * efficiency;
    return kw;
  }

  endHour(): void {
    this.heldKwh *= 1 - this.battery.lossPerHour;
  }
}
