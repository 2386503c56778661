/** Stretches of time in minutes of the year: start, end, start, end and so on, ascending and without overlap. */
export type Periods = readonly number[];

export const ALWAYS: Periods = [-Infinity, Infinity];

/** Adds a period that starts no earlier than the last one does, and joins the two if they touch. */
export function appendPeriod(periods: number[], start: number, end: number): void {
  if (end <= start) return;
  const last = periods.length - 1;
  if (last > 0 && start <= periods[last]) periods[last] = Math.max(periods[last], end);
  else periods.push(start, end);
}

/** The time that lies in both. */
export function intersection(one: Periods, other: Periods): Periods {
  if (other === ALWAYS) return one;
  const both: number[] = [];
  for (let i = 0, j = 0; i < one.length && j < other.length;) {
    appendPeriod(both, Math.max(one[i], other[j]), Math.min(one[i + 1], other[j + 1]));
    if (one[i + 1] < other[j + 1]) i += 2;
    else j += 2;
  }
  return both;
}

/** The time that lies in either. */
export function union(one: Periods, other: Periods): Periods {
  const either: number[] = [];
  for (let i = 0, j = 0; i < one.length || j < other.length;) {
    if (j === other.length || (i < one.length && one[i] <= other[j])) appendPeriod(either, one[i++], one[i++]);
    else appendPeriod(either, other[j++], other[j++]);
  }
  return either;
}

/** Walks forward through periods and counts only the time inside them. */
export class PeriodCursor {
  private index = 0;
  /** The minute of the year that the cursor has reached. */
  now = -Infinity;

  constructor(private readonly periods: Periods) {}

  /** Goes to the first minute inside a period that is not before `minute`. It never goes back. */
  moveTo(minute: number): void {
    const { periods } = this;
    const earliest = Math.max(this.now, minute);
    while (this.index < periods.length && periods[this.index + 1] <= earliest) this.index += 2;
    this.now = this.index < periods.length ? Math.max(earliest, periods[this.index]) : Infinity;
  }

  /** The minutes inside periods from here to `end`. */
  minutesUntil(end: number): number {
    const { periods } = this;
    let minutes = 0;
    for (let i = this.index; i < periods.length && periods[i] < end; i += 2) {
      minutes += Math.max(0, Math.min(end, periods[i + 1]) - Math.max(this.now, periods[i]));
    }
    return minutes;
  }

  /** Goes ahead by `minutes`, but stops at the end of the present period; returns how far it came. */
  step(minutes: number): number {
    if (this.index >= this.periods.length) return minutes;
    const end = this.periods[this.index + 1];
    const taken = Math.min(minutes, end - this.now);
    this.moveTo(taken < minutes ? end : this.now + minutes);
    return taken;
  }

  /** Goes ahead by `minutes` inside periods. */
  skip(minutes: number): void {
    for (let left = minutes; left > 0;) left -= this.step(left);
  }
}
