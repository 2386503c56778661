import { Bus } from './bus.js';
import { clamp, greater, lesser } from './compare.js';
import { Data } from './data.js';

/** Shares what a step differs from its slot's mean between the batteries and the grid. */
export class BankPilot {
  private readonly flowsKw: Float64Array[] = [];
  private readonly levelsKwh: Float64Array[] = [];

  constructor(private readonly bus: Bus) {}

  renew(plan: Data): void {
    const batteries = plan.child('batteries').items();
    this.flowsKw.length = this.levelsKwh.length = 0;
    for (let index = 0; index < batteries.length; index++) {
      this.flowsKw.push(batteries[index].floats64('flowKw'));
      this.levelsKwh.push(batteries[index].floats64('levelKwh'));
    }
  }

  /**
   * Sets each battery's flow, and returns what is then left of the demand. Where the plan has no exchange with the
   * grid, they follow the load. Elsewhere they head for their planned levels, but keep the exchange from turning round.
   */
  balance(demandKw: f64, slot: i32, hoursLeft: f64, gridKw: f64, exportLimitKw: f64): f64 {
    const bus = this.bus;
    const batteries = bus.bank.batteries;
    let wishedKw: f64 = 0;
    let refillKw: f64 = 0;
    for (let index = 0; index < batteries.length; index++) {
      batteries[index].flowKw = this.wishKw(index, slot, hoursLeft, gridKw);
      wishedKw += batteries[index].flowKw;
      refillKw += batteries[index].gridChargeLimitKw;
    }
    let flowKw = gridKw > 0 ? lesser(wishedKw, demandKw) : gridKw < 0 ? greater(wishedKw, demandKw) : demandKw;
    // A backup reserve that an outage has used is refilled at once.
    if (refillKw > 0) flowKw = lesser(flowKw, -refillKw);
    // What is exported is generated, never stored.
    const generatedKw = greater(
      0,
      bus.loadKw + bus.offsetKw + bus.devices.power.generationKw - bus.gensetKw - demandKw,
    );
    flowKw = clamp(flowKw, demandKw - bus.connection.importLimitKw, demandKw + lesser(exportLimitKw, generatedKw));
    return demandKw - this.share(Math.abs(flowKw) > bus.negligibleKw ? flowKw : 0);
  }

  /** It charges from the grid, and discharges, only where the plan has it do so. */
  private wishKw(index: i32, slot: i32, hoursLeft: f64, gridKw: f64): f64 {
    const battery = this.bus.bank.batteries[index];
    const plannedKw = this.flowsKw[index][slot];
    const spareKw = (battery.levelKwh - this.levelsKwh[index][slot]) / hoursLeft;
    if (plannedKw > 0) return clamp(spareKw / battery.drawnPerKwh, 0, battery.dischargeLimitKw);
    return plannedKw < 0 || gridKw < 0 ? clamp(spareKw / battery.storedPerKwh, -battery.chargeLimitKw, 0) : 0;
  }

  /** Brings the wishes to a sum, in the batteries' order and all one way. Returns the sum that they reach. */
  private share(flowKw: f64): f64 {
    const batteries = this.bus.bank.batteries;
    let sumKw: f64 = 0;
    for (let index = 0; index < batteries.length; index++) {
      if (batteries[index].flowKw * flowKw <= 0) batteries[index].flowKw = 0;
      sumKw += batteries[index].flowKw;
    }
    for (let index = 0; index < batteries.length; index++) {
      const battery = batteries[index];
      const wantedKw = battery.flowKw + flowKw - sumKw;
      const kw = flowKw > 0 ? clamp(wantedKw, 0, battery.dischargeLimitKw) : clamp(wantedKw, -battery.chargeLimitKw, 0);
      sumKw += kw - battery.flowKw;
      battery.flowKw = kw;
    }
    return sumKw;
  }
}
