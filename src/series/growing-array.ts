/** Numbers of unknown count, kept outside the heap that the garbage collector copies. */
export class GrowingArray {
  private store = new Float64Array(4096);
  length = 0;

  push(value: number): void {
    if (this.length === this.store.length) {
      const larger = new Float64Array(2 * this.length);
      larger.set(this.store);
      this.store = larger;
    }
    this.store[this.length++] = value;
  }

  /** A view, not a copy. */
  values(): Float64Array {
    return this.store.subarray(0, this.length);
  }
}
