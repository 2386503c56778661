import { Battery, SAME_LEVEL } from './battery.js';
import { Bus } from './bus.js';
import { greater, lesser } from './compare.js';
import { Inputs, netSumKw, renewableOf } from './inputs.js';
import { Lookahead } from './lookahead.js';
import { the } from './once.js';
import { Regime } from './regime.js';
import { Tally } from './tally.js';
import { Ticks } from './ticks.js';

/**
 * A second shortcut, for the commonest case: one battery takes every surplus and covers every deficit, and nothing else
 * moves. The bus then has nothing to decide, so each stretch of one sign goes straight to the battery.
 * It stops short of every limit and threshold, and leaves those to the bus.
 */
export class Swing {
  private readonly battery: Battery | null;

  constructor() {
    const bus = the<Bus>();
    const batteries = bus.bank.batteries;
    this.battery = batteries.length === 1 && !bus.devices.walkWithBus && !bus.hasReserve ? batteries[0] : null;
  }

  private get bus(): Bus {
    return the<Bus>();
  }

  private get regime(): Regime {
    return the<Regime>();
  }

  private get lookahead(): Lookahead {
    return the<Lookahead>();
  }

  private get tally(): Tally {
    return the<Tally>();
  }

  private get inputs(): Inputs {
    return the<Inputs>();
  }

  private get ticks(): Ticks {
    return the<Ticks>();
  }

  /** Takes as many of the steps before `end` as it can, and returns the first that it has not taken. */
  take(from: i32, end: i32): i32 {
    const bus = this.bus;
    const battery = this.battery;
    if (battery === null || bus.fleet.crew.mask !== 0 || bus.connection.dischargesAboveKw !== 0) return from;
    if (bus.devices.power.generationKw !== 0) return from;
    const nearKwh = 2 * SAME_LEVEL * battery.capacityKwh;
    const startKwh: f64 = bus.cycleCharging ? bus.bank.startLevelKwh : 0;
    const lowKwh = greater(greater(battery.floorKwh, battery.gridTargetKwh), startKwh) + nearKwh;
    if (battery.levelKwh <= lowKwh) return from;

    const lookahead = this.lookahead;
    let step = from;
    let directSumKw: f64 = 0;
    bus.offsetKw = battery.standbyKw;
    bus.connection.exchangeKw = 0;
    while (step < end && this.findRegime(battery, step, lowKwh, battery.usableKwh - nearKwh)) {
      const steps = lookahead.stepsWithin(step, end, 1);
      if (steps === 0) break;
      if (this.ticks.step < step + steps) this.ticks.readWithin(this.regime, step, lookahead.mark, step + steps);
      const flowSumKw = netSumKw(lookahead.sumsKw, bus.offsetKw, steps);
      directSumKw += renewableOf(lookahead.sumsKw) + lesser(flowSumKw, 0);
      battery.exchange(flowSumKw * bus.stepHours, steps * bus.stepHours, 0);
      step += steps;
    }
    if (step === from) return from;
    bus.bank.sumUp();
    this.tally.addServed((step - from) * bus.stepHours, directSumKw * bus.stepHours);
    return step;
  }

  /** Bounds a stretch of the step's sign between two levels. False if the battery cannot follow the step. */
  private findRegime(battery: Battery, step: i32, lowKwh: f64, highKwh: f64): boolean {
    const bus = this.bus;
    const net = this.regime.net;
    const move = this.regime.move;
    const netKw = this.inputs.netKwAt(step, bus.offsetKw);
    if (netKw > bus.negligibleKw) {
      if (netKw >= battery.dischargeLimitKw) return false;
      net.above = bus.negligibleKw;
      net.upTo = battery.dischargeKw;
      move.perNetKw = -bus.stepHours * battery.drawnPerKwh;
    } else {
      if (netKw <= -battery.chargeLimitKw || netKw > -bus.negligibleKw) return false;
      net.above = -battery.chargeKw;
      net.upTo = -bus.negligibleKw;
      move.perNetKw = -bus.stepHours * battery.storedPerKwh;
    }
    this.regime.guarded = false;
    move.battery = battery;
    move.perStepKwh = 0;
    move.minKwh = lowKwh - battery.levelKwh;
    move.maxKwh = netKw > 0 ? Infinity : highKwh - battery.levelKwh;
    return true;
  }
}
