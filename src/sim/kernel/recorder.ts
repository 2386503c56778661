import { Bus } from './bus.js';
import { Data } from './data.js';

/** Keeps the flows of every step. One list of them serves to make the columns, to fill them and to hand them over. */
export class Recorder {
  private readonly columns: Float32Array[] = [];
  private column: i32 = 0;
  private step: i32 = 0;

  constructor(
    private readonly bus: Bus,
    private readonly steps: i32,
  ) {}

  /** To be called after the step is taken. */
  record(step: i32): void {
    this.step = step;
    this.visit(null);
  }

  report(recording: Data): void {
    this.visit(recording);
  }

  /** Notes each flow or, given the host's object, hands its column over. */
  private visit(to: Data | null): void {
    const bus = this.bus;
    this.column = 0;
    this.put(to, 'loadKw', bus.loadKw);
    this.put(to, 'unmetKw', bus.unmetKw);
    this.put(to, 'curtailedKw', bus.spilledKw + bus.dumpedKw);
    if (bus.bank.standbyKw > 0) this.put(to, 'standbyKw', bus.servedStandbyKw);
    if (bus.connection.exists) this.put(to, 'gridKw', bus.connection.exchangeKw);
    for (let index = 0; index < bus.bank.batteries.length; index++) {
      const battery = bus.bank.batteries[index];
      const item = itemOf(to, 'batteries');
      this.put(item, 'flowKw', battery.flowKw);
      this.put(item, 'soc', battery.socAt(battery.levelKwh));
    }
    for (let index = 0; index < bus.fleet.count; index++)
      this.put(itemOf(to, 'gensets'), 'outputKw', bus.fleet.outputKwOf(index, bus.gensetKw));
    for (let index = 0; index < bus.devices.cars.length; index++) {
      const car = bus.devices.cars[index];
      const item = itemOf(to, 'cars');
      this.put(item, 'chargeKw', car.drawKw + car.taker.takenKw);
      this.put(item, 'levelKwh', car.levelKwh);
    }
    for (let index = 0; index < bus.devices.circuits.length; index++) {
      const circuit = bus.devices.circuits[index];
      const item = itemOf(to, 'circuits');
      this.put(item, 'demandKw', circuit.demandKw);
      this.put(item, 'unmetKw', circuit.unmetKw);
      this.put(item, 'solarKw', circuit.solarKw);
      this.put(item, 'lostKw', circuit.lossKw + circuit.dumpedKw);
      this.put(item, 'levelKwh', circuit.store.levelKwh);
      for (let at = 0; at < circuit.units.length; at++) {
        const unit = circuit.units[at];
        const unitItem = itemOf(item, 'units');
        this.put(unitItem, 'outputKw', unit.allOutputKw);
        if (unit.electricShare !== 0) this.put(unitItem, 'electricKw', unit.allOutputKw * unit.electricShare);
      }
    }
  }

  private put(to: Data | null, key: string, value: f64): void {
    if (this.column === this.columns.length) this.columns.push(new Float32Array(this.steps));
    const column = this.columns[this.column++];
    if (to) to.setFloats32(key, column);
    else column[this.step] = value as f32;
  }
}

function itemOf(to: Data | null, key: string): Data | null {
  return to ? to.add(key) : null;
}
