import { greater, lesser } from './compare.js';
import { Watched } from './watched.js';

/** The electric side as the controlled devices see it, while they plan a step one after the other. */
export class Power {
  /** The net load without the devices. */
  readonly net: Watched = new Watched();
  /** What those that have planned draw and generate. */
  drawKw: f64 = 0;
  generationKw: f64 = 0;
  /** False if the plan rests on the very value of the net load, or changes a device's state. */
  steady: boolean = true;
  /** Whether a device was refused, which a fuller battery might change. */
  refused: boolean = false;
  private capacityKw: f64 = 0;

  constructor(readonly negligibleKw: f64) {}

  /** `capacityKw` is the most that grid, batteries and gensets can give together. */
  reset(netKw: f64, capacityKw: f64): void {
    this.net.reset(netKw);
    this.capacityKw = capacityKw + this.negligibleKw;
    this.drawKw = this.generationKw = 0;
    this.steady = true;
    this.refused = false;
  }

  /** Whether the net load, with the devices so far, is above a power. */
  exceeds(kw: f64): boolean {
    return this.net.exceeds(kw - this.drawKw + this.generationKw);
  }

  /** The net load with the devices so far. A plan that reads it holds for one step only. */
  exactNetKw(): f64 {
    this.steady = false;
    return this.net.value + this.drawKw - this.generationKw;
  }

  /** Grants as much of a wish as can be supplied, or nothing if that is below `leastKw`. Fixed loads come first. */
  draw(wantedKw: f64, leastKw: f64): f64 {
    let grantedKw = wantedKw;
    if (this.exceeds(this.capacityKw - wantedKw)) {
      this.refused = true;
      const tooLittle = this.exceeds(this.capacityKw - greater(leastKw, 4 * this.negligibleKw));
      grantedKw = tooLittle ? 0 : this.capacityKw - this.negligibleKw - this.exactNetKw();
    }
    this.drawKw += grantedKw;
    return grantedKw;
  }
}

/** A device's offer to use electricity that would otherwise be exported or curtailed. */
export class Taker {
  /** It takes nothing below the least; a most of 0 is no offer. */
  leastKw: f64 = 0;
  mostKw: f64 = 0;
  takenKw: f64 = 0;

  /** Returns what is left of the surplus. */
  take(surplusKw: f64, negligibleKw: f64): f64 {
    this.takenKw = surplusKw >= this.leastKw - negligibleKw ? lesser(surplusKw, this.mostKw) : 0;
    return surplusKw - this.takenKw;
  }
}
