import { litresPerKwHourAt, type GensetSpec } from '../components/genset.js';
import { sharedLoad } from '../components/part-load.js';

/** Every combination of sets is compared, and there are 2^n. */
export const MAX_GENSETS = 8;

/** Gensets that run together. */
interface Crew {
  /** Bit i stands for set i. */
  readonly mask: number;
  readonly members: readonly number[];
  readonly minKw: number;
  readonly ratedKw: number;
  /** Outputs between those two at which a member's fuel curve bends. */
  readonly bendsKw: readonly number[];
}

/** The crew to run for any need above `fromKw`, up to and including `toKw`. */
interface Assignment {
  readonly crew: Crew;
  readonly fromKw: number;
  toKw: number;
}

function crewOf(sets: readonly GensetSpec[], mask: number): Crew {
  const members = sets.map((_, index) => index).filter((index) => mask & (1 << index));
  const minKw = members.reduce((sum, index) => sum + sets[index].minLoad * sets[index].ratedKw, 0);
  const ratedKw = members.reduce((sum, index) => sum + sets[index].ratedKw, 0);
  const bendsKw = members.flatMap((index) => {
    const { minLoad, fuelCurve } = sets[index];
    const bends = [...fuelCurve.loads].filter((load) => load > minLoad && load < 1);
    return bends.map((load) => minKw + ((ratedKw - minKw) * (load - minLoad)) / (1 - minLoad));
  });
  return { mask, members, minKw, ratedKw, bendsKw };
}

function costPerHour(sets: readonly GensetSpec[], crew: Crew, needKw: number): number {
  const outputKw = Math.min(crew.ratedKw, Math.max(crew.minKw, needKw));
  return crew.members.reduce((sum, index) => {
    const set = sets[index];
    const litres =
      set.ratedKw * litresPerKwHourAt(set.fuelCurve, sharedLoad(set.minLoad, outputKw, crew.minKw, crew.ratedKw));
    return sum + litres * set.costPerLitre + set.costPerHour;
  }, 0);
}

const differs = (a: number, b: number): boolean => Math.abs(a - b) > 1e-9 * Math.max(Math.abs(a), Math.abs(b));

/** Says which sets are the cheapest to run for a need, from tables that it builds on first use. */
export class Commitment {
  private readonly crews: readonly Crew[];
  /** Between two neighbours, every crew's cost is a straight line. */
  private readonly needsKw: readonly number[];
  private readonly costsByMask: readonly (readonly number[])[];
  private readonly tables: (readonly Assignment[] | undefined)[];

  /** A need up to `negligibleKw` above a crew's rating starts no further set. */
  constructor(
    private readonly sets: readonly GensetSpec[],
    private readonly negligibleKw: number,
  ) {
    this.crews = Array.from({ length: 1 << sets.length }, (_, mask) => crewOf(sets, mask));
    const corners = this.crews.flatMap((crew) => [crew.minKw, crew.ratedKw, ...crew.bendsKw]);
    this.needsKw = [...new Set(corners)].sort((a, b) => a - b);
    this.costsByMask = this.crews.map((crew) => this.needsKw.map((needKw) => costPerHour(sets, crew, needKw)));
    this.tables = new Array<undefined>(1 << (2 * sets.length)).fill(undefined);
  }

  /** Assignments by ascending need. Locked sets must go on running; between equals, running sets are preferred. */
  table(lockedMask: number, runningMask: number): readonly Assignment[] {
    return (this.tables[(lockedMask << this.sets.length) | runningMask] ??= this.buildTable(lockedMask, runningMask));
  }

  private buildTable(lockedMask: number, runningMask: number): Assignment[] {
    const starts = (crew: Crew): number => this.crews[crew.mask & ~runningMask].members.length;
    const allowed = this.crews
      .filter((crew) => (crew.mask & lockedMask) === lockedMask)
      .sort((a, b) => (differs(a.ratedKw, b.ratedKw) ? a.ratedKw - b.ratedKw : starts(a) - starts(b)));
    const table: Assignment[] = [{ crew: this.crews[lockedMask], fromKw: -Infinity, toKw: this.negligibleKw }];
    const assign = (crew: Crew, upToKw: number): void => {
      const last = table[table.length - 1];
      if (last.crew === crew) last.toKw = upToKw + this.negligibleKw;
      else table.push({ crew, fromKw: last.toKw, toKw: upToKw + this.negligibleKw });
    };
    for (let upper = 1; upper < this.needsKw.length; upper++) {
      const able = allowed.filter((crew) => crew.ratedKw >= this.needsKw[upper]);
      this.assignCheapest(able, upper, assign);
    }
    assign(this.crews[this.crews.length - 1], Infinity);
    return table;
  }

  /** Follows the lowest of the crews' cost lines across one interval of need. */
  private assignCheapest(crews: Crew[], upper: number, assign: (crew: Crew, upToKw: number) => void): void {
    const [lowKw, highKw] = [this.needsKw[upper - 1], this.needsKw[upper]];
    const atLow = (crew: Crew): number => this.costsByMask[crew.mask][upper - 1];
    const atHigh = (crew: Crew): number => this.costsByMask[crew.mask][upper];
    let best = crews.reduce((a, b) => (differs(atLow(a), atLow(b)) && atLow(b) < atLow(a) ? b : a));
    for (let reached = 0; ;) {
      let next: Crew | undefined;
      let crossing = 1;
      for (const crew of crews) {
        if (atHigh(crew) >= atHigh(best) || !differs(atHigh(crew), atHigh(best))) continue;
        const lead = Math.max(0, atLow(crew) - atLow(best));
        const share = lead / (lead + atHigh(best) - atHigh(crew));
        if (share < crossing) [next, crossing] = [crew, share];
      }
      if (!next) break;
      if (crossing > reached) assign(best, lowKw + crossing * (highKw - lowKw));
      reached = Math.max(reached, crossing);
      best = next;
    }
    assign(best, highKw);
  }
}
