const MAX_OPEN_TURNS = 256;
/** Ranges this close are equal, so that rounding never decides when a cycle closes. */
const SAME_DEPTH: f64 = 1e-7;

/** A turning point. The way travelled and the time with current are running sums. */
class Turn {
  soc: f64 = 0;
  travel: f64 = 0;
  hours: f64 = 0;
  /** Its place in a list that keeps its links, so that a walk soon allocates no more. */
  later: Turn | null = null;

  constructor(readonly earlier: Turn | null) {}
}

/**
 * Counts cycles as they close, by three-point rainflow counting (ASTM E1049), and sums their damage.
 * A small cycle on top of a deep one thus leaves the deep one whole.
 */
export class RainflowCounter {
  private damage: f64 = 0;
  private open: i32 = 0;
  private readonly first: Turn = new Turn(null);
  private last: Turn = this.first;

  /** The damage of a half cycle follows from its depth (0 to 1) and its mean C-rate in 1/h. */
  constructor(private readonly halfCycleDamage: (depth: f64, cRate: f64) => f64) {}

  /** Adds a turning point. `activeHours` is the running sum of time with current, so rests do not lower the C-rate. */
  turn(soc: f64, activeHours: f64): void {
    if (this.open === MAX_OPEN_TURNS) this.closeAll();
    let turn = this.first;
    let travel: f64 = 0;
    if (this.open > 0) {
      travel = this.last.travel + Math.abs(soc - this.last.soc);
      const last = this.closeCycles(soc);
      const later = last.later;
      turn = later ? later : new Turn(last);
      last.later = turn;
    }
    turn.soc = soc;
    turn.travel = travel;
    turn.hours = activeHours;
    this.last = turn;
    this.open++;
  }

  /** Counts what is still open as half cycles, and keeps only the last turning point. */
  closeAll(): void {
    if (this.open === 0) return;
    let end = this.last;
    for (let start = end.earlier; start; start = end.earlier) {
      this.count(start, end, 1);
      end = start;
    }
    this.keepOnly(this.last);
  }

  /** The damage since the last call. */
  takeDamage(): f64 {
    const damage = this.damage;
    this.damage = 0;
    return damage;
  }

  /** Counts the cycles that the way to a level closes, and returns the last turning point that stays open. */
  private closeCycles(soc: f64): Turn {
    let end = this.last;
    for (let start = end.earlier; start; start = end.earlier) {
      if (Math.abs(soc - end.soc) < Math.abs(end.soc - start.soc) - SAME_DEPTH) break;
      const before = start.earlier;
      this.count(start, end, before ? 2 : 1);
      if (!before) return this.keepOnly(end);
      end = before;
      this.open -= 2;
    }
    return end;
  }

  private count(start: Turn, end: Turn, halfCycles: f64): void {
    const hours = end.hours - start.hours;
    if (hours <= 0) return;
    this.damage +=
      halfCycles * this.halfCycleDamage(Math.abs(end.soc - start.soc), (end.travel - start.travel) / hours);
  }

  private keepOnly(turn: Turn): Turn {
    const first = this.first;
    first.soc = turn.soc;
    first.travel = turn.travel;
    first.hours = turn.hours;
    this.open = 1;
    return (this.last = first);
  }
}
