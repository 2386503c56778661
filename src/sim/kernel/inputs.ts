import { Data } from './data.js';
import { Watched } from './watched.js';

/** More than the share of its inputs by which a net load in 32 bits can be off. */
const ROUGH_SHARE: f64 = 1e-6;

/**
 * Load and renewables side by side, with the two things that the shortcuts ask of them: sums, and where the net load
 * leaves a range. It reads a little past the year's end, and ignores what it finds there.
 */
export class Inputs {
  /** All steps asked for lie in this day, or at its end. */
  day: i32 = 0;
  /** Of both, in this order. */
  private readonly scales: v128;
  /** The addresses of the profiles, which the host keeps in place while the walk lasts. */
  readonly loads: i32;
  readonly renewables: i32;
  readonly loadScale: f64;
  readonly renewableScale: f64;
  /** The addresses of what ../running-sums.ts makes. */
  private readonly loadSums: i32;
  private readonly renewableSums: i32;
  /** No step's load and renewables add up to more. */
  private readonly largestKw: f64;
  /** V8 would build a constant anew at every use. */
  private readonly lanes: v128 = i32x4(0, 1, 2, 3);

  constructor(load: Data, renewable: Data) {
    const loadScale = load.number('scale');
    const renewableScale = renewable.number('scale');
    this.loads = load.floats32('values').dataStart as i32;
    this.renewables = renewable.floats32('values').dataStart as i32;
    this.loadSums = load.floats64('sums').dataStart as i32;
    this.renewableSums = renewable.floats64('sums').dataStart as i32;
    this.loadScale = loadScale;
    this.renewableScale = renewableScale;
    this.scales = f64x2(loadScale, renewableScale);
    this.largestKw = loadScale * load.number('ceiling') + renewableScale * renewable.number('ceiling');
  }

  loadKwAt(step: i32): f64 {
    return this.loadScale * f32.load(this.loads + 4 * step);
  }

  renewableKwAt(step: i32): f64 {
    return this.renewableScale * f32.load(this.renewables + 4 * step);
  }

  /** Added up in the order of `Bus.setInputs`, so that both round alike. */
  netKwAt(step: i32, offsetKw: f64): f64 {
    return this.loadKwAt(step) + offsetKw - this.renewableKwAt(step);
  }

  /** Both profiles' sums from the start of the day up to a step. */
  markAt(step: i32): v128 {
    const at = 8 * ((step >> 2) + this.day);
    const marks = v128.load64_lane(this.renewableSums + at, v128.load64_zero(this.loadSums + at, 0), 1);
    // Masks spare the branches that no processor could predict.
    const passed = i32x4.lt_s(this.lanes, i32x4.splat(step & 3));
    const loads = v128.and(passed, v128.load(this.loads + 4 * (step & ~3), 0));
    const renewables = v128.and(passed, v128.load(this.renewables + 4 * (step & ~3), 0));
    const early = i32x4.shuffle(loads, renewables, 0, 4, 1, 5);
    const first = f64x2.promote_low_f32x4(early);
    const second = f64x2.promote_low_f32x4(i64x2.shuffle(early, early, 1, 1));
    const third = f64x2.promote_low_f32x4(i32x4.shuffle(loads, renewables, 2, 6, 3, 7));
    return f64x2.add(marks, f64x2.add(f64x2.add(first, second), third));
  }

  /** The sums of both powers over the steps between two marks. */
  sumsKw(fromMark: v128, toMark: v128): v128 {
    return f64x2.mul(this.scales, f64x2.sub(toMark, fromMark));
  }

  /**
   * The first step before `end` that may lie outside a range, by 32-bit sums of sixteen steps at a time.
   * The range is of the load times a weight, less the renewables times another, plus the offset.
   */
  firstInDoubt(from: i32, end: i32, loadWeight: f64, renewableWeight: f64, offsetKw: f64, range: Watched): i32 {
    // V8 lifts no read out of a loop.
    const loads = this.loads;
    const renewables = this.renewables;
    const loadScales = f32x4.splat((loadWeight * this.loadScale) as f32);
    const renewableScales = f32x4.splat((renewableWeight * this.renewableScale) as f32);
    const doubtKw = ROUGH_SHARE * (loadWeight * this.largestKw + Math.abs(offsetKw));
    const lows = f32x4.splat((range.above - offsetKw + doubtKw) as f32);
    const highs = f32x4.splat((range.upTo - offsetKw - doubtKw) as f32);
    let step = from;
    let doubts: i32;
    // With a second way out, V8 would move the lines above into the loop.
    do {
      const load = loads + 4 * step;
      const renewable = renewables + 4 * step;
      const a = inDoubt(v128.load(load, 0), v128.load(renewable, 0), loadScales, renewableScales, lows, highs);
      const b = inDoubt(v128.load(load, 16), v128.load(renewable, 16), loadScales, renewableScales, lows, highs);
      const c = inDoubt(v128.load(load, 32), v128.load(renewable, 32), loadScales, renewableScales, lows, highs);
      const d = inDoubt(v128.load(load, 48), v128.load(renewable, 48), loadScales, renewableScales, lows, highs);
      doubts = i8x16.bitmask(i8x16.narrow_i16x8_s(i16x8.narrow_i32x4_s(a, b), i16x8.narrow_i32x4_s(c, d)));
      step += 16;
    } while ((doubts | ((end - step - 1) >> 31)) === 0);
    step += ctz(doubts | (1 << 16)) - 16;
    return step < end ? step : end;
  }
}

function inDoubt(
  loads: v128,
  renewables: v128,
  loadScales: v128,
  renewableScales: v128,
  lows: v128,
  highs: v128,
): v128 {
  const netsKw = f32x4.sub(f32x4.mul(loads, loadScales), f32x4.mul(renewables, renewableScales));
  return v128.or(f32x4.le(netsKw, lows), f32x4.le(highs, netsKw));
}

export function loadOf(both: v128): f64 {
  return f64x2.extract_lane(both, 0);
}

export function renewableOf(both: v128): f64 {
  return f64x2.extract_lane(both, 1);
}

export function netSumKw(sumsKw: v128, offsetKw: f64, steps: f64): f64 {
  return loadOf(sumsKw) + offsetKw * steps - renewableOf(sumsKw);
}

/** A profile's values at a step and the next. */
export function pairAt(address: i32, step: i32): v128 {
  return f64x2.promote_low_f32x4(v128.load64_zero(address + 4 * step, 0));
}
