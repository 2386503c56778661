/** The damage of one half cycle, from its depth (0 to 1) and its mean C-rate in 1/h. */
export type HalfCycleDamage = (depth: number, cRate: number) => number;

const MAX_OPEN_TURNS = 256;
/** Ranges this close are equal, so that rounding never decides when a cycle closes. */
const SAME_DEPTH = 1e-7;

/**
 * Counts cycles as they close, by three-point rainflow counting (ASTM E1049), and sums their damage.
 * A small cycle on top of a deep one thus leaves the deep one whole.
 */
export class RainflowCounter {
  private damage = 0;
  private open = 0;
  private readonly socs = new Float64Array(MAX_OPEN_TURNS);
  private readonly travels = new Float64Array(MAX_OPEN_TURNS);
  private readonly hours = new Float64Array(MAX_OPEN_TURNS);

  constructor(private readonly halfCycleDamage: HalfCycleDamage) {}

  /** Adds a turning point. `activeHours` is the running sum of time with current, so rests do not lower the C-rate. */
  turn(soc: number, activeHours: number): void {
    if (this.open === MAX_OPEN_TURNS) this.closeAll();
    const { socs, travels } = this;
    const last = this.open++;
    socs[last] = soc;
    travels[last] = last === 0 ? 0 : travels[last - 1] + Math.abs(soc - socs[last - 1]);
    this.hours[last] = activeHours;
    this.closeCycles();
  }

  /** Counts what is still open as half cycles, and keeps only the last turning point. */
  closeAll(): void {
    if (this.open === 0) return;
    for (let turn = 1; turn < this.open; turn++) this.count(turn, 1);
    this.move(this.open - 1, 0);
    this.open = 1;
  }

  /** The damage since the last call. */
  takeDamage(): number {
    const { damage } = this;
    this.damage = 0;
    return damage;
  }

  private closeCycles(): void {
    const { socs } = this;
    while (this.open >= 3) {
      const last = this.open - 1;
      if (Math.abs(socs[last] - socs[last - 1]) < Math.abs(socs[last - 1] - socs[last - 2]) - SAME_DEPTH) return;
      if (last === 2) {
        this.count(1, 1);
        this.move(1, 0);
        this.move(2, 1);
        this.open = 2;
      } else {
        this.count(last - 1, 2);
        this.move(last, last - 2);
        this.open -= 2;
      }
    }
  }

  private count(end: number, halfCycles: number): void {
    const hours = this.hours[end] - this.hours[end - 1];
    if (hours <= 0) return;
    const depth = Math.abs(this.socs[end] - this.socs[end - 1]);
    this.damage += halfCycles * this.halfCycleDamage(depth, (this.travels[end] - this.travels[end - 1]) / hours);
  }

  private move(from: number, to: number): void {
    this.socs[to] = this.socs[from];
    this.travels[to] = this.travels[from];
    this.hours[to] = this.hours[from];
  }
}
