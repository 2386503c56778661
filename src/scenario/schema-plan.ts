// The keys of dispatch.plan, which steer the strategy `optimal`.
import type { z } from 'zod';
import { amount, block, choice, flag, numberIn, positive, wholeNumberIn } from './fields.js';
import type { Problem } from './problems.js';

// The comfort band is the all-electric house's, 19 to 23 °C.
const building = block({
  floorAreaM2: numberIn(5, 1e6, 'a number of m², from 5 to 1e6'),
  thermalMass: choice(['light', 'medium', 'heavy']).default('medium'),
  comfortBandK: numberIn(0.1, 10, 'a number of kelvin, from 0.1 to 10').default(4),
  heatLossWK: positive.optional(),
});

export const plan = block({
  stepMinutes: wholeNumberIn(5, 60).optional(),
  horizonDays: wholeNumberIn(1, 31).optional(),
  keptDays: wholeNumberIn(1, 31).optional(),
  forecast: choice(['perfect', 'persistence']).optional(),
  feedback: flag.optional(),
  co2WeightPerKg: amount.optional(),
  solvedYears: wholeNumberIn(1, 100).optional(),
  windowSeconds: numberIn(0.001, 86_400, 'a number of seconds, from 0.001 to 86400').optional(),
  building: building.optional(),
});

type Written = z.output<typeof plan>;
export type PlanSettings = Required<Omit<Written, 'building'>> & Pick<Written, 'building'>;

/**
 * Quarter hours, and a week with a day to look beyond it, are the all-electric house's. The rest is our assumption:
 * a forecast that repeats the last day is good for the next one only.
 */
export function planWithDefaults(written: Written = {}, simulatedMinutes: number): PlanSettings {
  const { forecast = 'perfect', feedback = true, co2WeightPerKg = 0, solvedYears = 1, windowSeconds = 60 } = written;
  const usualDays = forecast === 'perfect' ? 7 : 1;
  const keptDays = written.keptDays ?? Math.max(1, Math.min(usualDays, (written.horizonDays ?? Infinity) - 1));
  return {
    ...written,
    stepMinutes: written.stepMinutes ?? [15, 20, 30].find((minutes) => minutes % simulatedMinutes === 0) ?? 60,
    horizonDays: written.horizonDays ?? Math.min(31, keptDays + 1),
    ...{ keptDays, forecast, feedback, co2WeightPerKg, solvedYears, windowSeconds },
  };
}

type Planned = Readonly<{ strategy: string; batteryRule: string; plan?: Written }>;

export function planConflicts(
  scenario: Readonly<{ stepMinutes: number; dispatch: Planned; reference?: { readonly dispatch: Planned } }>,
  has: Readonly<Record<'heat' | 'weather', boolean>>,
): Problem[] {
  const { dispatch, reference, stepMinutes: simulatedMinutes } = scenario;
  if (reference?.dispatch.strategy === 'optimal') {
    const sentence =
      'is optimal, but the reference runs by rules. Choose another, or simulate it as a scenario of its own.';
    return [{ path: ['reference', 'dispatch', 'strategy'], sentence }];
  }
  if (dispatch.strategy !== 'optimal') return [];
  if (dispatch.batteryRule !== 'self-consumption') {
    const sentence =
      'cannot be used with strategy: optimal, whose plans steer the batteries. Remove it; grid.importLimitKw caps the import.';
    return [{ path: ['dispatch', 'batteryRule'], sentence }];
  }
  const { stepMinutes, horizonDays, keptDays, building } = planWithDefaults(dispatch.plan, simulatedMinutes);
  const problems: Problem[] = [];
  const add = (key: string, sentence: string): number =>
    problems.push({ path: ['dispatch', 'plan', ...key.split('.')], sentence });
  if (60 % stepMinutes !== 0 || stepMinutes % simulatedMinutes !== 0) {
    const rule = `must divide 60 and be a multiple of the scenario's stepMinutes (${simulatedMinutes})`;
    add('stepMinutes', `is ${stepMinutes}, but ${rule}. Change it, or remove it.`);
  }
  if (keptDays > horizonDays)
    add('keptDays', `is ${keptDays}, but only ${horizonDays} are planned. Lower it, or raise horizonDays.`);
  if (building && !has.heat) add('building', 'has no heating. Add a load with carrier: heat, or remove it.');
  else if (building && building.heatLossWK === undefined && !has.weather)
    add('building.heatLossWK', 'is missing, and there is no weather to derive it from. Give it, or add a site.');
  return problems;
}
