const MAX_OPEN_TURNS = 256;
/** Ranges this close are equal, so that rounding never decides when a cycle closes. */
const SAME_DEPTH: f64 = 1e-7;

/**
 * Counts cycles as they close, by three-point rainflow counting (ASTM E1049), and sums their damage.
 * A small cycle on top of a deep one thus leaves the deep one whole.
 */
export class RainflowCounter {
  private damage: f64 = 0;
  private open: i32 = 0;
  private readonly socs: Float64Array = new Float64Array(MAX_OPEN_TURNS);
  private readonly travels: Float64Array = new Float64Array(MAX_OPEN_TURNS);
  private readonly hours: Float64Array = new Float64Array(MAX_OPEN_TURNS);

  /** The damage of a half cycle follows from its depth (0 to 1) and its mean C-rate in 1/h. */
  constructor(private readonly halfCycleDamage: (depth: f64, cRate: f64) => f64) {}

  /** Adds a turning point. `activeHours` is the running sum of time with current, so rests do not lower the C-rate. */
  turn(soc: f64, activeHours: f64): void {
    if (this.open === MAX_OPEN_TURNS) this.closeAll();
    const last = this.open++;
    this.socs[last] = soc;
    this.travels[last] = last === 0 ? 0 : this.travels[last - 1] + this.rangeTo(last);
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
  takeDamage(): f64 {
    const damage = this.damage;
    this.damage = 0;
    return damage;
  }

  private rangeTo(turn: i32): f64 {
    return Math.abs(this.socs[turn] - this.socs[turn - 1]);
  }

  private closeCycles(): void {
    while (this.open >= 3) {
      const last = this.open - 1;
      if (this.rangeTo(last) < this.rangeTo(last - 1) - SAME_DEPTH) return;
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

  private count(end: i32, halfCycles: f64): void {
    const hours = this.hours[end] - this.hours[end - 1];
    if (hours <= 0) return;
    const cRate = (this.travels[end] - this.travels[end - 1]) / hours;
    this.damage += halfCycles * this.halfCycleDamage(this.rangeTo(end), cRate);
  }

  private move(from: i32, to: i32): void {
    this.socs[to] = this.socs[from];
    this.travels[to] = this.travels[from];
    this.hours[to] = this.hours[from];
  }
}
