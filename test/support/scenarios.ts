// Scenarios simple enough to be worked out by hand.
import { expect } from 'vitest';
import { InputError, simulate } from '../../src/index.js';
import { fileOf } from '../series/scratch.js';

let files = 0;

/** A year of equal days. `valueAt` gets the hour at which a step begins. */
export function dailyFile(valueAt, stepMinutes = 60) {
  const day = Array.from({ length: 1440 / stepMinutes }, (_, step) => valueAt((step * stepMinutes) / 60));
  return fileOf(`P\n${`${day.join('\n')}\n`.repeat(365)}`, `series-${files++}.csv`);
}

/** A `loads` block, from a constant power or a function of the hour. */
export function loadOf(kw, { stepMinutes = 60, ...more } = {}) {
  return { house: { file: dailyFile(typeof kw === 'number' ? () => kw : kw, stepMinutes), unit: 'kW', ...more } };
}

const SQUARE_SUN = { file: dailyFile((hour) => Number(hour >= 6 && hour < 18)), unit: 'kW/kWp' };
const ONE_KW = loadOf(1);

/** Gives its rating from 6:00 to 18:00, and nothing at night. */
export const pv = (kwp, more = {}) => ({ type: 'pv', kwp, profile: SQUARE_SUN, ...more });

/** Burns 0.08 l/h per kW of rating and 0.25 l/kWh, at any load. */
export const genset = (kw, more = {}) => ({ type: 'genset', kw, minLoad: 0, ...more });

/** Lossless and ageless; 80 % of it is usable. */
export const battery = (kwh, more = {}) => ({
  type: 'battery',
  kwh,
  chargeEfficiency: 1,
  dischargeEfficiency: 1,
  ageing: 'none',
  ...more,
});

/** By default one year of a constant 1 kW, in hours, with neither interest nor inflation. */
export function scenarioOf(components, { economics = {}, ...more } = {}) {
  return {
    stepMinutes: 60,
    loads: ONE_KW,
    components,
    economics: { years: 1, interestRate: 0, inflationRate: 0, ...economics },
    ...more,
  };
}

export const run = (components, more = {}) => simulate(scenarioOf(components, more));

/** The warnings, without the one that every file here earns for having no stamps. */
export const warningsOf = ({ warnings }) => warnings.filter((warning) => !warning.includes('no stamps'));

/** The message of the InputError with which a call is refused. */
export async function refusalOf(promise) {
  const error = await promise.then(
    () => undefined,
    (reason) => reason,
  );
  expect(error).toBeInstanceOf(InputError);
  return error.message;
}
