import { Bus } from './bus.js';
import { greater, lesser } from './compare.js';
import { Data } from './data.js';
import { the } from './once.js';

/** Adds up the bus's flows, and traces what reaches the loads to its origin. */
export class Tally {
  private unmetKwh: f64 = 0;
  private criticalUnmetKwh: f64 = 0;
  private outageHours: f64 = 0;
  private longestOutageHours: f64 = 0;
  private standbyKwh: f64 = 0;
  private spilledKwh: f64 = 0;
  private dumpedKwh: f64 = 0;
  private chpDumpedKwh: f64 = 0;
  private chpExportKwh: f64 = 0;
  private renewableDirectKwh: f64 = 0;
  private fossilDirectKwh: f64 = 0;

  private get bus(): Bus {
    return the<Bus>();
  }

  /** Counts the present flows for a time. Returns the share of any charge that comes from fuel or the grid. */
  add(hours: f64): f64 {
    const bus = this.bus;
    const chpKw = bus.devices.power.generationKw;
    let fossilKw = bus.gensetKw + chpKw + greater(0, bus.connection.exchangeKw);
    let renewableKw = bus.renewableKw;
    if (bus.outflowKw > 0) {
      const fossilOutKw = greater(0, bus.outflowKw - renewableKw);
      renewableKw -= bus.outflowKw - fossilOutKw;
      fossilKw -= fossilOutKw;
      this.spilledKwh += bus.spilledKw * hours;
      this.dumpedKwh += bus.dumpedKw * hours;
      this.chpExportKwh += (fossilOutKw - bus.dumpedKw) * hours;
      if (chpKw > 0) this.chpDumpedKwh += ((bus.dumpedKw * chpKw) / (chpKw + bus.gensetKw)) * hours;
    }
    // Renewables serve the load first, so they are the last source of a charge.
    const chargeKw = bus.bank.chargeKw;
    const fossilChargeKw = lesser(fossilKw, chargeKw);
    this.fossilDirectKwh += (fossilKw - fossilChargeKw) * hours;
    this.renewableDirectKwh += (renewableKw - (chargeKw - fossilChargeKw)) * hours;
    this.standbyKwh += bus.servedStandbyKw * hours;
    if (bus.unmetKw > 0) this.addOutage(hours);
    else this.outageHours = 0;
    return fossilChargeKw > 0 ? fossilChargeKw / chargeKw : 0;
  }

  /** Counts a time in which renewables and batteries served everything, and nothing was lost. */
  addServed(hours: f64, renewableDirectKwh: f64): void {
    this.renewableDirectKwh += renewableDirectKwh;
    this.standbyKwh += this.bus.bank.standbyKw * hours;
    this.outageHours = 0;
  }

  report(totals: Data): void {
    totals.set('unmetKwh', this.unmetKwh);
    totals.set('criticalUnmetKwh', this.criticalUnmetKwh);
    totals.set('longestOutageHours', this.longestOutageHours);
    totals.set('standbyKwh', this.standbyKwh);
    totals.set('spilledKwh', this.spilledKwh);
    totals.set('dumpedKwh', this.dumpedKwh);
    totals.set('chpDumpedKwh', this.chpDumpedKwh);
    totals.set('chpExportKwh', this.chpExportKwh);
    totals.set('renewableDirectKwh', this.renewableDirectKwh);
    totals.set('fossilDirectKwh', this.fossilDirectKwh);
  }

  private addOutage(hours: f64): void {
    this.unmetKwh += this.bus.unmetKw * hours;
    this.criticalUnmetKwh += this.bus.criticalUnmetKw * hours;
    this.outageHours += hours;
    this.longestOutageHours = greater(this.longestOutageHours, this.outageHours);
  }
}
