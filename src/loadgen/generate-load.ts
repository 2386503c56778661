import { InputError } from '../input-error.js';
import { archetypeNames, readArchetype, type Archetype, type BuildingType, type Settlement } from './archetypes.js';
import { flexibleDevicesOf, type FlexibleDevice } from './flexibility.js';
import type { GeneratedLoad, LoadContext, LoadSpec } from './load-types.js';
import { Meter } from './meter.js';
import { buildingsFor, chooseSize, planCopies, planSettlement, schedulesOf } from './plans.js';
import { meetTogether, seedsOfCopies, typicalKwhOf, type Plan } from './plans.js';
import { ASSUMED_LATITUDE, surroundingsOf, type Surroundings } from './surroundings.js';
import { generateCold, generateHeat } from './thermal.js';
import { describeCopies, inKwh, inPersons } from './wording.js';

export type { GeneratedLoad, LoadContext, LoadSpec };

/** Demand this many times above or below the typical one draws a warning. Our assumption. */
const UNUSUAL_RATIO = 2;
/** Demand this many times above or below a settlement's typical one is a mistake. Our assumption. */
const SETTLEMENT_RATIO = 20;
/** More would take minutes to draw. */
export const MOST_HOUSEHOLDS = 5000;

interface Planned {
  plans: Plan[];
  assumptions: string[];
  warnings: string[];
}

/** The keys and carriers that only some archetypes take. */
const TAKES = {
  persons: (archetype: Archetype) => 'sizes' in archetype && archetype.sizes.length > 1,
  households: (archetype: Archetype) => 'parts' in archetype,
  heat: (archetype: Archetype) => 'heat' in archetype,
  cold: (archetype: Archetype) => 'cold' in archetype,
};

function refuseWhatItLacks(archetype: Archetype, spec: LoadSpec): void {
  const takers = (what: keyof typeof TAKES): string =>
    archetypeNames()
      .filter((name) => TAKES[what](readArchetype(name)))
      .join(', ');
  for (const key of ['persons', 'households'] as const) {
    if (spec[key] === undefined || TAKES[key](archetype)) continue;
    throw new InputError(
      `${key}: ${spec.archetype} does not take this key, only ${takers(key)} does. ` +
        'Remove it, and size the load with annualKwh or count.',
    );
  }
  const { carrier = 'electricity' } = spec;
  if (carrier === 'electricity' || TAKES[carrier](archetype)) return;
  throw new InputError(
    `carrier: ${spec.archetype} has no model of ${carrier} demand. Use ${takers(carrier)}, a file or profileKw.`,
  );
}

function checkDemand(type: BuildingType, annualKwh: number, typicalKwh: number, whose: string): string[] {
  const typical = `the ${inKwh(typicalKwh)} that are typical of ${whose}`;
  if (annualKwh > type.highestRatio * typicalKwh) {
    throw new InputError(
      `annualKwh: ${annualKwh} kWh a year is more than ${type.highestRatio} times ${typical}. ` +
        `Give at most ${type.highestRatio * typicalKwh}, use count for several buildings, or use a load file.`,
    );
  }
  if (type.ifFarAbove && annualKwh > UNUSUAL_RATIO * typicalKwh)
    return [`${inKwh(annualKwh)} a year is far above ${typical}. ${type.ifFarAbove}`];
  if (type.ifFarBelow && annualKwh < typicalKwh / UNUSUAL_RATIO)
    return [`${inKwh(annualKwh)} a year is far below ${typical}. ${type.ifFarBelow}`];
  return [];
}

function describeEnergy({ annualKwh }: LoadSpec, typicalKwh: number): string {
  return annualKwh === undefined
    ? `Its kind averages ${inKwh(typicalKwh)} a year; the draw differs with the seed. Set annualKwh to fix it.`
    : `The number and use of its appliances change to meet ${inKwh(annualKwh)} a year; their power is unchanged.`;
}

function planBuildings(type: BuildingType, spec: LoadSpec, seed: string): Planned {
  const size = chooseSize(type, spec);
  const { typicalKwh, members } = type.sizes[size];
  const persons = TAKES.persons(type) ? inPersons(members.length) : undefined;
  const source = spec.annualKwh === undefined ? 'the default' : 'the size whose typical demand is nearest to annualKwh';
  return {
    warnings: checkDemand(type, spec.annualKwh ?? typicalKwh, typicalKwh, persons ?? `one ${spec.archetype}`),
    plans: planCopies(type, size, spec, seed),
    assumptions: [
      `The load is synthetic: ${type.description}.`,
      ...(persons ? [`It has ${persons}${spec.persons ? '' : ` (${source})`}.`] : []),
      describeEnergy(spec, typicalKwh),
    ],
  };
}

