import { Data } from './data.js';

/** A plan is met to this share of a power, and what is left is the solver's noise. */
const MET_SHARE: f64 = 1e-6;

/** What a plan asks of one device, as energy that it owes. So it makes up for what it was refused, or could not do. */
export class Order {
  owedKwh: f64 = 0;
  private plannedKw: Float64Array = new Float64Array(0);

  /** A new plan starts from the real state, so nothing is owed any more. */
  renew(plan: Data): void {
    this.plannedKw = plan.floats64('kw');
    this.owedKwh = 0;
  }

  beginSlot(slot: i32, slotHours: f64): void {
    this.owedKwh += this.plannedKw[slot] * slotHours;
  }

  /** The power that pays it off by the slot's end. Below `leastKw`, the device runs at that for a part of the time. */
  kwFor(hoursLeft: f64, stepHours: f64, leastKw: f64, running: boolean): f64 {
    const kw = this.owedKwh / hoursLeft;
    if (kw < MET_SHARE) return 0;
    if (kw >= leastKw) return kw;
    return kw >= (1 - MET_SHARE) * leastKw || (running && this.owedKwh >= leastKw * stepHours) ? leastKw : 0;
  }
}
