import { Data } from './data.js';

/** A year of power: `scale` times a profile. */
export class Series {
  readonly steps: i32;
  private readonly scale: f64;
  private readonly values: Float32Array;

  constructor(mix: Data) {
    this.values = mix.floats32('values');
    this.scale = mix.number('scale');
    this.steps = this.values.length;
  }

  kwAt(step: i32): f64 {
    return this.scale * this.values[step];
  }

  /** Of a step and the next. Past the year's end it reads other memory, which the caller must ignore. */
  pairKwAt(step: i32): v128 {
    return f64x2.mul(
      f64x2.splat(this.scale),
      f64x2.promote_low_f32x4(v128.load64_zero(this.values.dataStart + 4 * step)),
    );
  }
}
