const FIELDS = 3;

/**
 * The runs of one device, in the order of time. In each it plays its cycle over and over until the time is up.
 * They are packed into one array because a village has millions.
 */
export class Runs {
  count = 0;
  private values: Float64Array;

  constructor(expectedCount: number) {
    this.values = new Float64Array(FIELDS * Math.max(1, Math.ceil(expectedCount)));
  }

  add(start: number, minutes: number, stretch: number): void {
    const offset = FIELDS * this.count++;
    if (offset === this.values.length) this.grow();
    this.values[offset] = start;
    this.values[offset + 1] = minutes;
    this.values[offset + 2] = stretch;
  }

  private grow(): void {
    const larger = new Float64Array(2 * this.values.length);
    larger.set(this.values);
    this.values = larger;
  }

  /** In minutes of the year. It may lie outside the year, which is a circle. */
  start(run: number): number {
    return this.values[FIELDS * run];
  }

  /** 0 for a run that was left out. */
  minutes(run: number): number {
    return this.values[FIELDS * run + 1];
  }

  /** Every phase lasts this many times as long as in the data. */
  stretch(run: number): number {
    return this.values[FIELDS * run + 2];
  }

  setMinutes(run: number, minutes: number): void {
    this.values[FIELDS * run + 1] = minutes;
  }
}
