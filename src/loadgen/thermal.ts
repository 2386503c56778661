// Space heat and cooling by degree hours, and hot water as draws.
import { InputError } from '../input-error.js';
import { HOURS_PER_YEAR, MINUTES_PER_YEAR } from '../series/calendar.js';
import type { BuildingType } from './archetypes.js';
import type { GeneratedLoad, LoadContext, LoadSpec } from './load-types.js';
import { Meter } from './meter.js';
import { chooseSize, planCopies, schedulesOf } from './plans.js';
import { surroundingsOf, type Surroundings } from './surroundings.js';
import { describeCopies, inKwh, inPersons } from './wording.js';

type Heat = NonNullable<BuildingType['heat']>;
type Cold = NonNullable<BuildingType['cold']>;

// These four are our assumptions.
/** The time constant with which walls follow the weather. */
const WALL_HOURS = 24;
/** The share of the weather that acts at once, through windows and fresh air. */
const PROMPT_SHARE = 0.5;
/** Heating fades out over this range around the heating limit. */
const FADE_K = 4;
/** With fewer full-load hours, the total does not suit the climate. */
const FEWEST_FULL_LOAD_HOURS = 300;

function hourlyMeans(minutes: Float32Array): Float64Array {
  const means = new Float64Array(HOURS_PER_YEAR);
  for (let minute = 0; minute < MINUTES_PER_YEAR; minute++) means[(minute / 60) | 0] += minutes[minute] / 60;
  return means;
}

/** A first-order lag. The year is a circle, so a first lap finds where it starts. */
function lagged(hourlyC: Float64Array): Float64Array {
  let wallC = hourlyC[0];
  const follow = (airC: number): number => (wallC += (airC - wallC) / WALL_HOURS);
  hourlyC.forEach(follow);
  return hourlyC.map(follow);
}

const felt = (airC: number, wallC: number): number => PROMPT_SHARE * airC + (1 - PROMPT_SHARE) * wallC;

/** For each hour, how far the thermostat is relaxed. */
function setbacksK({ comfort, setbackK }: Heat | Cold, surroundings: Surroundings): Float64Array {
  const setbacks = new Float64Array(HOURS_PER_YEAR).fill(setbackK);
  surroundings.weekdays.forEach((weekday, day) => {
    for (const { days, between } of comfort) {
      const [from, to] = between.map((at) => Math.max(0, Math.round(surroundings.minuteOfYear(day, at) / 60)));
      if (days.includes(weekday)) setbacks.fill(0, from, to);
    }
  });
  return setbacks;
}

function heatingDegreesK(heat: Heat, airC: Float64Array, surroundings: Surroundings): Float64Array {
  const wallC = lagged(airC);
  return setbacksK(heat, surroundings).map((setbackK, hour) => {
    const season = Math.max(0, Math.min(1, 0.5 + (heat.limitC - wallC[hour]) / FADE_K));
    return season * Math.max(0, heat.baseC - setbackK - felt(airC[hour], wallC[hour]));
  });
}

function coolingDegreesK(cold: Cold, context: LoadContext, surroundings: Surroundings): Float64Array {
  const sunWm2 = context.ghiWm2 && hourlyMeans(context.ghiWm2);
  const solAirC = airOf(context).map((airC, hour) => airC + (cold.sunKPerKwM2 * (sunWm2?.[hour] ?? 0)) / 1000);
  const wallC = lagged(solAirC);
  return setbacksK(cold, surroundings).map((setbackK, hour) =>
    Math.max(0, felt(solAirC[hour], wallC[hour]) - cold.baseC - setbackK),
  );
}

function airOf({ temperatureC }: LoadContext): Float64Array {
  if (temperatureC) return hourlyMeans(temperatureC);
  throw new InputError(
    'carrier: space heat and cooling follow the weather, but there is none. Add a site, or use a file or profileKw.',
  );
}

