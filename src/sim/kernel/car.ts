import { greater, lesser } from './compare.js';
import { Data } from './data.js';
import { Power, Taker } from './power.js';
import { Schedule } from './schedule.js';
import { Watched } from './watched.js';

/** An electric car and its charger. */
export class Car {
  readonly taker: Taker = new Taker();
  /** What the present step draws, apart from any surplus. */
  drawKw: f64 = 0;
  levelKwh: f64;

  /** While it is away, the energy of that trip; at home, the level it must leave with, as a negative number. */
  private readonly whereabouts: Schedule;
  /** 1 while it may charge at full power without need. */
  private readonly chargeTimes: Schedule;
  private readonly blocked: Schedule;
  private readonly level: Watched = new Watched();
  private readonly capacityKwh: f64;
  private readonly chargerKw: f64;
  private readonly sureKw: f64;
  private readonly efficiency: f64;
  private readonly usesSurplus: boolean;
  private readonly nearKwh: f64;
  /** The end of the trip whose energy has been taken. */
  private tripEnd: i32 = 0;
  private idleSteps: f64 = 0;
  private chargedKwh: f64 = 0;
  private missingKwh: f64 = 0;

  constructor(
    spec: Data,
    levelKwh: f64,
    private readonly stepHours: f64,
  ) {
    this.whereabouts = new Schedule(spec.child('whereabouts'));
    this.chargeTimes = new Schedule(spec.child('chargeTimes'));
    this.blocked = new Schedule(spec.child('blocked'));
    this.capacityKwh = spec.number('capacityKwh');
    this.chargerKw = spec.number('chargerKw');
    this.sureKw = spec.number('sureKw');
    this.efficiency = spec.number('efficiency');
    this.usesSurplus = spec.flag('usesSurplus');
    this.nearKwh = 1e-9 * this.capacityKwh;
    this.levelKwh = lesser(levelKwh, this.capacityKwh);
    this.taker.leastKw = spec.number('minChargerKw');
  }

  seek(step: i32, end: i32): i32 {
    return this.blocked.seek(step, this.chargeTimes.seek(step, this.whereabouts.seek(step, end)));
  }

  plan(step: i32, power: Power): void {
    this.drawKw = this.taker.mostKw = 0;
    this.idleSteps = Infinity;
    const away = this.whereabouts.value > 0;
    if (away && this.tripEnd !== this.whereabouts.end) this.depart();
    this.level.reset(this.levelKwh);
    if (away || this.blocked.value > 0 || this.level.exceeds(this.capacityKwh - this.nearKwh)) return;

    const stepKwh = this.chargerKw * this.efficiency * this.stepHours;
    let limitKw = this.chargerKw;
    if (this.level.exceeds(this.capacityKwh - stepKwh)) {
      limitKw *= (this.capacityKwh - this.levelKwh) / stepKwh;
      this.level.pin();
    }
    const sureStepKwh = this.sureKw * this.efficiency * this.stepHours;
    const neededSteps = Math.ceil((-this.whereabouts.value - this.levelKwh - this.nearKwh) / sureStepKwh);
    const idleSteps = this.blocked.stepsAtZero(step, this.whereabouts.end) - neededSteps;
    if (idleSteps > 0) this.idleSteps = idleSteps;
    // It may get more than it counted on, and can then wait again.
    else if (this.sureKw < this.chargerKw && this.chargeTimes.value === 0) this.idleSteps = 1;
    if (idleSteps <= 0 || this.chargeTimes.value > 0) this.drawKw = power.draw(limitKw, 0);
    else if (this.usesSurplus) this.taker.mostKw = limitKw;
  }

  /** In place of `plan`: charges as ordered, and beyond that whatever the next trip cannot wait for. */
  follow(step: i32, orderedKw: f64, power: Power): void {
    this.drawKw = 0;
    const away = this.whereabouts.value > 0;
    if (away && this.tripEnd !== this.whereabouts.end) this.depart();
    if (away || this.blocked.value > 0) return;
    const kwhPerKw = this.efficiency * this.stepHours;
    const laterKw = this.chargerKw * (this.blocked.stepsAtZero(step, this.whereabouts.end) - 1);
    const urgentKw = (-this.whereabouts.value - this.levelKwh) / kwhPerKw - laterKw;
    const kw = lesser(
      greater(orderedKw, urgentKw),
      lesser(this.chargerKw, (this.capacityKwh - this.levelKwh) / kwhPerKw),
    );
    if (kw * kwhPerKw > this.nearKwh) this.drawKw = power.draw(kw, 0);
  }

  get isFull(): boolean {
    return this.levelKwh > this.capacityKwh - this.nearKwh;
  }

  /** For how many steps the plan holds. */
  steadySteps(surplus: boolean, atMost: i32): i32 {
    const mostKwh = (this.drawKw + (surplus ? this.taker.mostKw : 0)) * this.efficiency * this.stepHours;
    return this.level.stepsWithin(0, mostKwh, lesser(this.idleSteps, atMost) as i32);
  }

  advance(hours: f64): void {
    const kwh = (this.drawKw + this.taker.takenKw) * hours;
    this.chargedKwh += kwh;
    this.levelKwh += kwh * this.efficiency;
  }

  report(totals: Data): void {
    totals.set('chargedKwh', this.chargedKwh);
    totals.set('missingKwh', this.missingKwh);
    totals.set('levelKwh', this.levelKwh);
  }

  /** What a trip lacks is demand that was not met, counted at the charger. */
  private depart(): void {
    const lackKwh = this.whereabouts.value - this.levelKwh;
    if (lackKwh > 1e3 * this.nearKwh) this.missingKwh += lackKwh / this.efficiency;
    this.levelKwh = greater(0, -lackKwh);
    this.tripEnd = this.whereabouts.end;
  }
}
