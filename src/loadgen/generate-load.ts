import { InputError } from '../input-error.js';
import type { Calendar } from '../series/calendar.js';
import { readArchetype, type Archetype } from './archetypes.js';
import { drawBuilding } from './building.js';
import { meetAnnualEnergy } from './meet-annual-energy.js';
import { Meter } from './meter.js';
import { drawSchedule } from './schedule.js';
import { ASSUMED_LATITUDE, surroundingsOf } from './surroundings.js';

export interface LoadContext {
  calendar: Calendar;
  /** Already unique per named load. */
  seed: string;
  latitude?: number;
  /** One value per minute of the year; absent when the scenario has no site. */
  ghiWm2?: Float32Array;
}

export type LoadSpec = { archetype: 'household'; persons?: number; annualKwh?: number };

export interface GeneratedLoad {
  /** One value per minute of the year, in local standard time. */
  kw: Float32Array;
  assumptions: string[];
  warnings: string[];
}

/** The standard household of the FfE dissertation that the yearly figures come from. */
const DEFAULT_PERSONS = 4;
/** Demand this many times above or below the typical one draws a warning. Our assumption. */
const UNUSUAL_RATIO = 2;
/** Demand this many times the typical one is no single home. Our assumption. */
const HIGHEST_RATIO = 25;

const inWords = (persons: number): string => (persons === 1 ? '1 person' : `${persons} persons`);
const inKwh = (kwh: number): string => `${Math.round(kwh)} kWh`;

function chooseSize({ sizes }: Archetype, { persons, annualKwh }: LoadSpec): number {
  if (persons === undefined && annualKwh !== undefined) {
    const gaps = sizes.map(({ typicalKwh }) => Math.abs(typicalKwh - annualKwh));
    return gaps.indexOf(Math.min(...gaps));
  }
  const size = sizes.findIndex(({ members }) => members.length === (persons ?? DEFAULT_PERSONS));
  if (size >= 0) return size;
  throw new InputError(
    `persons: ${String(persons)} is not a whole number from 1 to ${sizes.length}. ` +
      `For a larger household, give ${sizes.length} and its annualKwh.`,
  );
}

function checkDemand(annualKwh: number, persons: number, typicalKwh: number): string[] {
  const typical = `the ${inKwh(typicalKwh)} that are typical of ${inWords(persons)}`;
  if (annualKwh > HIGHEST_RATIO * typicalKwh) {
    throw new InputError(
      `annualKwh: ${annualKwh} kWh a year is more than ${HIGHEST_RATIO} times ${typical}. ` +
        `Give at most ${HIGHEST_RATIO * typicalKwh}, split it among several loads, or use a load file.`,
    );
  }
  if (annualKwh > UNUSUAL_RATIO * typicalKwh) {
    return [
      `${inKwh(annualKwh)} a year is far above ${typical}, and is met with more household appliances. ` +
        'If it includes heating, cooling or a car, its true shape differs: give those as loads of their own.',
    ];
  }
  if (annualKwh >= typicalKwh / UNUSUAL_RATIO) return [];
  return [
    `${inKwh(annualKwh)} a year is far below ${typical}. Hob, oven and washing machine run rarely but at full ` +
      'power, so the peaks are too high for a home without them.',
  ];
}

function describeHousehold(spec: LoadSpec, persons: number, typicalKwh: number): string[] {
  const source = spec.annualKwh === undefined ? 'the default' : 'the size whose typical demand is nearest to annualKwh';
  return [
    `The load is synthetic: a German household of ${inWords(persons)}${spec.persons ? '' : ` (${source})`} that ` +
      'cooks with electricity, without electric space heating, showers or cooling.',
    spec.annualKwh === undefined
      ? `Such homes average ${inKwh(typicalKwh)} a year; this one differs with the seed. Set annualKwh to fix it.`
      : `Its appliances are used more or less often to meet ${inKwh(spec.annualKwh)} a year; their power is unchanged.`,
  ];
}

function describePlace({ latitude, ghiWm2 }: LoadContext): string[] {
  const assumed = `${ASSUMED_LATITUDE}° north`;
  if (ghiWm2) return latitude === undefined ? [`Seasons are those of ${assumed}.`] : [];
  const place = latitude === undefined ? assumed : `latitude ${latitude}°`;
  return [`Without weather, lamps and seasons follow a plain daylight pattern for ${place}, with noon at 12:00.`];
}

/** A year of electricity demand, built from the runs of single appliances. */
export function generateLoad(spec: LoadSpec, context: LoadContext): GeneratedLoad {
  const { annualKwh } = spec;
  if (annualKwh !== undefined && !(Number.isFinite(annualKwh) && annualKwh > 0)) {
    throw new InputError(`annualKwh: ${annualKwh} is not a number above 0. Give the demand in kWh per year.`);
  }
  const archetype = readArchetype(spec.archetype);
  const size = chooseSize(archetype, spec);
  const { typicalKwh, members } = archetype.sizes[size];
  const warnings = checkDemand(annualKwh ?? typicalKwh, members.length, typicalKwh);

  const demandRatio = (annualKwh ?? typicalKwh) / typicalKwh;
  const surroundings = surroundingsOf(context.calendar, context.latitude, context.ghiWm2);
  const building = drawBuilding(archetype, { size, seed: context.seed, demandRatio }, surroundings);
  const meter = new Meter();
  if (annualKwh === undefined) for (const device of building.devices) meter.add(drawSchedule(device, building));
  else for (const schedule of meetAnnualEnergy(building, annualKwh, demandRatio)) meter.add(schedule);

  const assumptions = [...describeHousehold(spec, members.length, typicalKwh), ...describePlace(context)];
  return { kw: meter.readKw(), assumptions, warnings };
}
