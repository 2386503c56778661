import { clamp, greater, lesser } from './compare.js';
import { Data } from './data.js';
import { Power, Taker } from './power.js';
import { Schedule } from './schedule.js';
import { ThermalStore } from './thermal-store.js';

/** Our assumption: a power-led engine that cannot modulate so low starts from this share of its rating. */
const POWER_LED_START_SHARE: f64 = 0.5;

/** A unit that makes heat or cold from fuel or electricity. A CHP unit makes electricity too. */
export class Converter {
  readonly taker: Taker = new Taker();
  /** A base unit runs by the store's level; a peak unit covers what is left when the store is empty. */
  readonly isBase: boolean;
  /** The present step's heat or cold, apart from what it makes of a surplus. */
  outputKw: f64 = 0;
  /** Per kW of output: positive if it draws, negative if it generates. */
  electricShare: f64 = 0;

  private readonly blocked: Schedule;
  /** Both for each hour of the year, or one value for all. */
  private readonly capacityShares: Float32Array;
  private readonly electricShares: Float32Array;
  readonly ratedKw: f64;
  readonly minLoad: f64;
  readonly minRunSteps: i32;
  private readonly powerLed: boolean;
  readonly dumps: boolean;
  private readonly usesSurplus: boolean;
  mostKw: f64 = 0;
  running: boolean = false;
  lockedSteps: i32 = 0;
  private outputKwh: f64 = 0;
  private electricKwh: f64 = 0;
  private runHours: f64 = 0;
  private starts: f64 = 0;

  constructor(
    spec: Data,
    private readonly store: ThermalStore,
    private readonly stepHours: f64,
  ) {
    this.blocked = new Schedule(spec.child('blocked'));
    this.capacityShares = spec.floats32('capacityShares');
    this.electricShares = spec.floats32('electricShares');
    this.ratedKw = spec.number('ratedKw');
    this.isBase = spec.flag('isBase');
    this.minLoad = spec.number('minLoad');
    this.minRunSteps = Math.ceil(spec.number('minRunMinutes') / 60 / stepHours - 1e-9) as i32;
    this.powerLed = spec.flag('powerLed');
    this.dumps = spec.flag('dumps');
    this.usesSurplus = spec.flag('usesSurplus');
  }

  get ignoresBus(): boolean {
    return !this.powerLed && !this.usesSurplus && this.electricShares.length === 1 && this.electricShares[0] <= 0;
  }

  /** Of the present step, a surplus included. */
  get allOutputKw(): f64 {
    return this.taker.takenKw > 0 ? this.outputKw + this.taker.takenKw / this.electricShare : this.outputKw;
  }

  /** Moves on to a step, and returns the step before `end` at which its conditions next change. */
  seek(step: i32, hour: i32, end: i32): i32 {
    const change = this.blocked.seek(step, end);
    const at = this.capacityShares.length > 1 ? hour : 0;
    this.mostKw = this.blocked.value > 0 ? 0 : this.ratedKw * this.capacityShares[at];
    this.electricShare = this.electricShares[at];
    return change;
  }

  /** Plans a base unit for what is still demanded, between the two store levels at which it starts and stops. */
  planBase(restKw: f64, startKwh: f64, stopKwh: f64, power: Power): void {
    const store = this.store;
    const leastKw = this.minLoad * this.mostKw;
    let kw = this.powerLed ? this.wantedByPower(leastKw, power) : this.wantedByHeat(restKw, leastKw, startKwh, stopKwh);
    if (kw > 0 && !this.dumps) {
      // It starts only if the store has room for a whole minimum run.
      const steps = this.running || this.minRunSteps === 0 ? 1 : this.minRunSteps;
      kw = store.canTake(leastKw - restKw, steps * this.stepHours) ? restKw + store.limitIn(kw - restKw) : 0;
    }
    this.run(kw, leastKw, power);
  }

  planPeak(restKw: f64, power: Power): void {
    this.run(lesser(restKw, this.mostKw), 0, power);
  }

  /** Offers its spare capacity to a surplus, on top of a flow into the store. Returns the most that this adds to it. */
  offer(inflowKw: f64): f64 {
    this.taker.mostKw = 0;
    const spareKw = this.mostKw - this.outputKw;
    if (!this.usesSurplus || spareKw <= 0 || !this.store.wantsSurplus()) return 0;
    const mostKw = greater(0, this.store.limitIn(inflowKw + spareKw) - inflowKw);
    this.taker.mostKw = mostKw * this.electricShare;
    this.taker.leastKw = this.running ? 0 : this.minLoad * this.mostKw * this.electricShare;
    return mostKw;
  }

  stepsUntilUnlock(atMost: i32): i32 {
    return this.lockedSteps > 0 && this.lockedSteps < atMost ? this.lockedSteps : atMost;
  }

  advance(steps: i32, hours: f64): void {
    const kw = this.allOutputKw;
    if (kw === 0) return;
    this.outputKwh += kw * hours;
    this.electricKwh += kw * this.electricShare * hours;
    if (this.running) this.runHours += hours;
    if (this.lockedSteps > 0) this.lockedSteps -= steps;
  }

  report(totals: Data): void {
    totals.set('outputKwh', this.outputKwh);
    totals.set('electricKwh', this.electricKwh);
    totals.set('runHours', this.runHours);
    totals.set('starts', this.starts);
  }

  private wantedByHeat(restKw: f64, leastKw: f64, startKwh: f64, stopKwh: f64): f64 {
    const store = this.store;
    const low = (restKw > 0 && !store.canGive(restKw)) || !store.reaches(startKwh);
    if (low && store.capacityKwh > 0) {
      // In a long step, a large helper would fill the store, and so stop the unit that it helps.
      const helps = stopKwh < store.stopKwh;
      return helps ? greater(leastKw, restKw + store.limitUpTo(stopKwh, this.mostKw - restKw)) : this.mostKw;
    }
    const goesOn = this.running && (this.lockedSteps > 0 || !store.reaches(stopKwh));
    return low || goesOn ? clamp(restKw, leastKw, this.mostKw) : 0;
  }

  private wantedByPower(leastKw: f64, power: Power): f64 {
    const share = -this.electricShare;
    if (power.exceeds(this.mostKw * share)) return this.mostKw;
    if (power.exceeds(leastKw * share)) return power.exactNetKw() / share;
    return this.lockedSteps > 0 || power.exceeds(POWER_LED_START_SHARE * this.mostKw * share) ? leastKw : 0;
  }

  /** Makes as much of a wish as the bus can supply, or nothing if that is below `leastKw`. */
  run(wantedKw: f64, leastKw: f64, power: Power): void {
    const share = this.electricShare;
    let kw: f64 = wantedKw > 1e-9 * this.ratedKw ? wantedKw : 0;
    if (kw > 0 && share > 0) {
      const grantedKw = power.draw(kw * share, leastKw * share);
      if (grantedKw !== kw * share) kw = grantedKw / share;
    } else power.generationKw -= kw * share;
    this.outputKw = kw;
    if (kw > 0 === this.running) return;
    this.running = kw > 0;
    this.lockedSteps = this.running ? this.minRunSteps : 0;
    if (this.running) this.starts++;
    // A base unit decides by other thresholds once it has started or stopped.
    if (this.isBase) power.steady = false;
  }
}
