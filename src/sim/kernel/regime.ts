import { Battery, SAME_LEVEL } from './battery.js';
import { Bus } from './bus.js';
import { greater, lesser } from './compare.js';

/**
 * The bounds within which the bus goes on as in its present step.
 *
 * With the same gensets running, every flow is a piecewise linear function of the net load. While the net load stays
 * on one piece and no battery meets a limit or threshold, many steps add up to one long step at their mean.
 * This class holds no physics: it names the corners of the rules in `Bus`, and a corner too many costs only speed.
 */
export class Regime {
  /** Each range excludes its lower bound and includes its upper one. */
  private netAboveKw: f64 = 0;
  private netUpToKw: f64 = 0;
  /** Whether the two further ranges matter. */
  private guarded: boolean = false;
  private requiredAboveKw: f64 = 0;
  private requiredUpToKw: f64 = 0;
  private loadAboveKw: f64 = 0;
  private loadUpToKw: f64 = 0;

  /** The one battery in use. Each step moves its level by `movePerNetKw` times the net load, plus `movePerStepKwh`. */
  battery: Battery | null = null;
  private movePerNetKw: f64 = 0;
  private movePerStepKwh: f64 = 0;
  private minMoveKwh: f64 = 0;
  private maxMoveKwh: f64 = 0;

  private netKw: f64 = 0;
  /** The least and the most that the batteries could deliver in any step of the regime. */
  private leastDischargeKw: f64 = 0;
  private mostDischargeKw: f64 = 0;

  constructor(private readonly bus: Bus) {}

  /** For the inputs of two steps, a bit for each that lies outside the bounds. */
  outside(loadsKw: v128, renewablesKw: v128): i32 {
    const bus = this.bus;
    const netsKw = f64x2.sub(f64x2.add(loadsKw, f64x2.splat(bus.standbyKw)), renewablesKw);
    const outside = outsideRange(netsKw, this.netAboveKw, this.netUpToKw);
    if (!this.guarded) return outside;
    const byLoadKw = f64x2.add(f64x2.splat(bus.reserveKw), f64x2.mul(f64x2.splat(bus.reserveLoadShare), loadsKw));
    const reservesKw = f64x2.add(byLoadKw, f64x2.mul(f64x2.splat(bus.reserveRenewableShare), renewablesKw));
    const byReserve = outsideRange(f64x2.add(netsKw, reservesKw), this.requiredAboveKw, this.requiredUpToKw);
    return outside | byReserve | outsideRange(loadsKw, this.loadAboveKw, this.loadUpToKw);
  }

  /** How far the battery's level moves in steps whose inputs have these sums. */
  moveKwh(loadSumKw: f64, renewableSumKw: f64, steps: f64): f64 {
    return this.movePerNetKw * (loadSumKw + this.bus.standbyKw * steps - renewableSumKw) + this.movePerStepKwh * steps;
  }

  allowsMove(moveKwh: f64): boolean {
    return moveKwh > this.minMoveKwh && moveKwh < this.maxMoveKwh;
  }

  /** Finds the bounds around a step that is committed. False if the step must be taken alone. */
  find(): boolean {
    this.netKw = this.bus.netKw;
    this.netAboveKw = this.requiredAboveKw = this.loadAboveKw = -Infinity;
    this.netUpToKw = this.requiredUpToKw = this.loadUpToKw = Infinity;
    this.guarded = this.bus.hasReserve;
    this.boundFlows();
    if (!this.boundBattery() || !this.boundCommitment()) return false;
    if (!this.bus.hasReserve) {
      if (this.requiredAboveKw > this.netAboveKw) this.netAboveKw = this.requiredAboveKw;
      if (this.requiredUpToKw < this.netUpToKw) this.netUpToKw = this.requiredUpToKw;
    }
    return true;
  }

