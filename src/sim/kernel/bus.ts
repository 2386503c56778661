import { Bank } from './bank.js';
import { clamp, greater, lesser } from './compare.js';
import { Connection } from './connection.js';
import { Data } from './data.js';
import { Devices } from './devices.js';
import { Fleet } from './fleet.js';
import { keep, the } from './once.js';

/** The electric balance, and the definition of a step: `plan`, `commit`, `balance` and `advance`. */
export class Bus {
  /** The fixed loads, and PV and wind. */
  loadKw: f64 = 0;
  renewableKw: f64 = 0;
  /** Standby and what the devices draw, less what they generate. */
  offsetKw: f64 = 0;
  /** Load and offset, less the renewables. */
  netKw: f64 = 0;
  /** The net load and the operating reserve on top of it. */
  requiredKw: f64 = 0;
  /** Whether cycle charging holds the gensets in their high-load band. */
  inBand: boolean = false;
  /** Whether critical loads draw on the backup reserve. */
  onBackup: boolean = false;

  /** The flows of the present step. Batteries, grid and devices hold their own. */
  gensetKw: f64 = 0;
  servedStandbyKw: f64 = 0;
  unmetKw: f64 = 0;
  /** Surplus that is exported or lost, and the lost parts of it, of the renewables and of the engines. */
  outflowKw: f64 = 0;
  spilledKw: f64 = 0;
  dumpedKw: f64 = 0;

  readonly stepHours: f64;
  /** Power up to this is rounding noise: it starts no genset, moves no battery and is no outage. */
  readonly negligibleKw: f64;
  readonly hasCriticalLoads: boolean;
  readonly hasReserve: boolean;
  readonly reserveKw: f64;
  readonly reserveLoadShare: f64;
  readonly reserveRenewableShare: f64;
  private readonly chargesInCycles: boolean;
  private bandMinLoad: f64 = 0;
  private criticalKw: f64 = 0;

  constructor(job: Data) {
    const system = job.child('system');
    const reserve = system.child('reserve');
    keep(new Connection(system));
    keep(new Bank(job, job.has('critical')));
    keep(new Fleet(system.child('gensets').items(), system.number('stepMinutes')));
    keep(new Devices(job, 60 / system.integer('stepMinutes')));
    this.stepHours = system.number('stepMinutes') / 60;
    this.negligibleKw = job.number('negligibleKw');
    this.hasCriticalLoads = job.has('critical');
    this.reserveKw = reserve.number('kw');
    this.reserveLoadShare = reserve.number('loadShare');
    this.reserveRenewableShare = reserve.number('renewableShare');
    this.hasReserve = this.reserveKw + this.reserveLoadShare + this.reserveRenewableShare > 0;
    this.chargesInCycles = system.has('cycleCharging');
    if (this.chargesInCycles) this.bandMinLoad = system.child('cycleCharging').number('bandMinLoad');
    this.offsetKw = this.bank.standbyKw;
  }

  get bank(): Bank {
    return the<Bank>();
  }

  get fleet(): Fleet {
    return the<Fleet>();
  }

  get connection(): Connection {
    return the<Connection>();
  }

  get devices(): Devices {
    return the<Devices>();
  }

  /** While the grid is up, gensets only cover what exceeds its limit. */
  get cycleCharging(): boolean {
    return this.chargesInCycles && this.connection.islanded;
  }

  /** Below this level, cycle charging wants the gensets on. */
  get lowLevelKwh(): f64 {
    return this.fleet.crew.mask === 0 ? this.bank.startLevelKwh : this.bank.stopLevelKwh;
  }

  /** The lower edge of the running crew's high-load band. */
  get bandKw(): f64 {
    return greater(this.fleet.crew.minKw, this.bandMinLoad * this.fleet.crew.ratedKw);
  }

  /** Nothing is exported while a genset runs. */
  get exportLimitKw(): f64 {
    return this.fleet.crew.mask === 0 ? this.connection.exportLimitKw : 0;
  }

  /** The most that grid and gensets can give. */
  get firmKw(): f64 {
    return this.connection.importLimitKw + this.fleet.ratedKw;
  }

  /** Of the unmet load, what the critical loads lack: they are shed last. */
  get criticalUnmetKw(): f64 {
    return this.hasCriticalLoads ? greater(0, this.unmetKw - (this.loadKw - this.criticalKw)) : 0;
  }

  /** Moves on to a step, and returns the step before `end` at which the rules or the devices' conditions next change. */
  seek(step: i32, end: i32): i32 {
    let change = end;
    if (this.connection.exists) {
      change = this.connection.seek(step, end);
      if (this.connection.update()) this.bank.setLevels();
    }
    return this.devices.walkWithBus ? this.devices.seek(step, change) : change;
  }

