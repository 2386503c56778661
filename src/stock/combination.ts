// All buildings of one type, at one site, with one supply system. They share heat with no others.
import { ChpTimer } from './chp-timer.js';
import { FULL_C, LayeredStore } from './layered-store.js';
import type { Dwelling } from './prepare.js';
import type { SupplySystem } from './schema.js';
import { Offer, Operation, SupplyCurve } from './supply-curve.js';
import { BRINE_C, carnotShare, CHARGING_LIFT_K, copAt, HEAT_PUMP_REACHES_C, heatingFlowC } from './temperatures.js';
import { heatingReturnC, HOT_WATER_C, MAINS_C, NETWORK_FLOW_C, NETWORK_RETURN_C } from './temperatures.js';

/** The study's, per m² of living area. */
export const NETWORK_LOSS_WM2 = 1.7;

/** What the combinations of one system do in one hour, in kW. */
export class SystemFlows {
  demand = 0;
  boiler = 0;
  heatPump = 0;
  rod = 0;
  chp = 0;
  solar = 0;
  unmet = 0;
  storeLoss = 0;
  heatPumpPower = 0;
  chpPower = 0;
  /** On what is exported. */
  gridLoss = 0;
  boilerFuel = 0;
  chpFuel = 0;
}

export class Combination {
  readonly curve = new SupplyCurve();
  readonly store?: LayeredStore;
  readonly timer?: ChpTimer;
  private readonly offer = new Offer();
  private readonly operation = new Operation();
  private readonly kwPerWm2: number;
  private readonly networkLossKw: number;
  private readonly ratedHeatPumpKw: number;
  private readonly ratedRodKw: number;
  private readonly ratedFuelKw: number;
  private readonly collectorM2: number;
  private readonly shareOfCarnot: number;
  // Copied from the system, since every hour reads them, and objects that come from a file have too many shapes for that.
  private readonly districtHeat: boolean;
  private readonly heatSource: 'air' | 'ground' | undefined;
  private readonly chpMinLoad: number;
  private readonly priorityBy: 'heatPump' | 'chp' | undefined;
  private readonly priorityKwh: number;
  private sourceC = NaN;
  private priorityFuelKw = NaN;

  constructor(
    private readonly dwelling: Dwelling,
    system: SupplySystem,
    areaM2: number,
    private readonly flows: SystemFlows,
    { gridEfficiency, weightOf }: { gridEfficiency: number; weightOf: (fuel: string) => number },
  ) {
    const { boiler, heatPump, rod, chp, collector, store } = system;
    const { type, demand } = dwelling;
    const { offer } = this;
    this.kwPerWm2 = areaM2 / 1000;
    this.networkLossKw = system.districtHeat ? NETWORK_LOSS_WM2 * this.kwPerWm2 : 0;
    const designKw = demand.designWm2 * this.kwPerWm2 + this.networkLossKw;
    const ratedKw = (part?: { loadShare?: number }): number =>
      !part ? 0 : part.loadShare === undefined ? Infinity : part.loadShare * designKw;
    this.ratedHeatPumpKw = ratedKw(heatPump);
    this.ratedRodKw = ratedKw(rod);
    this.ratedFuelKw = chp ? ratedKw(chp) / chp.heatEfficiency : 0;
    this.collectorM2 = (collector?.scale ?? 0) * type.collectorM2PerM2 * areaM2;
    this.shareOfCarnot = heatPump ? carnotShare(heatPump) : 0;
    const stores = ((store?.scale ?? 0) * areaM2) / type.livingAreaM2;
    this.store = store && new LayeredStore(stores * type.storeKwh, stores * type.storeLossKw);
    this.timer = chp && this.ratedFuelKw > 0 ? new ChpTimer(chp) : undefined;
    this.districtHeat = system.districtHeat;
    this.heatSource = heatPump?.source;
    this.chpMinLoad = chp?.minLoad ?? 0;
    this.priorityBy = store?.priority?.by;
    this.priorityKwh = (store?.priority?.share ?? 0) * (this.store?.capacityKwh ?? 0);

    offer.gridEfficiency = gridEfficiency;
    offer.rodKw = rod?.use === 'heating' ? this.ratedRodKw : 0;
    if (boiler) {
      offer.boilerKw = ratedKw(boiler);
      offer.boilerEfficiency = boiler.efficiency;
      offer.boilerWeight = weightOf(boiler.fuel);
    }
    if (chp) {
      offer.chpElectricEfficiency = chp.electricEfficiency;
      offer.chpHeatEfficiency = chp.heatEfficiency;
      offer.chpPowerLoss = chp.powerLossPerHeat;
      offer.chpWeight = weightOf(chp.fuel);
    }
  }

