import { interpolate, sharedLoad } from '../../components/part-load.js';
import { Data } from './data.js';
import { commitmentTable } from './host.js';

/** Gensets that run together, and the needs for which they do: above `fromKw`, up to and including `toKw`. */
export class Crew {
  /** Bit i stands for set i. */
  readonly mask: i32;
  readonly minKw: f64;
  readonly ratedKw: f64;
  /** Outputs between those two at which a member's fuel curve bends. */
  readonly bendsKw: Float64Array;
  readonly fromKw: f64;
  readonly toKw: f64;

  constructor(assignment: Data) {
    const crew = assignment.child('crew');
    this.mask = crew.integer('mask');
    this.minKw = crew.number('minKw');
    this.ratedKw = crew.number('ratedKw');
    this.bendsKw = crew.numbers('bendsKw');
    this.fromKw = assignment.number('fromKw');
    this.toKw = assignment.number('toKw');
  }
}

class Genset {
  readonly ratedKw: f64;
  readonly minLoad: f64;
  /** Steps that it must still run, the present one included. */
  lockedSteps: i32 = 0;
  private readonly minRunSteps: i32;
  private readonly startLitres: f64;
  private readonly curveLoads: Float64Array;
  private readonly curveLitresPerKwHour: Float64Array;
  private outputKwh: f64 = 0;
  private fuelLitres: f64 = 0;
  private runHours: f64 = 0;
  private starts: f64 = 0;

  constructor(spec: Data, stepMinutes: f64) {
    this.ratedKw = spec.number('ratedKw');
    this.minLoad = spec.number('minLoad');
    this.minRunSteps = Math.ceil(spec.number('minRunMinutes') / stepMinutes) as i32;
    this.startLitres = spec.number('startLitres');
    this.curveLoads = spec.child('fuelCurve').numbers('loads');
    this.curveLitresPerKwHour = spec.child('fuelCurve').numbers('litresPerKwHour');
  }

  start(): void {
    this.starts++;
    this.fuelLitres += this.startLitres;
    this.lockedSteps = this.minRunSteps;
  }

  runAt(load: f64, hours: f64): void {
    this.outputKwh += load * this.ratedKw * hours;
    this.fuelLitres += interpolate(this.curveLoads, this.curveLitresPerKwHour, load) * this.ratedKw * hours;
    this.runHours += hours;
  }

  report(totals: Data): void {
    totals.set('outputKwh', this.outputKwh);
    totals.set('fuelLitres', this.fuelLitres);
    totals.set('runHours', this.runHours);
    totals.set('starts', this.starts);
  }
}

/** All gensets within a year, which they begin at rest. */
export class Fleet {
  crew: Crew;
  readonly count: i32;
  /** Of all sets together. */
  ratedKw: f64 = 0;
  private readonly sets: Genset[] = [];
  private readonly tables: (Crew[] | null)[];
  /** The table for the sets that are now locked and running. */
  private table: Crew[];
  private lockedMask: i32 = 0;

  constructor(specs: Data[], stepMinutes: f64) {
    const table = readTable(0, 0);
    this.count = specs.length;
    this.tables = new Array<Crew[] | null>(1 << (2 * specs.length));
    this.table = table;
    this.crew = table[0];
    for (let index = 0; index < specs.length; index++) {
      this.sets.push(new Genset(specs[index], stepMinutes));
      this.ratedKw += this.sets[index].ratedKw;
    }
  }

  /** Steps until the first minimum run time ends, or `atMost`. */
  stepsUntilUnlock(atMost: i32): i32 {
    if (this.lockedMask === 0) return atMost;
    let steps = atMost;
    for (let index = 0; index < this.count; index++) {
      const lockedSteps = this.sets[index].lockedSteps;
      if (lockedSteps > 0 && lockedSteps < steps) steps = lockedSteps;
    }
    return steps;
  }

  /** The cheapest sets for a need, among those that include all that must go on running. */
  crewFor(needKw: f64): Crew {
    const table = this.table;
    let index = 0;
    while (needKw > table[index].toKw) index++;
    return table[index];
  }

  /** The same among those that also include the sets of a mask. */
  crewWith(mask: i32, needKw: f64): Crew {
    const table = this.tableOf(this.lockedMask | mask);
    let index = 0;
    while (needKw > table[index].toKw) index++;
    return table[index];
  }

  /** Starts and stops sets so that this crew runs. */
  run(crew: Crew): void {
    const runningMask = this.crew.mask;
    if (crew.mask === runningMask) return;
    for (let index = 0; index < this.count; index++) {
      if ((crew.mask & ~runningMask & (1 << index)) === 0) continue;
      this.sets[index].start();
      if (this.sets[index].lockedSteps > 0) this.lockedMask |= 1 << index;
    }
    this.crew = crew;
    this.chooseTable();
  }

  /** One set's part of the crew's output. */
  outputKwOf(index: i32, crewKw: f64): f64 {
    const set = this.sets[index];
    return this.crew.mask & (1 << index)
      ? set.ratedKw * sharedLoad(set.minLoad, crewKw, this.crew.minKw, this.crew.ratedKw)
      : 0;
  }

  /** Holds the crew's output for some steps. */
  advance(crewKw: f64, steps: i32, hours: f64): void {
    const crew = this.crew;
    for (let index = 0; index < this.count; index++) {
      if ((crew.mask & (1 << index)) === 0) continue;
      const set = this.sets[index];
      set.runAt(sharedLoad(set.minLoad, crewKw, crew.minKw, crew.ratedKw), hours);
      if (set.lockedSteps === 0) continue;
      set.lockedSteps -= steps;
      if (set.lockedSteps > 0) continue;
      this.lockedMask &= ~(1 << index);
      this.chooseTable();
    }
  }

  report(totals: Data): void {
    for (let index = 0; index < this.count; index++) this.sets[index].report(totals.add('gensets'));
  }

  private chooseTable(): void {
    this.table = this.tableOf(this.lockedMask);
  }

  private tableOf(lockedMask: i32): Crew[] {
    const key = (lockedMask << this.count) | this.crew.mask;
    const known = this.tables[key];
    if (known) return known;
    const table = readTable(lockedMask, this.crew.mask);
    this.tables[key] = table;
    return table;
  }
}

function readTable(lockedMask: i32, runningMask: i32): Crew[] {
  const assignments = new Data(commitmentTable(lockedMask, runningMask)).items();
  const table: Crew[] = [];
  for (let index = 0; index < assignments.length; index++) table.push(new Crew(assignments[index]));
  return table;
}
