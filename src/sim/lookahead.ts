import type { Bus } from './bus.js';
import type { Mix } from './mixer.js';
import { stepsPerBlock, SUMMARY_SIZE } from './profile.js';
import type { Regime } from './regime.js';

/** Finds how long a regime lasts, crossing whole hours and blocks wherever their summaries prove that it does. */
export class Lookahead {
  /** How far the regime's battery has moved at the start of each hour passed, by hour of the day. */
  readonly moveAtHourKwh = new Float64Array(24);
  /** Of the unscaled values passed. */
  private loadSum = 0;
  private renewableSum = 0;
  private moveKwh = 0;
  private readonly stepsPerHour: number;
  private readonly stepsPerBlock: number;

  constructor(
    private readonly bus: Bus,
    private readonly regime: Regime,
    private readonly load: Mix,
    private readonly renewable: Mix,
  ) {
    this.stepsPerHour = Math.round(1 / bus.stepHours);
    this.stepsPerBlock = stepsPerBlock(this.stepsPerHour);
  }

  /** How many steps from `from` on, and before `end` on the same day, lie within the regime. */
  stepsWithin(from: number, end: number): number {
    const { stepsPerHour, stepsPerBlock } = this;
    const load = this.load.profile;
    const renewable = this.renewable.profile;
    this.loadSum = this.renewableSum = this.moveKwh = 0;
    let hour = (from / stepsPerHour) | 0;
    let block = (from / stepsPerBlock) | 0;
    let step = from;
    while (step < end) {
      const hourEnd = (hour + 1) * stepsPerHour;
      const wholeHour = step + stepsPerHour === hourEnd && hourEnd <= end;
      if (wholeHour && this.cross(load.hours, renewable.hours, hour * SUMMARY_SIZE, stepsPerHour)) {
        step = hourEnd;
        block = (step / stepsPerBlock) | 0;
      }
      for (; step < hourEnd; block++) {
        const blockEnd = (block + 1) * stepsPerBlock;
        const wholeBlock = step + stepsPerBlock === blockEnd && blockEnd <= end;
        if (wholeBlock && this.cross(load.blocks, renewable.blocks, block * SUMMARY_SIZE, stepsPerBlock)) {
          step = blockEnd;
        } else {
          step = this.walk(step, blockEnd < end ? blockEnd : end);
          if (step < blockEnd) return step - from;
        }
      }
      hour++;
      this.moveAtHourKwh[hour % 24] = this.moveKwh;
    }
    return step - from;
  }

  /** Sets the bus's inputs to their means over the steps just found. */
  setMeanInputs(steps: number): void {
    this.bus.loadKw = (this.load.scale * this.loadSum) / steps;
    this.bus.renewableKw = (this.renewable.scale * this.renewableSum) / steps;
  }

  /** Passes a whole block, if its extremes are within the regime. The battery moves one way, so its end level tells. */
  private cross(loads: Float64Array, renewables: Float64Array, at: number, steps: number): boolean {
    const { regime } = this;
    const { standbyKw } = this.bus;
    const loadScale = this.load.scale;
    const renewableScale = this.renewable.scale;
    if (loadScale * loads[at + 1] + standbyKw - renewableScale * renewables[at + 2] <= regime.netAboveKw) return false;
    if (loadScale * loads[at + 2] + standbyKw - renewableScale * renewables[at + 1] > regime.netUpToKw) return false;
    if (regime.guarded) {
      if (!this.guardsHold(loadScale * loads[at + 1], renewableScale * renewables[at + 2])) return false;
      if (!this.guardsHold(loadScale * loads[at + 2], renewableScale * renewables[at + 1])) return false;
    }
    const netSumKw = loadScale * loads[at] + standbyKw * steps - renewableScale * renewables[at];
    const moveKwh = this.moveKwh + regime.movePerNetKw * netSumKw + regime.movePerStepKwh * steps;
    if (moveKwh <= regime.minMoveKwh || moveKwh >= regime.maxMoveKwh) return false;
    this.moveKwh = moveKwh;
    this.loadSum += loads[at];
    this.renewableSum += renewables[at];
    return true;
  }

  /** Passes single steps while they are within the regime, and returns the first that is not. */
  private walk(from: number, end: number): number {
    const { netAboveKw, netUpToKw, movePerNetKw, movePerStepKwh, minMoveKwh, maxMoveKwh, guarded } = this.regime;
    const { standbyKw } = this.bus;
    const loads = this.load.profile.values;
    const renewables = this.renewable.profile.values;
    const loadScale = this.load.scale;
    const renewableScale = this.renewable.scale;
    let { moveKwh, loadSum, renewableSum } = this;
    let step = from;
    for (; step < end; step++) {
      const load = loads[step];
      const renewable = renewables[step];
      const netKw = loadScale * load + standbyKw - renewableScale * renewable;
      if (netKw <= netAboveKw || netKw > netUpToKw) break;
      if (guarded && !this.guardsHold(loadScale * load, renewableScale * renewable)) break;
      const movedKwh = moveKwh + (movePerNetKw * netKw + movePerStepKwh);
      if (movedKwh <= minMoveKwh || movedKwh >= maxMoveKwh) break;
      moveKwh = movedKwh;
      loadSum += load;
      renewableSum += renewable;
    }
    this.moveKwh = moveKwh;
    this.loadSum = loadSum;
    this.renewableSum = renewableSum;
    return step;
  }

  private guardsHold(loadKw: number, renewableKw: number): boolean {
    const { regime } = this;
    if (loadKw <= regime.loadAboveKw || loadKw > regime.loadUpToKw) return false;
    const requiredKw = this.bus.requiredKwAt(loadKw, renewableKw);
    return requiredKw > regime.requiredAboveKw && requiredKw <= regime.requiredUpToKw;
  }
}