/** Spreads the energy over the hours in proportion to their degrees. */
function spread(kwh: number, degreesK: Float64Array, what: string, cure: string): Omit<GeneratedLoad, 'assumptions'> {
  const degreeHours = degreesK.reduce((sum, kelvin) => sum + kelvin);
  if (degreeHours === 0) throw new InputError(`annualKwh: the site's weather never calls for ${what}. ${cure}`);
  const kw = new Float32Array(MINUTES_PER_YEAR);
  degreesK.forEach((kelvin, hour) => kw.fill((kwh * kelvin) / degreeHours, 60 * hour, 60 * (hour + 1)));
  const fullLoadHours = degreeHours / degreesK.reduce((most, kelvin) => Math.max(most, kelvin));
  const rare =
    `The site's weather rarely calls for ${what}, so ${inKwh(kwh)} fall into ${Math.ceil(fullLoadHours)} full-load ` +
    `hours and peak at ${(kwh / fullLoadHours).toFixed(1)} kW. Check annualKwh.`;
  return { kw, warnings: fullLoadHours < FEWEST_FULL_LOAD_HOURS ? [rare] : [] };
}

function totalOf({ annualKwh, carrier }: LoadSpec): number {
  if (annualKwh !== undefined) return annualKwh;
  throw new InputError(
    `annualKwh: is missing, and the demand for ${String(carrier)} depends too much on the building for a default. ` +
      'Give it in thermal kWh per year.',
  );
}

/** The building's people, with taps in place of appliances. */
function withTaps(type: BuildingType, { hotWater }: Heat): BuildingType {
  const sizes = type.sizes.map(({ members }) =>
    'kwhPerPerson' in hotWater
      ? { members, usage: members.length, typicalKwh: hotWater.kwhPerPerson * members.length }
      : { members, usage: 1, typicalKwh: hotWater.typicalKwh },
  );
  return { ...type, sizes, appliances: hotWater.draws };
}

function usualHotWater({ hotWater }: Heat, persons: number, annualKwh: number): { kwh: number; basis: string } {
  return 'kwhPerPerson' in hotWater
    ? { kwh: hotWater.kwhPerPerson * persons, basis: `the default for ${inPersons(persons)}` }
    : { kwh: hotWater.shareOfHeat * annualKwh, basis: 'the default share' };
}

export function generateHeat(type: BuildingType, heat: Heat, spec: LoadSpec, context: LoadContext): GeneratedLoad {
  const { count = 1, persons } = spec;
  const annualKwh = totalOf(spec);
  const size = chooseSize(type, { persons });
  const usual = usualHotWater(heat, type.sizes[size].members.length, annualKwh);
  const waterKwh = spec.hotWaterKwh ?? usual.kwh;
  const water = `${inKwh(waterKwh)} of hot water${spec.hotWaterKwh === undefined ? ` (${usual.basis})` : ''}`;
  if (waterKwh > annualKwh) {
    throw new InputError(
      `annualKwh: ${annualKwh} kWh is less than the ${water} that it includes. Raise it, or give a lower hotWaterKwh.`,
    );
  }
  const surroundings = surroundingsOf(context.calendar, context.latitude, context.ghiWm2);
  const spaceKwh = annualKwh - waterKwh;
  const cure = 'For hot water alone, set hotWaterKwh to the same value.';
  const space =
    spaceKwh > 0
      ? spread(count * spaceKwh, heatingDegreesK(heat, airOf(context), surroundings), 'space heat', cure)
      : { kw: new Float32Array(MINUTES_PER_YEAR), warnings: [] };
  const meter = new Meter();
  const plans =
    waterKwh > 0 ? planCopies(withTaps(type, heat), size, { count, annualKwh: waterKwh }, context.seed) : [];
  for (const plan of plans) for (const schedule of schedulesOf(plan, surroundings)) meter.add(schedule);
  const split =
    `The load is synthetic: ${inKwh(spaceKwh)} of space heat, which follows the outdoor temperature, and ${water}, ` +
    'drawn while people are there.';
  return { ...space, hotWaterKw: meter.readKw(), assumptions: [split, ...describeCopies(spec)] };
}

export function generateCold(cold: Cold, spec: LoadSpec, context: LoadContext): GeneratedLoad {
  const annualKwh = totalOf(spec);
  const degreesK = coolingDegreesK(cold, context, surroundingsOf(context.calendar, context.latitude, context.ghiWm2));
  const basis = `The load is synthetic: ${inKwh(annualKwh)} of cooling, which follows outdoor temperature and sun.`;
  return {
    ...spread((spec.count ?? 1) * annualKwh, degreesK, 'cooling', 'Use a file or profileKw.'),
    assumptions: [basis, ...describeCopies(spec)],
  };
}
