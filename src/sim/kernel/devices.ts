import { Car } from './car.js';
import { Circuit } from './circuit.js';
import { Data } from './data.js';
import { keep, the } from './once.js';
import { Power, Taker } from './power.js';

/** Everything whose power is decided step by step before the bus is balanced: heat and cold first, then cars. */
export class Devices {
  readonly circuits: Circuit[] = [];
  readonly cars: Car[] = [];
  /** In the order in which they get a surplus: cars first, since a kWh is worth most there. */
  readonly takers: Taker[] = [];
  readonly exist: boolean;
  /** False if there are none, or if they have a head start. */
  walkWithBus: boolean;
  /** The part of the present draw that is for heat and cold. */
  thermalDrawKw: f64 = 0;
  private step: i32 = 0;
  /** The step at which any device's conditions next change. */
  private change: i32 = 0;

  constructor(
    job: Data,
    private readonly stepsPerHour: i32,
  ) {
    keep(new Power(job.number('negligibleKw')));
    const stepHours = 1 / (stepsPerHour as f64);
    const cars = job.child('system').child('cars').items();
    const carLevelsKwh = job.numbers('carLevelsKwh');
    for (let index = 0; index < cars.length; index++) {
      this.cars.push(new Car(cars[index], carLevelsKwh[index], stepHours));
      if (cars[index].flag('usesSurplus')) this.takers.push(this.cars[index].taker);
    }
    const circuits = job.child('system').child('circuits').items();
    const openings = job.child('circuits').items();
    for (let index = 0; index < circuits.length; index++) {
      const circuit = new Circuit(circuits[index], openings[index], stepHours);
      const units = circuits[index].child('units').items();
      this.circuits.push(circuit);
      for (let unit = 0; unit < units.length; unit++)
        if (units[unit].flag('usesSurplus')) this.takers.push(circuit.units[unit].taker);
    }
    this.walkWithBus = this.exist = cars.length + circuits.length > 0;
  }

  get power(): Power {
    return the<Power>();
  }

  /** Whether all that they do follows from heat and cold alone. */
  get ignoreBus(): boolean {
    for (let index = 0; index < this.circuits.length; index++) {
      const units = this.circuits[index].units;
      for (let unit = 0; unit < units.length; unit++) if (!units[unit].ignoresBus) return false;
    }
    return this.cars.length === 0;
  }

  /** Moves on to a step, and returns the step before `end` at which their conditions next change. */
  seek(step: i32, end: i32): i32 {
    this.step = step;
    if (step >= this.change) {
      const hour = step / this.stepsPerHour;
      let change = this.circuits.length > 0 ? (hour + 1) * this.stepsPerHour : end;
      for (let index = 0; index < this.circuits.length; index++) {
        if (step === hour * this.stepsPerHour) this.circuits[index].store.beginHour();
        change = this.circuits[index].seek(step, hour, change);
      }
      for (let index = 0; index < this.cars.length; index++) change = this.cars[index].seek(step, change);
      this.change = change;
    }
    return this.change < end ? this.change : end;
  }

  plan(netKw: f64, capacityKw: f64): void {
    const power = this.power;
    power.reset(netKw, capacityKw);
    this.planCircuits(power);
    this.thermalDrawKw = power.drawKw;
    for (let index = 0; index < this.cars.length; index++) this.cars[index].plan(this.step, power);
  }

  planCircuits(power: Power): void {
    for (let index = 0; index < this.circuits.length; index++) this.circuits[index].plan(power);
  }

  /** For how many steps the plan holds, if there is a surplus throughout or none. */
  steadySteps(surplus: boolean, atMost: i32): i32 {
    let steps = atMost;
    for (let index = 0; index < this.circuits.length; index++) steps = this.circuits[index].steadySteps(surplus, steps);
    for (let index = 0; index < this.cars.length; index++) steps = this.cars[index].steadySteps(surplus, steps);
    return steps;
  }

  advance(steps: i32, hours: f64): void {
    for (let index = 0; index < this.circuits.length; index++) this.circuits[index].advance(steps, hours);
    for (let index = 0; index < this.cars.length; index++) this.cars[index].advance(hours);
  }

  report(totals: Data): void {
    for (let index = 0; index < this.circuits.length; index++) this.circuits[index].report(totals.add('circuits'));
    for (let index = 0; index < this.cars.length; index++) this.cars[index].report(totals.add('cars'));
  }
}
