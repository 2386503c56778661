import { Battery, SAME_LEVEL } from './battery.js';
import { greater, lesser } from './compare.js';
import { Connection } from './connection.js';
import { Data } from './data.js';
import { the } from './once.js';

// Our assumptions: where the default start level lies in a battery's usable window,
// and the default stop level between the start level and full.
const DEFAULT_START_SHARE: f64 = 0.125;
const DEFAULT_STOP_SHARE: f64 = 0.5;

/** All batteries, which are charged and discharged in their order, and the levels that the rules set for them. */
export class Bank {
  readonly batteries: Battery[] = [];
  /** Of all together. */
  levelKwh: f64 = 0;
  dischargeLimitKw: f64 = 0;
  chargeLimitKw: f64 = 0;
  standbyKw: f64 = 0;
  /** Whether any is below the level to which it is charged from the grid. */
  wantsGrid: boolean = false;
  /** Cycle charging starts the gensets below the one level, and stops them at the other. */
  startLevelKwh: f64 = 0;
  stopLevelKwh: f64 = 0;

  /** NaN takes the default. */
  private startSoc: f64 = NaN;
  private stopSoc: f64 = NaN;
  private readonly backupSoc: f64;

  /** With `keepsBackup`, the backup reserve is held even in an outage, for the critical loads. */
  constructor(
    job: Data,
    private readonly keepsBackup: boolean,
  ) {
    const system = job.child('system');
    const specs = system.child('batteries').items();
    const openings = job.child('batteries').items();
    for (let index = 0; index < specs.length; index++) {
      this.batteries.push(new Battery(specs[index], openings[index], system.number('stepMinutes') / 60));
      this.standbyKw += this.batteries[index].standbyKw;
    }
    this.backupSoc = system.number('backupSoc');
    if (system.has('cycleCharging')) {
      this.startSoc = system.child('cycleCharging').number('startSoc');
      this.stopSoc = system.child('cycleCharging').number('stopSoc');
    }
    this.setLevels();
  }

  private get connection(): Connection {
    return the<Connection>();
  }

  /** To be called whenever a capacity or the grid's rules have changed. */
  setLevels(): void {
    const islanded = this.connection.islanded;
    this.startLevelKwh = this.stopLevelKwh = 0;
    for (let index = 0; index < this.batteries.length; index++) {
      const battery = this.batteries[index];
      const highestStopKwh = isNaN(this.stopSoc) ? battery.usableKwh : battery.levelAt(this.stopSoc);
      const startKwh = isNaN(this.startSoc)
        ? lesser(DEFAULT_START_SHARE * battery.usableKwh, highestStopKwh)
        : battery.levelAt(this.startSoc);
      const stopKwh = isNaN(this.stopSoc)
        ? startKwh + DEFAULT_STOP_SHARE * (highestStopKwh - startKwh)
        : highestStopKwh;
      // A level that equals a threshold is not below it, however it was rounded.
      this.startLevelKwh += startKwh - SAME_LEVEL * battery.capacityKwh;
      this.stopLevelKwh += stopKwh - SAME_LEVEL * battery.capacityKwh;
      const floorKwh: f64 = islanded && !this.keepsBackup ? 0 : battery.levelAt(this.backupSoc);
      battery.setMarks(floorKwh, islanded ? 0 : greater(floorKwh, battery.levelAt(this.connection.chargeSoc)));
    }
    this.sumUp();
  }

  /** Lets the batteries give a power in this step from their backup reserve too. False if they can without. */
  releaseBackup(kw: f64, negligibleKw: f64): boolean {
    if (kw <= this.dischargeLimitKw + negligibleKw) return false;
    for (let index = 0; index < this.batteries.length; index++) {
      this.dischargeLimitKw += this.batteries[index].release(kw - this.dischargeLimitKw);
    }
    return true;
  }

  /** Sets each battery's flow for a power still to be covered, and returns what is then left of it. */
  balance(demandKw: f64, negligibleKw: f64): f64 {
    const dischargesAboveKw = this.connection.dischargesAboveKw;
    let restKw = demandKw;
    for (let index = 0; index < this.batteries.length; index++) {
      const battery = this.batteries[index];
      let flowKw: f64 = 0;
      if (battery.gridChargeLimitKw > 0 && restKw <= this.connection.chargesUpToKw - negligibleKw) {
        const fromGridKw = lesser(this.connection.chargesUpToKw - restKw, battery.gridChargeLimitKw);
        flowKw = -lesser(greater(fromGridKw, -restKw), battery.chargeLimitKw);
      } else if (restKw > dischargesAboveKw + negligibleKw)
        flowKw = lesser(restKw - dischargesAboveKw, battery.dischargeLimitKw);
      else if (restKw <= -negligibleKw) flowKw = greater(restKw, -battery.chargeLimitKw);
      battery.flowKw = flowKw;
      restKw -= flowKw;
    }
    return restKw;
  }

  /** Of all that charge in the present step. */
  get chargeKw(): f64 {
    let chargeKw: f64 = 0;
    for (let index = 0; index < this.batteries.length; index++) chargeKw += greater(0, -this.batteries[index].flowKw);
    return chargeKw;
  }

  advance(hours: f64, fossilShare: f64): void {
    for (let index = 0; index < this.batteries.length; index++) {
      const battery = this.batteries[index];
      if (battery.flowKw !== 0) battery.exchange(battery.flowKw * hours, hours, fossilShare);
    }
    this.sumUp();
  }

  report(totals: Data): void {
    totals.set('startToStopKwh', this.stopLevelKwh - this.startLevelKwh);
    for (let index = 0; index < this.batteries.length; index++) this.batteries[index].report(totals.add('batteries'));
  }

  /** To be called whenever a battery has moved. */
  sumUp(): void {
    let levelKwh: f64 = 0;
    let dischargeLimitKw: f64 = 0;
    let chargeLimitKw: f64 = 0;
    let gridChargeLimitKw: f64 = 0;
    for (let index = 0; index < this.batteries.length; index++) {
      const battery = this.batteries[index];
      levelKwh += battery.levelKwh;
      dischargeLimitKw += battery.dischargeLimitKw;
      chargeLimitKw += battery.chargeLimitKw;
      gridChargeLimitKw += battery.gridChargeLimitKw;
    }
    this.levelKwh = levelKwh;
    this.dischargeLimitKw = dischargeLimitKw;
    this.chargeLimitKw = chargeLimitKw;
    this.wantsGrid = gridChargeLimitKw > 0;
  }
}
