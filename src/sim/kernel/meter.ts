import { Bus } from './bus.js';
import { greater } from './compare.js';
import { Data } from './data.js';

/** The readings of the meters at the start of every interval of the year, and at its end, in kWh. */
export class Meter {
  private readonly imports: Float64Array;
  private readonly exports: Float64Array;
  /** What heat and cold draw apart from a surplus, and what everything else does. Empty unless they have two tariffs. */
  private readonly thermals: Float64Array;
  private readonly appliances: Float64Array;
  private thermalKwh: f64 = 0;
  private applianceKwh: f64 = 0;

  constructor(
    private readonly bus: Bus,
    intervals: i32,
    twoTariffs: boolean,
  ) {
    this.imports = new Float64Array(intervals + 1);
    this.exports = new Float64Array(intervals + 1);
    this.thermals = new Float64Array(twoTariffs ? intervals + 1 : 0);
    this.appliances = new Float64Array(twoTariffs ? intervals + 1 : 0);
  }

  read(interval: i32): void {
    this.imports[interval] = this.bus.connection.importKwh;
    this.exports[interval] = this.bus.connection.exportKwh;
    if (this.thermals.length === 0) return;
    this.thermals[interval] = this.thermalKwh;
    this.appliances[interval] = this.applianceKwh;
  }

  /**
   * Reads the meters some steps into the balanced step, before it is advanced. The sums are those of the steps passed.
   * Either the grid follows the net load in them, or its power is the same in all.
   */
  readWithin(interval: i32, steps: f64, loadSumKw: f64, renewableSumKw: f64, gridFollows: boolean): void {
    const bus = this.bus;
    const connection = bus.connection;
    const offMeanKw = loadSumKw - renewableSumKw - steps * (bus.loadKw - bus.renewableKw);
    const exchangeKwh = (steps * connection.exchangeKw + (gridFollows ? offMeanKw : 0)) * bus.stepHours;
    // A regime uses one meter, and rounding must not turn the other.
    this.imports[interval] = connection.importKwh + (connection.exchangeKw > 0 ? greater(0, exchangeKwh) : 0);
    this.exports[interval] = connection.exportKwh + (connection.exchangeKw < 0 ? greater(0, -exchangeKwh) : 0);
    if (this.thermals.length === 0) return;
    this.thermals[interval] = this.thermalKwh + steps * bus.devices.thermalDrawKw * bus.stepHours;
    this.appliances[interval] = this.applianceKwh + (loadSumKw + steps * this.otherDrawKw) * bus.stepHours;
  }

  advance(hours: f64): void {
    if (this.thermals.length === 0) return;
    this.thermalKwh += this.bus.devices.thermalDrawKw * hours;
    this.applianceKwh += (this.bus.loadKw + this.otherDrawKw) * hours;
  }

  report(readings: Data): void {
    this.read(this.imports.length - 1);
    readings.setFloats64('imports', this.imports);
    readings.setFloats64('exports', this.exports);
    readings.setFloats64('thermals', this.thermals);
    readings.setFloats64('appliances', this.appliances);
  }

  private get otherDrawKw(): f64 {
    return this.bus.bank.standbyKw + this.bus.devices.power.drawKw - this.bus.devices.thermalDrawKw;
  }
}
