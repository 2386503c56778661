import { Bus } from './bus.js';
import { outsideRange } from './compare.js';
import { Inputs, pairAt } from './inputs.js';
import { the } from './once.js';
import { Regime } from './regime.js';

/** The battery is looked at this often, so that the search for a range's end does not run far past its limit. */
const STEPS_PER_LOOK: i32 = 96;

/** Finds how long a regime lasts. It only compares and adds. */
export class Lookahead {
  /** Where the regime begins, and the sums of its inputs. */
  mark: v128 = f64x2.splat(0);
  sumsKw: v128 = f64x2.splat(0);
  /** Where the last one ended, which is mostly where the next begins. */
  private endMark: v128 = f64x2.splat(0);
  private end: i32 = -1;

  private get bus(): Bus {
    return the<Bus>();
  }

  private get regime(): Regime {
    return the<Regime>();
  }

  private get inputs(): Inputs {
    return the<Inputs>();
  }

  beginDay(day: i32): void {
    this.inputs.day = day;
    this.end = -1;
  }

  /**
   * How many steps from `from` on, and before `end` on the same day, lie within the regime, whose range holds the first.
   * If they are `fewest` or more, it sums them.
   */
  stepsWithin(from: i32, end: i32, fewest: i32): i32 {
    const move = this.regime.move;
    let step = from + 1;
    let look = from;
    do {
      const first = look === from;
      look = step + STEPS_PER_LOOK < end ? step + STEPS_PER_LOOK : end;
      step = this.endOfRange(step, look);
      if (step - from < fewest) break;
      if (first) this.mark = from === this.end ? this.endMark : this.inputs.markAt(from);
      // The battery moves one way, so where it ends tells whether it went too far on the way.
      const moveKwh = this.moveKwhAfter(from, step - from);
      if (!move.allows(moveKwh)) return this.stepsWhileBatteryAllows(from, step - from, moveKwh);
    } while (step === look && step < end);
    return step - from;
  }

  private endOfRange(from: i32, end: i32): i32 {
    const inputs = this.inputs;
    const net = this.regime.net;
    const offsetKw = this.bus.offsetKw;
    const step = inputs.firstInDoubt(from, end, 1, 1, offsetKw, net);
    if (this.regime.guarded) return this.firstOutside(this.firstInDoubtOfGuards(from, step), end);
    if (step === end) return end;
    const netKw = inputs.netKwAt(step, offsetKw);
    // One test for both sides, which a processor can predict.
    return (netKw - net.above) * (net.upTo - netKw) < 0 ? step : this.firstOutside(step, end);
  }

  private firstInDoubtOfGuards(from: i32, end: i32): i32 {
    const bus = this.bus;
    const step = this.inputs.firstInDoubt(from, end, 1, 0, 0, this.regime.load);
    if (!bus.hasReserve) return step;
    const loadWeight = 1 + bus.reserveLoadShare;
    const renewableWeight = 1 - bus.reserveRenewableShare;
    const offsetKw = bus.offsetKw + bus.reserveKw;
    return this.inputs.firstInDoubt(from, step, loadWeight, renewableWeight, offsetKw, this.regime.required);
  }

  /** By the very sums of the plain walk, two steps at a time. */
  private firstOutside(from: i32, end: i32): i32 {
    const regime = this.regime;
    const loads = this.inputs.loads;
    const renewables = this.inputs.renewables;
    const loadScales = f64x2.splat(this.inputs.loadScale);
    const renewableScales = f64x2.splat(this.inputs.renewableScale);
    const offsetsKw = f64x2.splat(this.bus.offsetKw);
    const aboveKw = f64x2.splat(regime.net.above);
    const upToKw = f64x2.splat(regime.net.upTo);
    for (let step = from; step < end; step += 2) {
      const loadsKw = f64x2.mul(loadScales, pairAt(loads, step));
      const renewablesKw = f64x2.mul(renewableScales, pairAt(renewables, step));
      const netsKw = f64x2.sub(f64x2.add(loadsKw, offsetsKw), renewablesKw);
      let outside = outsideRange(netsKw, aboveKw, upToKw);
      if (regime.guarded) outside = v128.or(outside, regime.outsideGuards(loadsKw, renewablesKw, netsKw));
      if (i64x2.bitmask(outside) !== 0) return step + ctz(i64x2.bitmask(outside));
    }
    return end;
  }

  private moveKwhAfter(from: i32, steps: i32): f64 {
    const endMark = this.inputs.markAt(from + steps);
    const sumsKw = this.inputs.sumsKw(this.mark, endMark);
    this.end = from + steps;
    this.endMark = endMark;
    this.sumsKw = sumsKw;
    return this.regime.move.kwhAfter(sumsKw, steps);
  }

  /** Closes in on the battery's last step by false position. */
  private stepsWhileBatteryAllows(from: i32, tooMany: i32, tooFarKwh: f64): i32 {
    const move = this.regime.move;
    if (!move.allows(0)) return 0;
    const limitKwh = tooFarKwh > 0 ? move.maxKwh : move.minKwh;
    let allowed = 0;
    let allowedKwh: f64 = 0;
    let allowedSumsKw = this.sumsKw;
    while (tooMany - allowed > 1) {
      const share = (limitKwh - allowedKwh) / (tooFarKwh - allowedKwh);
      let steps = allowed + ((share * (tooMany - allowed)) as i32);
      steps = steps <= allowed ? allowed + 1 : steps >= tooMany ? tooMany - 1 : steps;
      const moveKwh = this.moveKwhAfter(from, steps);
      if (move.allows(moveKwh)) {
        allowed = steps;
        allowedKwh = moveKwh;
        allowedSumsKw = this.sumsKw;
      } else {
        tooMany = steps;
        tooFarKwh = moveKwh;
      }
    }
    this.sumsKw = allowedSumsKw;
    return allowed;
  }
}
