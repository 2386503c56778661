import { Devices } from './devices.js';
import { Power } from './power.js';

/**
 * A shortcut for devices that never look at the bus: boilers, collectors and heat-led engines. They are walked ahead on
 * their own for as long as they generate the same, so the bus is spared every draw of hot water in between.
 */
export class HeadStart {
  /** What they plan at the step that they have reached. The bus still sees the devices' own. */
  private readonly power: Power;
  private step: i32 = 0;
  private change: i32 = 0;
  private planned: boolean = false;

  constructor(private readonly devices: Devices) {
    this.power = new Power(devices.power.negligibleKw);
    devices.walkWithBus = false;
  }

  /** Sets what they generate from a step on, and returns the step, at most `end`, up to which that holds. */
  seek(step: i32, end: i32, stepHours: f64): i32 {
    if (step < this.step) return this.step;
    const devices = this.devices;
    const power = this.power;
    this.step = step;
    if (!this.planned) this.plan(end);
    const generationKw = (devices.power.generationKw = power.generationKw);
    do {
      const steadySteps = power.steady ? devices.steadySteps(false, this.change - this.step) : 1;
      const steps = steadySteps > 1 ? steadySteps : 1;
      devices.advance(steps, steps * stepHours);
      this.step += steps;
      this.planned = this.step < end;
      if (this.planned) this.plan(end);
    } while (this.planned && power.generationKw === generationKw);
    return this.step;
  }

  private plan(end: i32): void {
    this.change = this.devices.seek(this.step, end);
    this.power.reset(0, 0);
    this.devices.planCircuits(this.power);
  }
}
