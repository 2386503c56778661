import { Bus } from './bus.js';
import { Regime } from './regime.js';
import { Series } from './series.js';

/** Finds how long a regime lasts. It only compares and adds, four steps at a time. */
export class Lookahead {
  /** How far the regime's battery has moved at the start of each hour passed, by hour of the day. */
  readonly moveAtHourKwh: Float64Array = new Float64Array(25);
  /** Of the steps passed. */
  private loadSumKw: f64 = 0;
  private renewableSumKw: f64 = 0;
  private steps: i32 = 0;

  constructor(
    private readonly bus: Bus,
    private readonly regime: Regime,
    private readonly load: Series,
    private readonly renewable: Series,
    private readonly stepsPerHour: i32,
  ) {}

  /**
   * How many steps from `from` on, and before `end` on the same day, lie within the regime.
   * `nextHour` is the hour of the day that begins next, at step `nextHourStart`.
   */
  stepsWithin(from: i32, end: i32, nextHour: i32, nextHourStart: i32): i32 {
    this.loadSumKw = this.renewableSumKw = 0;
    this.steps = 0;
    for (let hour = nextHour, hourStart = nextHourStart; from + this.steps < end; hourStart += this.stepsPerHour) {
      this.moveAtHourKwh[hour++] = this.pass(from + this.steps, hourStart < end ? hourStart : end);
      if (from + this.steps < hourStart) break;
    }
    return this.steps;
  }

  /** Sets the bus's inputs to their means over the steps just found. */
  setMeanInputs(): void {
    this.bus.setInputs(this.loadSumKw / this.steps, this.renewableSumKw / this.steps);
  }

  /** Passes the steps before `end` that lie within the regime, and returns how far the battery has moved in all. */
  private pass(from: i32, end: i32): f64 {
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
    const moveKwh = regime.moveKwh(loadSumKw, renewableSumKw, this.steps + step - from);
    if (!regime.allowsMove(moveKwh)) return this.passWhileBatteryAllows(from, step);
    this.loadSumKw = loadSumKw;
    this.renewableSumKw = renewableSumKw;
    this.steps += step - from;
    return moveKwh;
  }

  private passWhileBatteryAllows(from: i32, end: i32): f64 {
    const regime = this.regime;
    let loadSumKw = this.loadSumKw;
    let renewableSumKw = this.renewableSumKw;
    let steps = this.steps;
    // The last step is known to go too far.
    for (let step = from; step < end - 1; step++) {
      const nextLoadSumKw = loadSumKw + this.load.kwAt(step);
      const nextRenewableSumKw = renewableSumKw + this.renewable.kwAt(step);
      if (!regime.allowsMove(regime.moveKwh(nextLoadSumKw, nextRenewableSumKw, steps + 1))) break;
      loadSumKw = nextLoadSumKw;
      renewableSumKw = nextRenewableSumKw;
      steps++;
    }
    this.loadSumKw = loadSumKw;
    this.renewableSumKw = renewableSumKw;
    this.steps = steps;
    return regime.moveKwh(loadSumKw, renewableSumKw, steps);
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
