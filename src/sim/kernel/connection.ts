import { greater, lesser } from './compare.js';
import { Data } from './data.js';
import { Schedule } from './schedule.js';

// The values of a grid's schedule, as in ../system.ts.
const OUTAGE: f64 = 0;
const HOLD: f64 = 2;
const CHARGE: f64 = 3;

/** Stands in for no limit. Infinity would give NaN where two limits are subtracted. */
const UNLIMITED_KW: f64 = 1e15;

/** The grid, and what it lets the batteries do. Without one, the system is always an island. */
export class Connection {
  islanded: boolean = true;
  importLimitKw: f64 = 0;
  exportLimitKw: f64 = 0;
  /** Batteries cover what would be imported beyond this. */
  dischargesAboveKw: f64 = 0;
  /** They charge from the grid while the import stays below this, and only up to `chargeSoc`. */
  chargesUpToKw: f64 = 0;
  chargeSoc: f64 = 0;

  /** The present step's power, positive when importing. */
  exchangeKw: f64 = 0;
  importKwh: f64 = 0;
  exportKwh: f64 = 0;
  peakImportKw: f64 = 0;

  readonly exists: boolean;
  private schedule: Schedule | null = null;
  private state: f64 = NaN;
  private ratedImportKw: f64 = 0;
  private ratedExportKw: f64 = 0;
  private peakLimitKw: f64 = 0;
  private gridChargeSoc: f64 = 0;

  constructor(system: Data) {
    this.exists = system.has('grid');
    if (this.exists) this.connect(system.child('grid'));
  }

  private connect(grid: Data): void {
    this.schedule = new Schedule(grid.child('states'));
    this.ratedImportKw = lesser(grid.number('importLimitKw'), UNLIMITED_KW);
    this.ratedExportKw = lesser(grid.number('exportLimitKw'), UNLIMITED_KW);
    this.peakLimitKw = lesser(grid.number('peakLimitKw'), this.ratedImportKw);
    this.gridChargeSoc = grid.number('gridChargeSoc');
  }

  /** Moves on to a step, and returns the step before `end` at which the rules next change. */
  seek(step: i32, end: i32): i32 {
    const schedule = this.schedule;
    return schedule ? schedule.seek(step, end) : end;
  }

  /** Takes up the rules of the step last sought. True if they have changed. */
  update(): boolean {
    const schedule = this.schedule;
    if (!schedule || schedule.value === this.state) return false;
    const state = (this.state = schedule.value);
    this.islanded = state === OUTAGE;
    this.importLimitKw = this.islanded ? 0 : this.ratedImportKw;
    this.exportLimitKw = this.islanded ? 0 : this.ratedExportKw;
    this.chargesUpToKw = this.islanded ? 0 : this.peakLimitKw;
    this.dischargesAboveKw = state === HOLD || state === CHARGE ? this.peakLimitKw : 0;
    this.chargeSoc = state === CHARGE ? this.gridChargeSoc : 0;
    return true;
  }

  advance(hours: f64): void {
    if (this.exchangeKw > 0) {
      this.importKwh += this.exchangeKw * hours;
      this.peakImportKw = greater(this.peakImportKw, this.exchangeKw);
    } else this.exportKwh -= this.exchangeKw * hours;
  }

  report(totals: Data): void {
    totals.set('importKwh', this.importKwh);
    totals.set('exportKwh', this.exportKwh);
    totals.set('peakImportKw', this.peakImportKw);
  }
}
