import { BatteryMove, NetLoad } from './battery-move.js';
import { Bus } from './bus.js';
import { greater, lesser, outsideRange } from './compare.js';
import { keep, the } from './once.js';
import { Watched } from './watched.js';

/**
 * The bounds within which the bus goes on as in its present step.
 *
 * With the same units running, every flow is a piecewise linear function of the net load. While the net load stays
 * on one piece and no store meets a limit or threshold, many steps add up to one long step at their mean.
 * This class holds no physics: it names the corners of the rules in `Bus`, and a corner too many costs only speed.
 */
export class Regime {
  /** Whether there is more than the batteries can take. */
  surplus: boolean = false;
  /** Whether the two further ranges matter. */
  guarded: boolean = false;
  readonly load: Watched = new Watched();
  readonly required: Watched = new Watched();

  constructor() {
    keep(new NetLoad());
    keep(new BatteryMove());
  }

  get net(): NetLoad {
    return the<NetLoad>();
  }

  private get bus(): Bus {
    return the<Bus>();
  }

  get move(): BatteryMove {
    return the<BatteryMove>();
  }

  /** Whether import or export follow the net load. To be asked once the bus is balanced at the mean. */
  get gridFollows(): boolean {
    const bus = this.bus;
    const exchangeKw = bus.connection.exchangeKw;
    const limitKw = exchangeKw > 0 ? bus.connection.importLimitKw : bus.exportLimitKw;
    return (
      this.move.perNetKw === 0 &&
      Math.abs(exchangeKw) > bus.negligibleKw &&
      Math.abs(exchangeKw) < limitKw - bus.negligibleKw
    );
  }

  /** For the inputs of two steps, which lie outside the two further ranges. */
  outsideGuards(loadsKw: v128, renewablesKw: v128, netsKw: v128): v128 {
    const bus = this.bus;
    const outsideLoad = outsideRange(loadsKw, f64x2.splat(this.load.above), f64x2.splat(this.load.upTo));
    if (!bus.hasReserve) return outsideLoad;
    const byLoadKw = f64x2.add(f64x2.splat(bus.reserveKw), f64x2.mul(f64x2.splat(bus.reserveLoadShare), loadsKw));
    const reservesKw = f64x2.add(byLoadKw, f64x2.mul(f64x2.splat(bus.reserveRenewableShare), renewablesKw));
    return v128.or(
      outsideRange(f64x2.add(netsKw, reservesKw), f64x2.splat(this.required.above), f64x2.splat(this.required.upTo)),
      outsideLoad,
    );
  }

  /** Finds the bounds around a step that is committed. False if the step must be taken alone. */
  find(): boolean {
    const bus = this.bus;
    if (bus.onBackup || !bus.devices.power.steady) return false;
    this.net.reset(bus.netKw);
    this.load.reset(bus.loadKw);
    this.guarded = bus.hasReserve;
    if (!this.boundBatteries() || !this.boundSupply() || !this.boundCommitment()) return false;
    this.boundSurplus();
    if (!bus.hasReserve) this.narrow(this.required.above, this.required.upTo);
    if (!bus.devices.walkWithBus) return true;
    const power = bus.devices.power;
    const byDevicesKw = power.drawKw - power.generationKw;
    this.narrow(power.net.above + byDevicesKw, power.net.upTo + byDevicesKw);
    const battery = this.move.battery;
    // A draw was granted against the batteries' present limit, perhaps before an engine eased the net load.
    if (battery && this.move.limitShrinks && power.generationKw > 0 && power.drawKw > 0)
      this.move.keepDischargeLimit(battery);
    return !power.refused || battery === null;
  }

  private narrow(aboveKw: f64, upToKw: f64): void {
    this.net.above = greater(this.net.above, aboveKw);
    this.net.upTo = lesser(this.net.upTo, upToKw);
  }

  private corner(netKw: f64): void {
    this.net.exceeds(netKw);
  }

  private boundBatteries(): boolean {
    const bus = this.bus;
    const bank = bus.bank;
    const crew = bus.fleet.crew;
    if (bus.inBand) return this.move.find(bus.bandKw, crew.ratedKw);
    const dischargesAboveKw = crew.minKw + bus.connection.dischargesAboveKw;
    if (!bank.wantsGrid) return this.move.find(crew.minKw, dischargesAboveKw);
    const fromGridAtFullPower =
      bank.batteries.length === 1 && bank.batteries[0].gridChargeLimitKw >= bank.chargeLimitKw;
    return fromGridAtFullPower && this.move.find(crew.minKw + bus.connection.chargesUpToKw, dischargesAboveKw);
  }