function planSettlements(settlement: Settlement, spec: LoadSpec, seed: string, surroundings: Surroundings): Planned {
  const { households = settlement.defaultHouseholds, count = 1, annualKwh } = spec;
  if (households * count > MOST_HOUSEHOLDS) {
    throw new InputError(
      `count: ${count} times ${households} households are more than ${MOST_HOUSEHOLDS}. Give fewer, or use a load file.`,
    );
  }
  const typicalKwh = typicalKwhOf(settlement, households);
  const ratio = (annualKwh ?? typicalKwh) / typicalKwh;
  const offBy = Math.max(ratio, 1 / ratio);
  const unusual =
    `${inKwh(ratio * typicalKwh)} a year is far ${ratio > 1 ? 'above' : 'below'} the ${inKwh(typicalKwh)} that are ` +
    `typical of ${households} households. Give the demand of them all together, and set households to their number.`;
  if (offBy > SETTLEMENT_RATIO) throw new InputError(`annualKwh: ${unusual}`);
  const parts = Object.entries(settlement.parts).map(
    ([name, { householdsEach }]) => `${name}: ${buildingsFor(households, householdsEach)}`,
  );
  return {
    plans: seedsOfCopies(seed, count).flatMap((own) => {
      const plans = planSettlement(settlement, households, ratio, own);
      return annualKwh === undefined ? plans : meetTogether(plans, annualKwh, surroundings);
    }),
    assumptions: [
      `The load is synthetic: ${settlement.description} (${parts.join(', ')}).`,
      describeEnergy(spec, typicalKwh),
    ],
    warnings: offBy > UNUSUAL_RATIO ? [unusual] : [],
  };
}

function describePlace({ latitude, ghiWm2 }: LoadContext): string[] {
  const assumed = `${ASSUMED_LATITUDE}° north`;
  if (ghiWm2) return latitude === undefined ? [`Seasons are those of ${assumed}.`] : [];
  const place = latitude === undefined ? assumed : `latitude ${latitude}°`;
  return [`Without weather, lamps and seasons follow a plain daylight pattern for ${place}, with noon at 12:00.`];
}

function generateElectricity(archetype: Archetype, spec: LoadSpec, context: LoadContext): GeneratedLoad {
  const surroundings = surroundingsOf(context.calendar, context.latitude, context.ghiWm2);
  const { plans, assumptions, warnings } =
    'parts' in archetype
      ? planSettlements(archetype, spec, context.seed, surroundings)
      : planBuildings(archetype, spec, context.seed);
  const meter = new Meter();
  const flexibility: FlexibleDevice[] = [];
  for (const plan of plans) {
    const schedules = schedulesOf(plan, surroundings);
    for (const schedule of schedules) meter.add(schedule);
    if (spec.shiftable) flexibility.push(...flexibleDevicesOf(schedules, surroundings));
  }
  if (spec.shiftable && flexibility.length === 0) warnings.push('None of its appliances can be shifted.');
  return {
    kw: meter.readKw(),
    ...(spec.shiftable && { flexibility }),
    assumptions: [...assumptions, ...describeCopies(spec), ...describePlace(context)],
    warnings,
  };
}

/** A year of an archetype's demand: electricity from the runs of single appliances, heat and cold from the weather. */
export function generateLoad(spec: LoadSpec, context: LoadContext): GeneratedLoad {
  const { annualKwh, carrier } = spec;
  if (annualKwh !== undefined && !(Number.isFinite(annualKwh) && annualKwh > 0)) {
    throw new InputError(`annualKwh: ${annualKwh} is not a number above 0. Give the demand in kWh per year.`);
  }
  const archetype = readArchetype(spec.archetype);
  refuseWhatItLacks(archetype, spec);
  if ('parts' in archetype) return generateElectricity(archetype, spec, context);
  if (carrier === 'heat' && archetype.heat) return generateHeat(archetype, archetype.heat, spec, context);
  if (carrier === 'cold' && archetype.cold) return generateCold(archetype.cold, spec, context);
  return generateElectricity(archetype, spec, context);
}
