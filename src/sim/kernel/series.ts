import { Data } from './data.js';

/** A year of power: `scale` times a profile. */
export class Series {
  readonly steps: i32;
  readonly scale: f64;
  private readonly values: Float32Array;

  constructor(mix: Data) {
    this.values = mix.floats32('values');
    this.scale = mix.number('scale');
    this.steps = this.values.length;
  }

  kwAt(step: i32): f64 {
    return this.scale * this.values[step];
  }

  get address(): i32 {
    return this.values.dataStart as i32;
  }
}

/** A profile's values at a step and the next. Past the year's end it reads other memory, which the caller must ignore. */
export function pairAt(address: i32, step: i32): v128 {
  return f64x2.promote_low_f32x4(v128.load64_zero(address + 4 * step, 0));
}

/** The two after those. */
export function nextPairAt(address: i32, step: i32): v128 {
  return f64x2.promote_low_f32x4(v128.load64_zero(address + 4 * step, 8));
}
