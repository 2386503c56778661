import { Bus } from './bus.js';
import { outsideRange } from './compare.js';
import { Regime } from './regime.js';
import { nextPairAt, pairAt, Series } from './series.js';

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
    private readonly bus: Bus,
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
    // V8 lifts no read out of a loop, and most of a year is spent in this one.
    const loads = this.load.address;
    const renewables = this.renewable.address;
    const loadScales = f64x2.splat(this.load.scale);
    const renewableScales = f64x2.splat(this.renewable.scale);
    const offsetsKw = f64x2.splat(this.bus.offsetKw);
    const aboveKw = f64x2.splat(regime.net.above);
    const upToKw = f64x2.splat(regime.net.upTo);
    const guarded = regime.guarded;
    let loadSumsKw = f64x2.splat(0);
    let renewableSumsKw = f64x2.splat(0);
    let step = from;
    for (;;) {
      const earlyLoadsKw = f64x2.mul(loadScales, pairAt(loads, step));
      const lateLoadsKw = f64x2.mul(loadScales, nextPairAt(loads, step));
      const earlyRenewablesKw = f64x2.mul(renewableScales, pairAt(renewables, step));
      const lateRenewablesKw = f64x2.mul(renewableScales, nextPairAt(renewables, step));
      let early = outsideRange(f64x2.sub(f64x2.add(earlyLoadsKw, offsetsKw), earlyRenewablesKw), aboveKw, upToKw);
      let late = outsideRange(f64x2.sub(f64x2.add(lateLoadsKw, offsetsKw), lateRenewablesKw), aboveKw, upToKw);
      if (guarded) {
        early = v128.or(early, regime.outsideGuards(earlyLoadsKw, earlyRenewablesKw));
        late = v128.or(late, regime.outsideGuards(lateLoadsKw, lateRenewablesKw));
      }
      if (i64x2.bitmask(v128.or(early, late)) !== 0 || step >= end - 4) {
        const outside = i64x2.bitmask(early) | (i64x2.bitmask(late) << 2);
        const count = ctz(outside | (1 << (end - step < 4 ? end - step : 4)));
        loadSumsKw = f64x2.add(loadSumsKw, sumOfFirst(count, earlyLoadsKw, lateLoadsKw));
        renewableSumsKw = f64x2.add(renewableSumsKw, sumOfFirst(count, earlyRenewablesKw, lateRenewablesKw));
        step += count;
        break;
      }
      loadSumsKw = f64x2.add(loadSumsKw, f64x2.add(earlyLoadsKw, lateLoadsKw));
      renewableSumsKw = f64x2.add(renewableSumsKw, f64x2.add(earlyRenewablesKw, lateRenewablesKw));
      step += 4;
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