  /** Priority charging, the collector and the store act first. What heat is then lacking makes the curve. */
  beginHour(hour: number, month: number): void {
    const { offer, store, timer, flows, districtHeat, heatSource } = this;
    const { climate, demand } = this.dwelling;
    const outsideC = climate.outsideC[hour];
    let waterKw = demand.waterWm2[hour] * this.kwPerWm2;
    let spaceKw = demand.spaceWm2[hour] * this.kwPerWm2 + this.networkLossKw;
    flows.demand += waterKw + spaceKw;
    this.sourceC = heatSource === 'ground' ? BRINE_C[month] : outsideC;
    this.priorityFuelKw = 0;
    offer.settledKw = 0;
    offer.heatPumpKw = this.ratedHeatPumpKw;
    if (timer) {
      offer.chpLeastFuelKw = timer.leastHours * this.chpMinLoad * this.ratedFuelKw;
      offer.chpMostFuelKw = timer.mostHours * this.ratedFuelKw;
    }
    if (store) {
      this.chargeWithPriority(store);
      const sunWm2 = climate.collectorWm2[hour];
      if (this.collectorM2 > 0 && sunWm2 > 0) flows.solar += store.collect(this.collectorM2, sunWm2, outsideC);
      if (districtHeat) spaceKw -= store.serve(waterKw + spaceKw, NETWORK_RETURN_C, NETWORK_FLOW_C);
      else {
        waterKw -= store.serve(waterKw, MAINS_C, HOT_WATER_C);
        spaceKw -= store.serve(spaceKw, heatingReturnC(outsideC), heatingFlowC(outsideC));
      }
    }
    offer.heatKw = Math.max(0, waterKw + spaceKw);
    if (heatSource && offer.heatKw > 0) {
      offer.cop = districtHeat
        ? this.cop(NETWORK_FLOW_C)
        : offer.heatKw / (waterKw / this.cop(HOT_WATER_C) + spaceKw / this.cop(heatingFlowC(outsideC)));
    }
    this.curve.build(offer);
  }

  /** Runs as the merit order has decided. */
  run(raisedKw: number): void {
    const { offer, operation, flows, timer, store } = this;
    this.curve.operationAt(raisedKw, operation);
    flows.unmet += this.curve.unmetKw;
    flows.rod += operation.rodKw;
    flows.heatPump += operation.heatPumpKw;
    flows.heatPumpPower += operation.heatPumpKw / offer.cop;
    flows.boiler += operation.boilerKw;
    flows.boilerFuel += operation.boilerKw / offer.boilerEfficiency;
    flows.gridLoss += Math.max(0, operation.netKw) * (1 - offer.gridEfficiency);
    if (!timer) return;
    const { chpKw, chpFuelKw } = operation;
    // Heat that costs no electricity is worth keeping.
    const spareKw = offer.chpPowerLoss === 0 ? Math.max(0, chpFuelKw * offer.chpHeatEfficiency - chpKw) : 0;
    const storedKw = store && spareKw > 0 ? Math.min(spareKw, store.roomKwh(FULL_C)) : 0;
    store?.charge(storedKw, FULL_C);
    flows.chp += chpKw + storedKw;
    flows.chpFuel += chpFuelKw;
    flows.chpPower += chpFuelKw * offer.chpElectricEfficiency - chpKw * offer.chpPowerLoss;
    timer.endHour(Math.min(timer.mostHours, (chpFuelKw + this.priorityFuelKw) / (this.chpMinLoad * this.ratedFuelKw)));
  }

  /** Charges the store with this share of the surplus that the heat pump could take. Returns all that it could, in kW. */
  absorbByHeatPump(share: number): number {
    const { store } = this;
    if (!store || this.ratedHeatPumpKw === 0) return 0;
    const heatKw = Math.min(this.offer.heatPumpKw - this.operation.heatPumpKw, store.roomKwh(HEAT_PUMP_REACHES_C));
    if (heatKw <= 0) return 0;
    const powerKw = heatKw / this.cop(store.meanC + CHARGING_LIFT_K);
    store.charge(share * heatKw, HEAT_PUMP_REACHES_C);
    this.flows.heatPump += share * heatKw;
    this.flows.heatPumpPower += share * powerKw;
    return powerKw;
  }

  absorbByRod(share: number): number {
    const { store } = this;
    if (!store || this.ratedRodKw === 0) return 0;
    const kw = Math.max(0, Math.min(this.ratedRodKw - this.operation.rodKw, store.roomKwh(FULL_C)));
    store.charge(share * kw, FULL_C);
    this.flows.rod += share * kw;
    return kw;
  }

  endHour(): void {
    if (this.store) this.flows.storeLoss += this.store.endHour();
  }

  private cop(flowC: number): number {
    return copAt(this.shareOfCarnot, this.sourceC, flowC);
  }

  private chargeWithPriority(store: LayeredStore): void {
    const { offer, flows } = this;
    const wantedKw = this.priorityBy ? this.priorityKwh - store.heldKwh : 0;
    if (wantedKw <= 0) return;
    if (this.priorityBy === 'heatPump') {
      const heatKw = Math.min(wantedKw, offer.heatPumpKw, store.roomKwh(HEAT_PUMP_REACHES_C));
      offer.settledKw = -heatKw / this.cop(store.meanC + CHARGING_LIFT_K);
      offer.heatPumpKw -= heatKw;
      store.charge(heatKw, HEAT_PUMP_REACHES_C);
      flows.heatPump += heatKw;
      flows.heatPumpPower -= offer.settledKw;
      return;
    }
    const heatKw = Math.min(wantedKw, offer.chpMostFuelKw * offer.chpHeatEfficiency, store.roomKwh(FULL_C));
    const fuelKw = heatKw / offer.chpHeatEfficiency;
    this.priorityFuelKw = fuelKw;
    offer.settledKw = fuelKw * offer.chpElectricEfficiency - heatKw * offer.chpPowerLoss;
    offer.chpLeastFuelKw = Math.max(0, offer.chpLeastFuelKw - fuelKw);
    offer.chpMostFuelKw = Math.max(0, offer.chpMostFuelKw - fuelKw);
    store.charge(heatKw, FULL_C);
    flows.chp += heatKw;
    flows.chpFuel += fuelKw;
    flows.chpPower += offer.settledKw;
  }
}
