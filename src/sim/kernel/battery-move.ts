import { Battery, SAME_LEVEL } from './battery.js';
import { Bus } from './bus.js';
import { netSumKw } from './inputs.js';
import { the } from './once.js';
import { Watched } from './watched.js';

/** The net load as the present regime watches it. */
export class NetLoad extends Watched {}

/** How the one battery in use moves within a regime, and how far it may. */
export class BatteryMove {
  battery: Battery | null = null;
  /** Each step moves its level by `perNetKw` times the net load, plus `perStepKwh`. */
  perNetKw: f64 = 0;
  perStepKwh: f64 = 0;
  minKwh: f64 = 0;
  maxKwh: f64 = 0;
  /** The most that the batteries could deliver in any step of the regime, and whether that may shrink. */
  mostDischargeKw: f64 = 0;
  limitShrinks: boolean = false;

  private get net(): NetLoad {
    return the<NetLoad>();
  }

  private get bus(): Bus {
    return the<Bus>();
  }

  /** In steps whose inputs have these sums. */
  kwhAfter(sumsKw: v128, steps: f64): f64 {
    return this.perNetKw * netSumKw(sumsKw, this.bus.offsetKw, steps) + this.perStepKwh * steps;
  }

  allows(moveKwh: f64): boolean {
    return moveKwh > this.minKwh && moveKwh < this.maxKwh;
  }

  /** False if more than one battery moves, or one is in its last step before full or empty. */
  find(chargesBelowKw: f64, dischargesAboveKw: f64): boolean {
    const bank = this.bus.bank;
    const negligibleKw = this.bus.negligibleKw;
    this.battery = null;
    this.perNetKw = this.perStepKwh = 0;
    this.minKwh = -Infinity;
    this.maxKwh = Infinity;
    this.mostDischargeKw = bank.dischargeLimitKw;
    this.limitShrinks = false;

    const charging = !this.net.exceeds(chargesBelowKw - negligibleKw);
    if (!charging && !this.net.exceeds(dischargesAboveKw + negligibleKw)) return true;
    for (let index = 0; index < bank.batteries.length; index++) {
      const battery = bank.batteries[index];
      if (charging && battery.chargeLimitKw > 0) return this.findCharge(battery, chargesBelowKw);
      if (!charging && battery.dischargeLimitKw > 0) return this.findDischarge(battery, dischargesAboveKw);
    }
    return true;
  }

  /** Keeps a step's worth at full power in a discharging battery, so that its limit stays what it is. */
  keepDischargeLimit(battery: Battery): void {
    this.minKwh += battery.dischargeKw * this.bus.stepHours * battery.drawnPerKwh;
  }

  private findDischarge(battery: Battery, aboveKw: f64): boolean {
    const movePerKw = -this.bus.stepHours * battery.drawnPerKwh;
    const limitKw = battery.dischargeLimitKw;
    this.battery = battery;
    this.minKwh = 2 * SAME_LEVEL * battery.capacityKwh + battery.floorKwh - battery.levelKwh;
    if (this.net.exceeds(aboveKw + limitKw)) {
      this.perStepKwh = movePerKw * limitKw;
      return limitKw === this.bus.bank.dischargeLimitKw && limitKw === battery.dischargeKw;
    }
    this.perNetKw = movePerKw;
    this.perStepKwh = -movePerKw * aboveKw;
    this.limitShrinks = true;
    return true;
  }

  private findCharge(battery: Battery, belowKw: f64): boolean {
    const movePerKw = -this.bus.stepHours * battery.storedPerKwh;
    const limitKw = battery.chargeLimitKw;
    const nearKwh = 2 * SAME_LEVEL * battery.capacityKwh;
    this.battery = battery;
    this.maxKwh = battery.usableKwh - battery.levelKwh - nearKwh;
    if (battery.gridChargeLimitKw > 0) this.maxKwh = battery.gridTargetKwh - battery.levelKwh - nearKwh;
    this.mostDischargeKw += battery.dischargeKw - battery.dischargeLimitKw;
    if (!this.net.exceeds(belowKw - limitKw)) {
      this.perStepKwh = -movePerKw * limitKw;
      return limitKw === this.bus.bank.chargeLimitKw && limitKw === battery.chargeKw;
    }
    this.perNetKw = movePerKw;
    this.perStepKwh = -movePerKw * belowKw;
    return true;
  }
}
