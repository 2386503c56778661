import { Data } from './data.js';

/** A year of power: `scale` times a profile. */
export class Series {
  private readonly scale: f64;
  private readonly values: Float32Array;

  constructor(mix: Data) {
    this.values = mix.floats32('values');
    this.scale = mix.number('scale');
  }

  kwAt(step: i32): f64 {
    return this.scale * this.values[step];
  }
}
