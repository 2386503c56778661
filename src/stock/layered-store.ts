// A heat store of three equal layers, in steps of one hour, so that kW and kWh are the same number.
import { collectorYieldWm2 } from '../components/solar-thermal.js';

// All the study's.
const EMPTY_C = 15;
export const FULL_C = 90;
const LAYERS = 3;
const MOST_SHARE_PER_HOUR = 0.5;
const MOST_LAYER_GAP_K = 30;
const COLLECTOR = { opticalEfficiency: 0.8, lossWm2K: 3.7, lossWm2K2: 0.01 };
/** 30 kg of water per m² and hour. */
const COLLECTOR_FLOW_WM2K = (30 * 4200) / 3600;
const LEAST_COLLECTOR_LIFT_K = 5;

const NEGLIGIBLE_KWH = 1e-12;

/** The yield at an inlet temperature, with the fluid's mean halfway to the outlet. */
export function collectorWm2(planeWm2: number, outsideC: number, inletC: number): number {
  const leastWm2 = LEAST_COLLECTOR_LIFT_K * COLLECTOR_FLOW_WM2K;
  let yieldWm2 = collectorYieldWm2(COLLECTOR, planeWm2, inletC - outsideC);
  // Each round cuts the error to less than a tenth.
  for (let round = 0; round < 3 && yieldWm2 >= leastWm2; round++)
    yieldWm2 = collectorYieldWm2(COLLECTOR, planeWm2, inletC - outsideC + yieldWm2 / (2 * COLLECTOR_FLOW_WM2K));
  yieldWm2 = Math.min(yieldWm2, (FULL_C - inletC) * COLLECTOR_FLOW_WM2K);
  return yieldWm2 >= leastWm2 ? yieldWm2 : 0;
}

export class LayeredStore {
  /** Bottom to top. */
  readonly layersC = new Float64Array(LAYERS).fill(EMPTY_C);
  private readonly layerKwhK: number;
  private readonly lostShare: number;
  private chargeLeftKwh: number;
  private dischargeLeftKwh: number;

  constructor(
    readonly capacityKwh: number,
    lossWhenFullKw: number,
  ) {
    this.layerKwhK = capacityKwh / LAYERS / (FULL_C - EMPTY_C);
    this.lostShare = Math.min(1, lossWhenFullKw / capacityKwh);
    this.chargeLeftKwh = this.dischargeLeftKwh = MOST_SHARE_PER_HOUR * capacityKwh;
  }

  get meanC(): number {
    return (this.layersC[0] + this.layersC[1] + this.layersC[2]) / LAYERS;
  }

  get heldKwh(): number {
    return (this.meanC - EMPTY_C) * LAYERS * this.layerKwhK;
  }

  /** What a generator that reaches this temperature can still put in during this hour. */
  roomKwh(reachesC: number): number {
    return Math.max(0, Math.min(this.chargeLeftKwh, this.freeK(reachesC) * this.layerKwhK));
  }

  /** At most {@link roomKwh}. Each layer gets its share of the free capacity. */
  charge(kwh: number, reachesC: number): void {
    if (kwh <= 0) return;
    const { layersC } = this;
    const filled = kwh / (this.freeK(reachesC) * this.layerKwhK);
    for (let layer = 0; layer < LAYERS; layer++) layersC[layer] += filled * Math.max(0, reachesC - layersC[layer]);
    this.chargeLeftKwh -= kwh;
  }

  /** The collector works on the highest layer that it can warm, and on the next with what is left of the hour. */
  collect(areaM2: number, planeWm2: number, outsideC: number): number {
    const { layersC, layerKwhK } = this;
    let collectedKwh = 0;
    for (let layer = LAYERS - 1, hoursLeft = 1; layer >= 0 && hoursLeft > 0; layer--) {
      const kw = (areaM2 * collectorWm2(planeWm2, outsideC, layersC[layer])) / 1000;
      if (kw <= 0) continue;
      const kwh = Math.min(kw * hoursLeft, (FULL_C - layersC[layer]) * layerKwhK, this.chargeLeftKwh);
      layersC[layer] += kwh / layerKwhK;
      hoursLeft -= kwh / kw;
      this.chargeLeftKwh -= kwh;
      collectedKwh += kwh;
    }
    if (collectedKwh > 0) this.limitGaps();
    return collectedKwh;
  }

  /** Warms water that needs `demandKwh` to get from `fromC` to `toC`, bottom layer first. Returns the heat given. */
  serve(demandKwh: number, fromC: number, toC: number): number {
    if (demandKwh < NEGLIGIBLE_KWH) return 0;
    const { layersC, layerKwhK } = this;
    const waterKPerKwh = (toC - fromC) / demandKwh;
    let givenKwh = 0;
    for (let layer = 0; layer < LAYERS; layer++) {
      const aboveWaterK = layersC[layer] - fromC - givenKwh * waterKPerKwh;
      if (aboveWaterK <= 0) continue;
      // No layer ends up colder than the water that leaves it.
      const kwh = Math.min(aboveWaterK / (waterKPerKwh + 1 / layerKwhK), demandKwh - givenKwh, this.dischargeLeftKwh);
      layersC[layer] -= kwh / layerKwhK;
      this.dischargeLeftKwh -= kwh;
      givenKwh += kwh;
    }
    return givenKwh;
  }

  /** Returns the hour's loss. */
  endHour(): number {
    const { layersC, lostShare } = this;
    const lostKwh = lostShare * this.heldKwh;
    for (let layer = 0; layer < LAYERS; layer++) layersC[layer] -= lostShare * (layersC[layer] - EMPTY_C);
    this.chargeLeftKwh = this.dischargeLeftKwh = MOST_SHARE_PER_HOUR * this.capacityKwh;
    return lostKwh;
  }

  private freeK(reachesC: number): number {
    const { layersC } = this;
    return Math.max(0, reachesC - layersC[0]) + Math.max(0, reachesC - layersC[1]) + Math.max(0, reachesC - layersC[2]);
  }

  /** Lets warmer water rise, then moves the least heat downwards that leaves no layer too far above the next. */
  private limitGaps(): void {
    const { layersC, meanC } = this;
    if (layersC[0] > layersC[1] || layersC[1] > layersC[2]) layersC.sort();
    for (let upper = LAYERS - 1; upper > 0; upper--) {
      const movedK = Math.max(0, layersC[upper] - layersC[upper - 1] - MOST_LAYER_GAP_K) / 2;
      layersC[upper] -= movedK;
      layersC[upper - 1] += movedK;
    }
    if (layersC[2] - layersC[1] <= MOST_LAYER_GAP_K + 1e-9) return;
    for (let layer = 0; layer < LAYERS; layer++) layersC[layer] = meanC + (layer - 1) * MOST_LAYER_GAP_K;
  }
}
