import { Data } from './data.js';

/** A value that holds for stretches of steps, as ../schedule.ts lays it out. It is read forwards only. */
export class Schedule {
  value: f64 = 0;
  /** The first step at which `value` no longer holds. */
  end: i32 = 0;
  private readonly ends: Float32Array;
  private readonly values: Float32Array;
  private next: i32 = 0;

  constructor(schedule: Data) {
    this.ends = schedule.floats32('ends');
    this.values = schedule.floats32('values');
  }

  /** Moves on to a step, and returns the earlier of `end` and its own. */
  seek(step: i32, end: i32): i32 {
    while (this.end <= step) {
      this.value = this.values[this.next];
      this.end = this.ends[this.next++] as i32;
    }
    return this.end < end ? this.end : end;
  }

  /** How many steps from the one last sought until `end` have the value 0. Those past the year's end count. */
  stepsAtZero(step: i32, end: i32): i32 {
    let steps = end - step;
    for (let index = this.next - 1, from = step; from < end && index < this.ends.length; index++) {
      const to = this.ends[index] < (end as f32) ? (this.ends[index] as i32) : end;
      if (this.values[index] !== 0) steps -= to - from;
      from = to;
    }
    return steps;
  }
}
