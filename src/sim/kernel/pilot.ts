import { BankPilot } from './bank-pilot.js';
import { Bus } from './bus.js';
import { CircuitPilot } from './circuit-pilot.js';
import { clamp, greater, lesser } from './compare.js';
import { Data } from './data.js';
import { newObject, nextPlan } from './host.js';
import { Order } from './order.js';

/** Decides and balances each step by the host's plans, in place of `Bus.plan`, `commit` and `balance`. */
export class Pilot {
  private readonly circuits: CircuitPilot[] = [];
  private readonly cars: Order[] = [];
  private readonly bank: BankPilot;
  private readonly stepsPerSlot: i32;
  private slots: i32 = 0;
  private slot: i32 = -1;
  private slotEnd: i32 = 0;
  private gridKw: Float64Array = new Float64Array(0);
  private mostRenewableKw: Float64Array = new Float64Array(0);
  private mostExportKw: Float64Array = new Float64Array(0);
  private gensetMask: Float64Array = new Float64Array(0);
  private gensetKw: Float64Array = new Float64Array(0);

  /** ../plan.ts has the types of `planning`, of the state and of a plan. */
  constructor(
    private readonly bus: Bus,
    planning: Data,
  ) {
    this.bank = new BankPilot(bus);
    this.stepsPerSlot = planning.integer('stepsPerSlot');
    const circuits = planning.child('circuits').items();
    for (let index = 0; index < circuits.length; index++)
      this.circuits.push(new CircuitPilot(bus.devices.circuits[index], circuits[index], bus.stepHours));
    for (let index = 0; index < bus.devices.cars.length; index++) this.cars.push(new Order());
  }

  steer(step: i32, loadKw: f64, renewableKw: f64, criticalKw: f64): void {
    const bus = this.bus;
    if (step === this.slotEnd) this.beginSlot(step);
    const slot = this.slot;
    const hoursLeft = (this.slotEnd - step) * bus.stepHours;
    // In an outage that the plan did not foresee, only what cannot wait is done.
    const heeded = !bus.connection.islanded || this.gridKw[slot] <= 0;
    bus.devices.power.reset(loadKw + bus.bank.standbyKw - renewableKw, bus.firmKw + bus.bank.dischargeLimitKw);
    this.steerDevices(step, hoursLeft, heeded);
    bus.accept(loadKw, renewableKw, criticalKw);
    this.runGensets();

    const demandKw = bus.netKw - bus.gensetKw;
    const unwantedKw = greater(0, renewableKw - this.mostRenewableKw[slot]);
    const heldBackKw: f64 = bus.connection.islanded ? 0 : clamp(bus.connection.importLimitKw - demandKw, 0, unwantedKw);
    const exportLimitKw = lesser(lesser(bus.exportLimitKw, this.mostExportKw[slot]), heldBackKw > 0 ? 0 : Infinity);
    bus.settle(
      this.bank.balance(demandKw + heldBackKw, slot, hoursLeft, this.gridKw[slot], exportLimitKw),
      exportLimitKw,
    );
    if (heldBackKw === 0) return;
    bus.outflowKw += heldBackKw;
    bus.spilledKw = lesser(bus.outflowKw, renewableKw);
    bus.dumpedKw = bus.outflowKw - bus.spilledKw;
  }

  report(recording: Data): void {
    for (let index = 0; index < this.circuits.length; index++) {
      const rooms = this.circuits[index].rooms;
      if (rooms) recording.setFloats32('roomRiseK', rooms.risesK);
    }
  }

  private steerDevices(step: i32, hoursLeft: f64, heeded: boolean): void {
    const devices = this.bus.devices;
    const stepHours = this.bus.stepHours;
    for (let index = 0; index < this.circuits.length; index++)
      this.circuits[index].steer(step, hoursLeft, heeded, devices.power);
    devices.thermalDrawKw = devices.power.drawKw;
    for (let index = 0; index < this.cars.length; index++) {
      const car = devices.cars[index];
      const order = this.cars[index];
      car.follow(
        step,
        heeded ? order.kwFor(hoursLeft, stepHours, car.taker.leastKw, car.drawKw > 0) : 0,
        devices.power,
      );
      order.owedKwh = car.isFull ? 0 : order.owedKwh - car.drawKw * stepHours;
    }
  }

  /** The planned sets run, and as many more as load and reserve need. */
  private runGensets(): void {
    const bus = this.bus;
    if (bus.fleet.count === 0) return;
    const othersKw = bus.bank.dischargeLimitKw + bus.connection.importLimitKw;
    const crew = bus.fleet.crewWith(this.gensetMask[this.slot] as i32, bus.requiredKw - othersKw);
    bus.fleet.run(crew);
    const wantedKw = clamp(this.gensetKw[this.slot], bus.netKw - othersKw, bus.netKw + bus.bank.chargeLimitKw);
    bus.gensetKw = clamp(wantedKw, crew.minKw, crew.ratedKw);
  }

  private beginSlot(step: i32): void {
    if (++this.slot === this.slots) this.renew(new Data(nextPlan(step, this.state().node)));
    this.slotEnd = step + this.stepsPerSlot;
    const slotHours = this.stepsPerSlot * this.bus.stepHours;
    for (let index = 0; index < this.circuits.length; index++) this.circuits[index].beginSlot(this.slot, slotHours);
    for (let index = 0; index < this.cars.length; index++) this.cars[index].beginSlot(this.slot, slotHours);
  }

  private state(): Data {
    const bus = this.bus;
    const state = new Data(newObject());
    for (let index = 0; index < bus.bank.batteries.length; index++) {
      const battery = state.add('batteries');
      battery.set('levelKwh', bus.bank.batteries[index].levelKwh);
      battery.set('capacityKwh', bus.bank.batteries[index].capacityKwh);
    }
    for (let index = 0; index < this.cars.length; index++)
      state.add('cars').set('levelKwh', bus.devices.cars[index].levelKwh);
    for (let index = 0; index < this.circuits.length; index++) this.circuits[index].reportState(state.add('circuits'));
    return state;
  }

  private renew(plan: Data): void {
    this.slot = 0;
    this.slots = plan.integer('slots');
    this.gridKw = plan.floats64('gridKw');
    this.mostRenewableKw = plan.floats64('mostRenewableKw');
    this.mostExportKw = plan.floats64('mostExportKw');
    this.gensetMask = plan.floats64('gensetMask');
    this.gensetKw = plan.floats64('gensetKw');
    this.bank.renew(plan);
    const circuits = plan.child('circuits').items();
    for (let index = 0; index < circuits.length; index++) this.circuits[index].renew(circuits[index]);
    const cars = plan.child('cars').items();
    for (let index = 0; index < cars.length; index++) this.cars[index].renew(cars[index]);
  }
}
