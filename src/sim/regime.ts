import { SAME_LEVEL, type Battery } from '../components/battery.js';
import type { Bus } from './bus.js';

/**
 * The bounds within which the bus goes on as in its present step.
 *
 * With the same gensets running, every flow is a piecewise linear function of the net load. While the net load stays
 * on one piece and no battery meets a limit or threshold, many steps add up to one long step at their mean.
 * This class holds no physics: it names the corners of the rules in `Bus`, and a corner too many costs only speed.
 */
export class Regime {
  /** Each range excludes its lower bound and includes its upper one. */
  netAboveKw = 0;
  netUpToKw = 0;
  /** Whether the two further ranges matter. */
  guarded = false;
  requiredAboveKw = 0;
  requiredUpToKw = 0;
  loadAboveKw = 0;
  loadUpToKw = 0;

  /** The one battery in use. Each step moves its level by `movePerNetKw` times the net load, plus `movePerStepKwh`. */
  battery: Battery | undefined;
  movePerNetKw = 0;
  movePerStepKwh = 0;
  minMoveKwh = 0;
  maxMoveKwh = 0;

  private netKw = 0;
  /** The least and the most that the batteries could deliver in any step of the regime. */
  private leastDischargeKw = 0;
  private mostDischargeKw = 0;
  private readonly hasReserve: boolean;

  constructor(private readonly bus: Bus) {
    const { kw, loadShare, renewableShare } = bus.reserve;
    this.hasReserve = kw + loadShare + renewableShare > 0;
  }

  /** Finds the bounds around a step that is committed. False if the step must be taken alone. */
  find(): boolean {
    this.netKw = this.bus.netKw;
    this.netAboveKw = this.requiredAboveKw = this.loadAboveKw = -Infinity;
    this.netUpToKw = this.requiredUpToKw = this.loadUpToKw = Infinity;
    this.guarded = this.hasReserve;
    this.boundFlows();
    if (!this.boundBattery() || !this.boundCommitment()) return false;
    if (!this.hasReserve) {
      if (this.requiredAboveKw > this.netAboveKw) this.netAboveKw = this.requiredAboveKw;
      if (this.requiredUpToKw < this.netUpToKw) this.netUpToKw = this.requiredUpToKw;
    }
    return true;
  }

  private corner(netKw: number): void {
    if (netKw < this.netKw) {
      if (netKw > this.netAboveKw) this.netAboveKw = netKw;
    } else if (netKw < this.netUpToKw) this.netUpToKw = netKw;
  }

  /** The net load below which batteries charge. */
  private get chargesBelowKw(): number {
    return this.bus.inBand ? this.bus.bandKw : this.bus.fleet.crew.minKw;
  }

  private get dischargesAboveKw(): number {
    const { crew } = this.bus.fleet;
    return this.bus.inBand ? crew.ratedKw : crew.minKw;
  }

  private boundFlows(): void {
    const { bus, chargesBelowKw, dischargesAboveKw } = this;
    const { crew } = bus.fleet;
    const { chargeLimitKw, dischargeLimitKw, negligibleKw } = bus;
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
    const { bus } = this;
    this.battery = undefined;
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
    const { bus, dischargesAboveKw } = this;
    const movePerKw = -bus.stepHours * battery.drawnPerKwh;
    this.battery = battery;
    this.minMoveKwh = 2 * SAME_LEVEL * battery.capacityKwh - battery.levelKwh;
    this.corner(dischargesAboveKw + battery.dischargeLimitKw);
    if (this.netKw > dischargesAboveKw + battery.dischargeLimitKw) {
      this.movePerStepKwh = movePerKw * battery.dischargeLimitKw;
      return battery.dischargeLimitKw === bus.dischargeLimitKw && battery.dischargeLimitKw === battery.spec.dischargeKw;
    }
    this.movePerNetKw = movePerKw;
    this.movePerStepKwh = -movePerKw * dischargesAboveKw;
    this.leastDischargeKw -= battery.dischargeLimitKw;
    return true;
  }

  private boundCharge(battery: Battery): boolean {
    const { bus, chargesBelowKw } = this;
    const movePerKw = -bus.stepHours * battery.storedPerKwh;
    this.battery = battery;
    this.maxMoveKwh = battery.usableKwh - battery.levelKwh - 2 * SAME_LEVEL * battery.capacityKwh;
    this.mostDischargeKw += battery.spec.dischargeKw - battery.dischargeLimitKw;
    this.corner(chargesBelowKw - battery.chargeLimitKw);
    if (this.netKw <= chargesBelowKw - battery.chargeLimitKw) {
      this.movePerStepKwh = -movePerKw * battery.chargeLimitKw;
      return battery.chargeLimitKw === bus.chargeLimitKw && battery.chargeLimitKw === battery.spec.chargeKw;
    }
    this.movePerNetKw = movePerKw;
    this.movePerStepKwh = -movePerKw * chargesBelowKw;
    return true;
  }

  /** Bounds within which `Bus.commit` decides as it did. */
  private boundCommitment(): boolean {
    const { bus } = this;
    const { fleet, negligibleKw, requiredKw } = bus;
    if (bus.cycleCharging === undefined) {
      const assignment = fleet.assignmentFor(requiredKw - bus.dischargeLimitKw);
      this.requiredAboveKw = assignment.fromKw + this.mostDischargeKw;
      this.requiredUpToKw = assignment.toKw;
      this.addDischargeToUpperBound();
      return assignment.crew === fleet.crew;
    }

    const untilLowKwh = bus.lowLevelKwh - bus.levelKwh;
    if (!bus.inBand) {
      this.requiredUpToKw = negligibleKw;
      this.addDischargeToUpperBound();
      if (untilLowKwh > 0) this.netUpToKw = Math.min(this.netUpToKw, negligibleKw);
      else if (untilLowKwh > this.minMoveKwh) this.minMoveKwh = untilLowKwh;
      return true;
    }

    const assignment = fleet.assignmentFor(requiredKw);
    this.requiredAboveKw = assignment.fromKw;
    this.requiredUpToKw = assignment.toKw;
    if (untilLowKwh > 0 && this.netKw > negligibleKw) {
      if (negligibleKw > this.netAboveKw) this.netAboveKw = negligibleKw;
      if (untilLowKwh < this.maxMoveKwh) this.maxMoveKwh = untilLowKwh;
    } else this.requiredAboveKw = Math.max(assignment.fromKw, negligibleKw + this.mostDischargeKw);
    return assignment.crew === fleet.crew;
  }

  /** Raises `requiredUpToKw` by what the batteries are sure to be able to deliver throughout. */
  private addDischargeToUpperBound(): void {
    const { bus, battery } = this;
    if (battery === undefined || this.leastDischargeKw === bus.dischargeLimitKw) {
      this.requiredUpToKw += bus.dischargeLimitKw;
    } else if (!this.hasReserve && this.requiredUpToKw >= bus.fleet.crew.minKw) {
      // The battery covers all that the gensets leave, so the need never exceeds their minimum load.
      this.requiredUpToKw = Infinity;
    } else {
      // Keep a step's worth at full power in the battery, and its limit stays what it is.
      this.minMoveKwh += battery.spec.dischargeKw * bus.stepHours * battery.drawnPerKwh;
      this.requiredUpToKw += bus.dischargeLimitKw;
    }
  }
}