  /** The corners of grid, gensets and shortfall. */
  private boundSupply(): boolean {
    const bus = this.bus;
    const crew = bus.fleet.crew;
    const chargeLimitKw = bus.bank.chargeLimitKw;
    const beforeGensetsKw = bus.bank.dischargeLimitKw + bus.connection.importLimitKw;
    this.corner(crew.ratedKw + beforeGensetsKw + bus.bank.standbyKw + bus.negligibleKw);
    // Which loads are shed depends on each step's critical load.
    if (this.net.exceeds(crew.ratedKw + beforeGensetsKw) && bus.hasCriticalLoads) return false;
    // Below this, renewables take part in a charge.
    if (crew.mask !== 0 || bus.connection.exists || bus.devices.exist) this.corner(-bus.devices.power.generationKw);
    if (crew.mask !== 0) {
      this.corner(crew.minKw + beforeGensetsKw);
      if (bus.inBand) this.boundBand();
      else for (let bend = 0; bend < crew.bendsKw.length; bend++) this.corner(crew.bendsKw[bend] + beforeGensetsKw);
    }
    const connection = bus.connection;
    if (connection.islanded) return true;
    // A step that sets a new peak of import is taken alone, so that the peak is a step's and not a mean.
    const peakKw = connection.peakImportKw + bus.negligibleKw;
    if (peakKw >= connection.importLimitKw) return true;
    const charging = bus.bank.wantsGrid && peakKw < connection.chargesUpToKw;
    const byBatteriesKw: f64 = charging
      ? -chargeLimitKw
      : peakKw >= connection.dischargesAboveKw
        ? bus.bank.dischargeLimitKw
        : 0;
    return !this.net.exceeds(crew.minKw + peakKw + byBatteriesKw);
  }

  private boundBand(): void {
    const bus = this.bus;
    const crew = bus.fleet.crew;
    this.corner(bus.bandKw);
    this.corner(crew.ratedKw);
    this.corner(bus.bandKw - bus.bank.chargeLimitKw);
    for (let bend = 0; bend < crew.bendsKw.length; bend++) {
      this.corner(crew.bendsKw[bend]);
      this.corner(crew.bendsKw[bend] - bus.bank.chargeLimitKw);
    }
  }

  /** The corners of those who take a surplus, of the export, and of whose surplus it is. */
  private boundSurplus(): void {
    const bus = this.bus;
    let edgeKw = bus.fleet.crew.minKw - bus.bank.chargeLimitKw;
    this.surplus = !this.net.exceeds(edgeKw);
    if (!this.surplus) return;
    const takers = bus.devices.takers;
    for (let index = 0; index < takers.length; index++) {
      const taker = takers[index];
      if (taker.mostKw === 0 || this.net.exceeds(edgeKw - taker.leastKw + bus.negligibleKw)) continue;
      if (this.net.exceeds(edgeKw - taker.mostKw)) return;
      edgeKw -= taker.mostKw;
    }
    this.corner(edgeKw - bus.exportLimitKw);
    if (bus.fleet.crew.mask === 0 && bus.devices.power.generationKw === 0) return;
    // Whether it is the renewables' alone or an engine's too depends on the load itself.
    this.load.exceeds(edgeKw - bus.offsetKw);
    this.load.exceeds(edgeKw - bus.offsetKw - bus.exportLimitKw);
    this.guarded = true;
  }

  /** Bounds within which `Bus.commit` decides as it did. */
  private boundCommitment(): boolean {
    const bus = this.bus;
    const fleet = bus.fleet;
    const move = this.move;
    if (!bus.cycleCharging) {
      const importLimitKw = bus.connection.importLimitKw;
      const crew = fleet.crewFor(bus.requiredKw - bus.bank.dischargeLimitKw - importLimitKw);
      this.required.above = crew.fromKw + importLimitKw + move.mostDischargeKw;
      this.boundNeed(crew.toKw);
      return crew.mask === fleet.crew.mask;
    }

    const untilLowKwh = bus.lowLevelKwh - bus.bank.levelKwh;
    if (!bus.inBand) {
      this.required.above = -Infinity;
      this.boundNeed(bus.negligibleKw);
      if (untilLowKwh > 0) this.narrow(-Infinity, bus.negligibleKw);
      else move.minKwh = greater(move.minKwh, untilLowKwh);
      return true;
    }

    const crew = fleet.crewFor(bus.requiredKw);
    this.required.above = crew.fromKw;
    this.required.upTo = crew.toKw;
    if (untilLowKwh > 0 && this.net.exceeds(bus.negligibleKw)) move.maxKwh = lesser(move.maxKwh, untilLowKwh);
    else this.required.above = greater(crew.fromKw, bus.negligibleKw + move.mostDischargeKw);
    return crew.mask === fleet.crew.mask;
  }

  /** Keeps what is required beyond grid and batteries at or below a power. */
  private boundNeed(upToKw: f64): void {
    const bus = this.bus;
    const battery = this.move.battery;
    this.required.upTo = upToKw + bus.connection.importLimitKw + bus.bank.dischargeLimitKw;
    if (battery === null || !this.move.limitShrinks) return;
    // Without a reserve, the battery covers all that grid and gensets leave, so the need stays below their minimum load.
    if (!bus.hasReserve && upToKw >= bus.fleet.crew.minKw) this.required.upTo = Infinity;
    else this.move.keepDischargeLimit(battery);
  }
}
