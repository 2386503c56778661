import { Regime } from './regime.js';
import { Series } from './series.js';

const MAX_TICKS_PER_DAY = 96;

/** Finds how long a regime lasts. It only compares and adds, four steps at a time. */
export class Lookahead {
  /** Of the steps passed: of all, and of those before each tick of the day. */
  loadSumKw: f64 = 0;
  renewableSumKw: f64 = 0;
  readonly loadSumsAtTickKw: Float64Array = new Float64Array(MAX_TICKS_PER_DAY + 1);
  readonly renewableSumsAtTickKw: Float64Array = new Float64Array(MAX_TICKS_PER_DAY + 1);
  private steps: i32 = 0;

  constructor(
    private readonly regime: Regime,
    private readonly load: Series,
    private readonly renewable: Series,
    private readonly stepsPerTick: i32,
  ) {}

  /**
   * How many steps from `from` on, and before `end` on the same day, lie within the regime.
   * `nextTick` is the tick of the day that comes next, at `nextTickStep`.
   */
  stepsWithin(from: i32, end: i32, nextTick: i32, nextTickStep: i32): i32 {
    this.loadSumKw = this.renewableSumKw = 0;
    this.steps = 0;
    for (let tick = nextTick, tickStep = nextTickStep; from + this.steps < end; tickStep += this.stepsPerTick) {
      this.pass(from + this.steps, tickStep < end ? tickStep : end);
      if (from + this.steps < tickStep) break;
      this.loadSumsAtTickKw[tick] = this.loadSumKw;
      this.renewableSumsAtTickKw[tick++] = this.renewableSumKw;
    }
    return this.steps;
  }

  /** Passes the steps before `end` that lie within the regime. */
  private pass(from: i32, end: i32): void {
    const regime = this.regime;
    let loadSumsKw = f64x2.splat(0);
    let renewableSumsKw = f64x2.splat(0);
    let step = from;
    while (step < end) {
      const earlyLoadsKw = this.load.pairKwAt(step);
      const lateLoadsKw = this.load.pairKwAt(step + 2);
      const earlyRenewablesKw = this.renewable.pairKwAt(step);
      const lateRenewablesKw = this.renewable.pairKwAt(step + 2);
      const outside =
        regime.outside(earlyLoadsKw, earlyRenewablesKw) | (regime.outside(lateLoadsKw, lateRenewablesKw) << 2);
      if (outside === 0 && end - step > 4) {
        loadSumsKw = f64x2.add(loadSumsKw, f64x2.add(earlyLoadsKw, lateLoadsKw));
        renewableSumsKw = f64x2.add(renewableSumsKw, f64x2.add(earlyRenewablesKw, lateRenewablesKw));
        step += 4;
        continue;
      }
      const count = ctz(outside | (1 << (end - step < 4 ? end - step : 4)));
      loadSumsKw = f64x2.add(loadSumsKw, sumOfFirst(count, earlyLoadsKw, lateLoadsKw));
      renewableSumsKw = f64x2.add(renewableSumsKw, sumOfFirst(count, earlyRenewablesKw, lateRenewablesKw));
      step += count;
      break;
    }
    const loadSumKw = this.loadSumKw + sumOfLanes(loadSumsKw);
    const renewableSumKw = this.renewableSumKw + sumOfLanes(renewableSumsKw);
    // The battery moves one way, so where it ends tells whether it went too far on the way.
    if (!regime.move.allows(regime.move.kwhAfter(loadSumKw, renewableSumKw, this.steps + step - from))) {
      this.passWhileBatteryAllows(from, step);
      return;
    }
    this.loadSumKw = loadSumKw;
    this.renewableSumKw = renewableSumKw;
    this.steps += step - from;
  }

  private passWhileBatteryAllows(from: i32, end: i32): void {
    const move = this.regime.move;
    let loadSumKw = this.loadSumKw;
    let renewableSumKw = this.renewableSumKw;
    let steps = this.steps;
    // The last step is known to go too far.
    for (let step = from; step < end - 1; step++) {
      const nextLoadSumKw = loadSumKw + this.load.kwAt(step);
      const nextRenewableSumKw = renewableSumKw + this.renewable.kwAt(step);
      if (!move.allows(move.kwhAfter(nextLoadSumKw, nextRenewableSumKw, steps + 1))) break;
      loadSumKw = nextLoadSumKw;
      renewableSumKw = nextRenewableSumKw;
      steps++;
    }
    this.loadSumKw = loadSumKw;
    this.renewableSumKw = renewableSumKw;
    this.steps = steps;
  }
}

/** Two partial sums of the first `count` of four values. Masks spare the branch that no processor could predict. */
function sumOfFirst(count: i32, early: v128, late: v128): v128 {
  const counts = f64x2.splat(count);
  return f64x2.add(v128.and(early, f64x2.lt(f64x2(0, 1), counts)), v128.and(late, f64x2.lt(f64x2(2, 3), counts)));
}

function sumOfLanes(lanes: v128): f64 {
  return f64x2.extract_lane(lanes, 0) + f64x2.extract_lane(lanes, 1);
}