  private corner(netKw: f64): void {
    if (netKw < this.netKw) {
      if (netKw > this.netAboveKw) this.netAboveKw = netKw;
    } else if (netKw < this.netUpToKw) this.netUpToKw = netKw;
  }

  /** The net load below which batteries charge. */
  private get chargesBelowKw(): f64 {
    return this.bus.inBand ? this.bus.bandKw : this.bus.fleet.crew.minKw;
  }

  private get dischargesAboveKw(): f64 {
    const crew = this.bus.fleet.crew;
    return this.bus.inBand ? crew.ratedKw : crew.minKw;
  }

  private boundFlows(): void {
    const bus = this.bus;
    const chargesBelowKw = this.chargesBelowKw;
    const dischargesAboveKw = this.dischargesAboveKw;
    const crew = bus.fleet.crew;
    const chargeLimitKw = bus.chargeLimitKw;
    const dischargeLimitKw = bus.dischargeLimitKw;
    const negligibleKw = bus.negligibleKw;
    this.corner(chargesBelowKw - chargeLimitKw);
    this.corner(chargesBelowKw - negligibleKw);
    this.corner(dischargesAboveKw + negligibleKw);
    this.corner(dischargesAboveKw + dischargeLimitKw);
    this.corner(crew.ratedKw + dischargeLimitKw + bus.standbyKw + negligibleKw);
    if (crew.mask === 0) return;

    this.corner(0);
    this.corner(crew.minKw - chargeLimitKw);
    this.corner(crew.ratedKw + dischargeLimitKw);
    if (bus.inBand) this.corner(chargesBelowKw);
    for (let bend = 0; bend < crew.bendsKw.length; bend++) {
      this.corner(crew.bendsKw[bend] + (bus.inBand ? -chargeLimitKw : dischargeLimitKw));
      if (bus.inBand) this.corner(crew.bendsKw[bend]);
    }
    if (this.netKw <= crew.minKw - chargeLimitKw) {
      // Whether a surplus is the renewables' alone or the gensets' too depends on the load itself.
      const dumpsBelowKw = crew.minKw - chargeLimitKw - bus.standbyKw;
      if (bus.loadKw > dumpsBelowKw) this.loadAboveKw = dumpsBelowKw;
      else this.loadUpToKw = dumpsBelowKw;
      this.guarded = true;
    }
  }

  private boundBattery(): boolean {
    const bus = this.bus;
    this.battery = null;
    this.movePerNetKw = this.movePerStepKwh = 0;
    this.minMoveKwh = -Infinity;
    this.maxMoveKwh = Infinity;
    this.leastDischargeKw = this.mostDischargeKw = bus.dischargeLimitKw;

    const discharging = this.netKw > this.dischargesAboveKw + bus.negligibleKw;
    const charging = this.netKw <= this.chargesBelowKw - bus.negligibleKw;
    if (!discharging && !charging) return true;
    for (let index = 0; index < bus.batteries.length; index++) {
      const battery = bus.batteries[index];
      if (discharging && battery.dischargeLimitKw > 0) return this.boundDischarge(battery);
      if (charging && battery.chargeLimitKw > 0) return this.boundCharge(battery);
    }
    return true;
  }

  private boundDischarge(battery: Battery): boolean {
    const bus = this.bus;
    const dischargesAboveKw = this.dischargesAboveKw;
    const movePerKw = -bus.stepHours * battery.drawnPerKwh;
    this.battery = battery;
    this.minMoveKwh = 2 * SAME_LEVEL * battery.capacityKwh - battery.levelKwh;
    this.corner(dischargesAboveKw + battery.dischargeLimitKw);
    if (this.netKw > dischargesAboveKw + battery.dischargeLimitKw) {
      this.movePerStepKwh = movePerKw * battery.dischargeLimitKw;
      return battery.dischargeLimitKw === bus.dischargeLimitKw && battery.dischargeLimitKw === battery.dischargeKw;
    }
    this.movePerNetKw = movePerKw;
    this.movePerStepKwh = -movePerKw * dischargesAboveKw;
    this.leastDischargeKw -= battery.dischargeLimitKw;
    return true;
  }

