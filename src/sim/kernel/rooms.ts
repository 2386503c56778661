import { greater } from './compare.js';
import { Data } from './data.js';
import { Schedule } from './schedule.js';

/** A building's mass as a store of heat, and the controller that keeps its air in the comfort band. See ../plan.ts. */
export class Rooms {
  massRiseK: f64 = 0;
  /** The range of the present step's extra heating. */
  leastKw: f64 = 0;
  mostKw: f64 = 0;
  /** Of the air, in each step of the year. */
  readonly risesK: Float32Array;

  private readonly need: Schedule;
  private readonly band: Schedule;
  private readonly massPerMassK: f64;
  private readonly massKPerKw: f64;
  private readonly airPerMassK: f64;
  private readonly airKPerKw: f64;

  constructor(spec: Data, stepHours: f64) {
    this.need = new Schedule(spec.child('needKw'));
    this.band = new Schedule(spec.child('bandK'));
    this.risesK = new Float32Array(Math.round(8760 / stepHours) as i32);
    this.massPerMassK = spec.number('massPerMassK');
    this.massKPerKw = spec.number('massKPerKw');
    this.airPerMassK = spec.number('airPerMassK');
    this.airKPerKw = spec.number('airKPerKw');
  }

  seek(step: i32): void {
    this.need.seek(step, step);
    this.band.seek(step, step);
    const coastingK = this.airPerMassK * this.massRiseK;
    this.leastKw = greater(-this.need.value, -coastingK / this.airKPerKw);
    this.mostKw = greater(this.leastKw, (this.band.value - coastingK) / this.airKPerKw);
  }

  advance(step: i32, extraKw: f64): void {
    this.risesK[step] = (this.airPerMassK * this.massRiseK + this.airKPerKw * extraKw) as f32;
    this.massRiseK = this.massPerMassK * this.massRiseK + this.massKPerKw * extraKw;
  }
}
