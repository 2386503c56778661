/**
 * A quantity that remembers what it was compared with. As long as it stays above `above` and at most `upTo`,
 * every comparison comes out the same, and so does every decision that rests on them.
 */
export class Watched {
  value: f64 = 0;
  above: f64 = 0;
  upTo: f64 = 0;

  reset(value: f64): void {
    this.value = value;
    this.above = -Infinity;
    this.upTo = Infinity;
  }

  exceeds(threshold: f64): boolean {
    if (this.value > threshold) {
      if (threshold > this.above) this.above = threshold;
      return true;
    }
    if (threshold < this.upTo) this.upTo = threshold;
    return false;
  }

  /** For a decision that rests on the very value. */
  pin(): void {
    this.above = this.upTo = this.value;
  }

  /** How many steps are sure to begin within the bounds, if each moves it by `leastMove` to `mostMove`. */
  stepsWithin(leastMove: f64, mostMove: f64, atMost: i32): i32 {
    let steps: f64 = atMost;
    if (mostMove > 0 && steps * mostMove > this.upTo - this.value)
      steps = Math.floor((this.upTo - this.value) / mostMove);
    if (leastMove < 0 && steps * leastMove < this.above - this.value)
      steps = Math.floor((this.above - this.value) / leastMove);
    return steps as i32;
  }
}