  private boundCharge(battery: Battery): boolean {
    const bus = this.bus;
    const chargesBelowKw = this.chargesBelowKw;
    const movePerKw = -bus.stepHours * battery.storedPerKwh;
    this.battery = battery;
    this.maxMoveKwh = battery.usableKwh - battery.levelKwh - 2 * SAME_LEVEL * battery.capacityKwh;
    this.mostDischargeKw += battery.dischargeKw - battery.dischargeLimitKw;
    this.corner(chargesBelowKw - battery.chargeLimitKw);
    if (this.netKw <= chargesBelowKw - battery.chargeLimitKw) {
      this.movePerStepKwh = -movePerKw * battery.chargeLimitKw;
      return battery.chargeLimitKw === bus.chargeLimitKw && battery.chargeLimitKw === battery.chargeKw;
    }
    this.movePerNetKw = movePerKw;
    this.movePerStepKwh = -movePerKw * chargesBelowKw;
    return true;
  }

  /** Bounds within which `Bus.commit` decides as it did. */
  private boundCommitment(): boolean {
    const bus = this.bus;
    const fleet = bus.fleet;
    const negligibleKw = bus.negligibleKw;
    const requiredKw = bus.requiredKw;
    if (!bus.cycleCharging) {
      const crew = fleet.crewFor(requiredKw - bus.dischargeLimitKw);
      this.requiredAboveKw = crew.fromKw + this.mostDischargeKw;
      this.requiredUpToKw = crew.toKw;
      this.addDischargeToUpperBound();
      return crew.mask === fleet.crew.mask;
    }

    const untilLowKwh = bus.lowLevelKwh - bus.levelKwh;
    if (!bus.inBand) {
      this.requiredUpToKw = negligibleKw;
      this.addDischargeToUpperBound();
      if (untilLowKwh > 0) this.netUpToKw = lesser(this.netUpToKw, negligibleKw);
      else if (untilLowKwh > this.minMoveKwh) this.minMoveKwh = untilLowKwh;
      return true;
    }

    const crew = fleet.crewFor(requiredKw);
    this.requiredAboveKw = crew.fromKw;
    this.requiredUpToKw = crew.toKw;
    if (untilLowKwh > 0 && this.netKw > negligibleKw) {
      if (negligibleKw > this.netAboveKw) this.netAboveKw = negligibleKw;
      if (untilLowKwh < this.maxMoveKwh) this.maxMoveKwh = untilLowKwh;
    } else this.requiredAboveKw = greater(crew.fromKw, negligibleKw + this.mostDischargeKw);
    return crew.mask === fleet.crew.mask;
  }

  /** Raises `requiredUpToKw` by what the batteries are sure to be able to deliver throughout. */
  private addDischargeToUpperBound(): void {
    const bus = this.bus;
    const battery = this.battery;
    if (battery === null || this.leastDischargeKw === bus.dischargeLimitKw) {
      this.requiredUpToKw += bus.dischargeLimitKw;
    } else if (!this.bus.hasReserve && this.requiredUpToKw >= bus.fleet.crew.minKw) {
      // The battery covers all that the gensets leave, so the need never exceeds their minimum load.
      this.requiredUpToKw = Infinity;
    } else {
      // Keep a step's worth at full power in the battery, and its limit stays what it is.
      this.minMoveKwh += battery.dischargeKw * bus.stepHours * battery.drawnPerKwh;
      this.requiredUpToKw += bus.dischargeLimitKw;
    }
  }
}

function outsideRange(values: v128, above: f64, upTo: f64): i32 {
  return i64x2.bitmask(v128.or(f64x2.le(values, f64x2.splat(above)), f64x2.gt(values, f64x2.splat(upTo))));
}
