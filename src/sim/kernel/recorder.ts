import { Bus } from './bus.js';
import { Data } from './data.js';

/** Keeps the flows of every step. */
export class Recorder {
  private readonly loadKw: Float32Array;
  private readonly unmetKw: Float32Array;
  private readonly curtailedKw: Float32Array;
  private readonly standbyKw: Float32Array;
  private readonly batteriesKw: Float32Array[] = [];
  private readonly socs: Float32Array[] = [];
  private readonly gensetsKw: Float32Array[] = [];

  constructor(
    private readonly bus: Bus,
    steps: i32,
  ) {
    this.loadKw = new Float32Array(steps);
    this.unmetKw = new Float32Array(steps);
    this.curtailedKw = new Float32Array(steps);
    this.standbyKw = new Float32Array(steps);
    for (let index = 0; index < bus.batteries.length; index++) {
      this.batteriesKw.push(new Float32Array(steps));
      this.socs.push(new Float32Array(steps));
    }
    for (let index = 0; index < bus.fleet.count; index++) this.gensetsKw.push(new Float32Array(steps));
  }

  /** To be called after the step is taken. */
  record(step: i32): void {
    const bus = this.bus;
    this.loadKw[step] = bus.loadKw as f32;
    this.unmetKw[step] = bus.unmetKw as f32;
    this.curtailedKw[step] = (bus.spilledKw + bus.dumpedKw) as f32;
    this.standbyKw[step] = bus.servedStandbyKw as f32;
    for (let index = 0; index < bus.batteries.length; index++) {
      const battery = bus.batteries[index];
      this.batteriesKw[index][step] = battery.flowKw as f32;
      this.socs[index][step] = battery.socAt(battery.levelKwh) as f32;
    }
    for (let index = 0; index < bus.fleet.count; index++)
      this.gensetsKw[index][step] = bus.fleet.outputKwOf(index, bus.gensetKw) as f32;
  }

  report(recording: Data): void {
    recording.setFloats32('loadKw', this.loadKw);
    recording.setFloats32('unmetKw', this.unmetKw);
    recording.setFloats32('curtailedKw', this.curtailedKw);
    recording.setFloats32('standbyKw', this.standbyKw);
    for (let index = 0; index < this.socs.length; index++) {
      const battery = recording.add('batteries');
      battery.setFloats32('flowKw', this.batteriesKw[index]);
      battery.setFloats32('soc', this.socs[index]);
    }
    for (let index = 0; index < this.gensetsKw.length; index++)
      recording.add('gensets').setFloats32('outputKw', this.gensetsKw[index]);
  }
}
