import { litresPerKwHourAt, type GensetSpec } from '../components/genset.js';
import { memberLoad, type Assignment, type Commitment, type Crew } from './commitment.js';
import type { GensetTotals } from './system.js';

class Genset implements GensetTotals {
  outputKwh = 0;
  fuelLitres = 0;
  runHours = 0;
  starts = 0;
  /** Steps that it must still run, the present one included. */
  lockedSteps = 0;

  constructor(
    readonly spec: GensetSpec,
    readonly minRunSteps: number,
  ) {}
}

/** The state of all gensets within a year, which they begin at rest. */
export class Fleet {
  crew: Crew;
  private readonly sets: readonly Genset[];
  private lockedMask = 0;
  private table: readonly Assignment[];

  constructor(
    specs: readonly GensetSpec[],
    private readonly commitment: Commitment,
    stepMinutes: number,
  ) {
    this.sets = specs.map((spec) => new Genset(spec, Math.ceil(spec.minRunMinutes / stepMinutes)));
    this.crew = commitment.crews[0];
    this.table = commitment.table(0, 0);
  }

  get totals(): GensetTotals[] {
    return this.sets.map(({ outputKwh, fuelLitres, runHours, starts }) => ({
      outputKwh,
      fuelLitres,
      runHours,
      starts,
    }));
  }

  /** Steps until the first minimum run time ends, or `atMost`. */
  stepsUntilUnlock(atMost: number): number {
    if (this.lockedMask === 0) return atMost;
    let steps = atMost;
    for (const { lockedSteps } of this.sets) if (lockedSteps > 0 && lockedSteps < steps) steps = lockedSteps;
    return steps;
  }

  assignmentFor(needKw: number): Assignment {
    const { table } = this;
    let index = 0;
    while (needKw > table[index].toKw) index++;
    return table[index];
  }

  /** Starts and stops sets so that this crew runs. */
  run(crew: Crew): void {
    if (crew === this.crew) return;
    for (const index of crew.members) {
      if (this.crew.mask & (1 << index)) continue;
      const set = this.sets[index];
      set.starts++;
      set.fuelLitres += set.spec.startLitres;
      set.lockedSteps = set.minRunSteps;
      if (set.minRunSteps > 0) this.lockedMask |= 1 << index;
    }
    this.crew = crew;
    this.table = this.commitment.table(this.lockedMask, crew.mask);
  }

  /** One set's part of the crew's output. */
  outputKwOf(index: number, crewKw: number): number {
    const { ratedKw, minLoad } = this.sets[index].spec;
    return this.crew.mask & (1 << index) ? ratedKw * memberLoad(this.crew, minLoad, crewKw) : 0;
  }

  /** Holds the crew's output for some steps. */
  advance(crewKw: number, steps: number, hours: number): void {
    const { crew } = this;
    for (let member = 0; member < crew.members.length; member++) {
      const index = crew.members[member];
      const set = this.sets[index];
      const { ratedKw, minLoad, fuelCurve } = set.spec;
      const load = memberLoad(crew, minLoad, crewKw);
      set.outputKwh += load * ratedKw * hours;
      set.fuelLitres += litresPerKwHourAt(fuelCurve, load) * ratedKw * hours;
      set.runHours += hours;
      if (set.lockedSteps === 0) continue;
      set.lockedSteps -= steps;
      if (set.lockedSteps > 0) continue;
      this.lockedMask &= ~(1 << index);
      this.table = this.commitment.table(this.lockedMask, crew.mask);
    }
  }
}
