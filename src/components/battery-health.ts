import { ServiceLife, type Life } from './service-life.js';

export const AGEING_MODELS = ['lfp', 'lead-acid', 'none'] as const;

export interface AgeingSpec {
  readonly model: (typeof AGEING_MODELS)[number];
  /** The share of the rated capacity at which a fading battery is worn out. */
  readonly endOfLifeCapacity: number;
  /** Infinity where there is no such limit. */
  readonly lifetimeYears: number;
  readonly lifetimeCycles: number;
}

/**
 * What a period did to a battery. Fade grows with the square root of time and of cycles,
 * so it is the squares of the two losses that add up.
 */
export type Stress = [calendarLossSquared: number, cycleLossSquared: number, cycles: number];

const lfpLoss = (calendarSquared: number, cycleSquared: number): number =>
  Math.sqrt(calendarSquared) + Math.sqrt(cycleSquared);

function batteryWear(spec: AgeingSpec, ageYears: number, stress: readonly number[]): number {
  const byLimits = Math.max(ageYears / spec.lifetimeYears, stress[2] / spec.lifetimeCycles);
  if (spec.model !== 'lfp') return byLimits;
  // Squared, so that wear is linear in time and the remaining life is a share of time.
  const fade = lfpLoss(stress[0], stress[1]) / (1 - spec.endOfLifeCapacity);
  return Math.max(byLimits, fade * fade);
}

/** What a simulated year reads of a battery's condition, and how it changes it. */
export interface Health {
  readonly capacityShare: number;
  age(years: number, stress: Readonly<Stress>): void;
}

/** A battery's capacity and replacements over the project. */
export class BatteryHealth implements Health {
  constructor(
    private readonly spec: AgeingSpec,
    private readonly serviceLife = new ServiceLife((ageYears, stress) => batteryWear(spec, ageYears, stress), 3),
  ) {}

  get life(): Life {
    return this.serviceLife;
  }

  /** The present capacity over the rated one. */
  get capacityShare(): number {
    const { spec, serviceLife } = this;
    if (spec.model === 'lfp') return 1 - lfpLoss(serviceLife.used(0), serviceLife.used(1));
    // Our assumption: lead-acid capacity falls linearly over its life.
    return spec.model === 'lead-acid' ? 1 - (1 - spec.endOfLifeCapacity) * serviceLife.wear : 1;
  }

  age(years: number, stress: Readonly<Stress>): void {
    this.serviceLife.pass(years, stress);
  }

  copy(): BatteryHealth {
    return new BatteryHealth(this.spec, this.serviceLife.copy());
  }
}