  /** Takes a step's inputs, and lets the devices decide. `criticalKw` is a part of the load. */
  plan(loadKw: f64, renewableKw: f64, criticalKw: f64): void {
    const bank = this.bank;
    if (this.devices.walkWithBus)
      this.devices.plan(loadKw + bank.standbyKw - renewableKw, this.firmKw + bank.dischargeLimitKw);
    this.accept(loadKw, renewableKw, criticalKw);
  }

  /** Takes a step's inputs once the devices have decided. */
  accept(loadKw: f64, renewableKw: f64, criticalKw: f64): void {
    const bank = this.bank;
    if (this.devices.exist)
      this.offsetKw = bank.standbyKw + this.devices.power.drawKw - this.devices.power.generationKw;
    this.setInputs(loadKw, renewableKw);
    if (!this.hasCriticalLoads) return;
    this.criticalKw = criticalKw;
    this.onBackup = bank.releaseBackup(this.netKw - (loadKw - criticalKw) - this.firmKw, this.negligibleKw);
  }

  setInputs(loadKw: f64, renewableKw: f64): void {
    this.loadKw = loadKw;
    this.renewableKw = renewableKw;
    this.netKw = loadKw + this.offsetKw - renewableKw;
    this.requiredKw = this.netKw;
    if (this.hasReserve)
      this.requiredKw += this.reserveKw + this.reserveLoadShare * loadKw + this.reserveRenewableShare * renewableKw;
  }

  /** Decides which gensets run. */
  commit(): void {
    let needKw = this.requiredKw - this.bank.dischargeLimitKw - this.connection.importLimitKw;
    this.inBand = false;
    if (this.cycleCharging) {
      const low = this.bank.levelKwh < this.lowLevelKwh && this.netKw > this.negligibleKw;
      this.inBand = low || needKw > this.negligibleKw;
      // The sets carry the load alone; what the batteries still hold is the reserve for peaks.
      needKw = this.inBand ? this.requiredKw : 0;
    }
    this.fleet.run(this.fleet.crewFor(needKw));
  }

  /** Shares the net load among the running gensets, the batteries and the grid. */
  balance(): void {
    const netKw = this.netKw;
    const bank = this.bank;
    const crew = this.fleet.crew;
    const importLimitKw = this.connection.importLimitKw;
    this.gensetKw = 0;
    if (crew.mask !== 0) {
      const wantedKw = this.inBand
        ? clamp(this.bandKw, netKw, netKw + bank.chargeLimitKw)
        : netKw - bank.dischargeLimitKw - importLimitKw;
      this.gensetKw = clamp(wantedKw, crew.minKw, crew.ratedKw);
    }
    this.settle(bank.balance(netKw - this.gensetKw, this.negligibleKw), this.exportLimitKw);
  }

  /** Leaves what gensets and batteries have not balanced to the devices and the grid. */
  settle(restKw: f64, exportLimitKw: f64): void {
    const bank = this.bank;
    let surplusKw = greater(0, -restKw);
    const takers = this.devices.takers;
    for (let index = 0; index < takers.length; index++) surplusKw = takers[index].take(surplusKw, this.negligibleKw);
    const exportKw = lesser(surplusKw, exportLimitKw);
    const importKw = clamp(restKw, 0, this.connection.importLimitKw);
    this.connection.exchangeKw = importKw - exportKw;

    // A surplus is taken from the renewables first, and a shortfall from standby first.
    const shortfallKw = restKw - importKw;
    this.outflowKw = surplusKw;
    this.spilledKw = lesser(surplusKw - exportKw, this.renewableKw);
    this.dumpedKw = surplusKw - exportKw - this.spilledKw;
    this.servedStandbyKw = clamp(bank.standbyKw - shortfallKw, 0, bank.standbyKw);
    this.unmetKw = shortfallKw > bank.standbyKw + this.negligibleKw ? shortfallKw - bank.standbyKw : 0;
  }

  /** Holds the present flows for some steps. Of any charge, `fossilShare` comes from fuel or the grid. */
  advance(steps: i32, fossilShare: f64): void {
    const hours = steps * this.stepHours;
    if (this.fleet.crew.mask !== 0) this.fleet.advance(this.gensetKw, steps, hours);
    if (this.connection.exists) this.connection.advance(hours);
    if (this.devices.walkWithBus) this.devices.advance(steps, hours);
    this.bank.advance(hours, fossilShare);
    if (this.onBackup) this.bank.setLevels();
  }

  report(totals: Data): void {
    this.connection.report(totals);
    this.bank.report(totals);
    this.fleet.report(totals);
    this.devices.report(totals);
  }
}
