import { Circuit } from './circuit.js';
import { clamp, greater, lesser } from './compare.js';
import { Converter } from './converter.js';
import { Data } from './data.js';
import { Order } from './order.js';
import { Power } from './power.js';
import { Rooms } from './rooms.js';

/** Runs a circuit's units as planned, but more where demand would go unmet, and less where nothing takes the heat. */
export class CircuitPilot {
  readonly rooms: Rooms | null;
  private readonly orders: Order[] = [];
  private readonly wishesKw: Float64Array;
  private readonly reserveKwh: f64;
  private extrasKw: Float64Array = new Float64Array(0);
  private extraKw: f64 = 0;
  private refills: boolean = false;

  constructor(
    private readonly circuit: Circuit,
    planning: Data,
    private readonly stepHours: f64,
  ) {
    this.rooms = planning.has('rooms') ? new Rooms(planning.child('rooms'), stepHours) : null;
    this.wishesKw = new Float64Array(circuit.units.length);
    this.reserveKwh = planning.number('reserveKwh');
    for (let index = 0; index < circuit.units.length; index++) this.orders.push(new Order());
  }

  reportState(state: Data): void {
    const rooms = this.rooms;
    state.set('levelKwh', this.circuit.store.levelKwh);
    state.set('massRiseK', rooms ? rooms.massRiseK : 0);
  }

  renew(plan: Data): void {
    const units = plan.child('units').items();
    for (let index = 0; index < units.length; index++) this.orders[index].renew(units[index]);
    this.extrasKw = plan.floats64('extraKw');
  }

  beginSlot(slot: i32, slotHours: f64): void {
    for (let index = 0; index < this.orders.length; index++) this.orders[index].beginSlot(slot, slotHours);
    this.extraKw = this.extrasKw[slot];
  }

  /** Unless the plan is `heeded`, the units make only what is needed. */
  steer(step: i32, hoursLeft: f64, heeded: boolean, power: Power): void {
    const circuit = this.circuit;
    const store = circuit.store;
    const rooms = this.rooms;
    if (rooms) rooms.seek(step);
    const leastExtraKw: f64 = rooms ? rooms.leastKw : 0;
    const mostExtraKw: f64 = rooms ? rooms.mostKw : 0;
    const outKw = store.levelKwh / this.stepHours;
    const inKw = (store.capacityKwh - store.levelKwh) / this.stepHours;
    const demandKw = circuit.scheduledKw;
    const netKw = demandKw + store.lossKw - circuit.availableSolarKw;

    this.wish(hoursLeft, heeded);
    const spareKw = this.runUnits(netKw + leastExtraKw - outKw, netKw + mostExtraKw, inKw, power) - netKw;
    // The store takes up what differs from the plan, and the rooms what the store cannot.
    const extraKw = clamp(clamp(this.extraKw, spareKw - inKw, spareKw + outKw), leastExtraKw, mostExtraKw);
    const inflowKw = clamp(spareKw - extraKw, -outKw, inKw);
    circuit.impose(demandKw + extraKw, inflowKw, extraKw + inflowKw - spareKw);
    if (rooms) rooms.advance(step, extraKw);
  }

  private wish(hoursLeft: f64, heeded: boolean): void {
    for (let index = 0; index < this.orders.length; index++) {
      const unit = this.circuit.units[index];
      const order = this.orders[index];
      if (!heeded) order.owedKwh = 0;
      const leastKw = unit.minLoad * unit.mostKw;
      const kw = order.kwFor(hoursLeft, this.stepHours, leastKw, unit.running);
      this.wishesKw[index] = clamp(kw, unit.lockedSteps > 0 ? leastKw : 0, unit.mostKw);
    }
  }

  /** Together they are to make `neededKw` at least, and at most `usableKw` and what the store takes. Returns their sum. */
  private runUnits(neededKw: f64, usableKw: f64, inKw: f64, power: Power): f64 {
    this.refills = this.circuit.store.levelKwh < (this.refills ? this.reserveKwh : this.reserveKwh / 2);
    let wishedKw: f64 = 0;
    for (let index = 0; index < this.orders.length; index++) wishedKw += this.wishesKw[index];
    let madeKw: f64 = 0;
    for (let index = 0; index < this.orders.length; index++) {
      const unit = this.circuit.units[index];
      const order = this.orders[index];
      const wishKw = this.wishesKw[index];
      const lackKw = neededKw - madeKw - wishedKw;
      const helpKw: f64 = this.refills && unit.isBase ? unit.mostKw : lackKw > 1e-8 * neededKw ? greater(0, lackKw) : 0;
      const leastKw = unit.minLoad * unit.mostKw;
      const wantedKw: f64 = wishKw + helpKw > 0 ? clamp(wishKw + helpKw, leastKw, unit.mostKw) : 0;
      const kw = unit.dumps ? wantedKw : this.fitted(unit, wantedKw, usableKw - madeKw, inKw);
      unit.run(kw, leastKw, power);
      // Help does not count against the plan, and heat for which there was no room is not made up for.
      order.owedKwh -= lesser(unit.outputKw, wishKw) * this.stepHours + greater(0, wishKw - kw) * this.stepHours;
      wishedKw -= wishKw;
      madeKw += unit.outputKw;
    }
    return madeKw;
  }

  /** As much of a wish as is used or stored. It starts only if there is room for a whole minimum run. */
  private fitted(unit: Converter, wantedKw: f64, usableKw: f64, inKw: f64): f64 {
    const steps = unit.running || unit.minRunSteps === 0 ? 1 : unit.minRunSteps;
    const fits = unit.minLoad * unit.mostKw <= usableKw + inKw / steps + 1e-9 * unit.ratedKw;
    return fits ? clamp(usableKw + inKw, 0, wantedKw) : 0;
  }
}
