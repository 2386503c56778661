import { readdirSync } from 'node:fs';
import * as z from 'zod';
import { readDataFile } from '../data-file.js';
import { applianceSchema, clockWindow, dayKind } from './appliance.js';
import { routineSchema } from './occupancy.js';

const FOLDER = new URL('../../data/loadgen/archetypes/', import.meta.url);

const positive = z.number().positive();
const appliances = z.record(z.string(), applianceSchema);

const sizeSchema = z.strictObject({
  typicalKwh: positive,
  usage: positive.default(1),
  /** For each person, the odds of each routine. */
  members: z.array(z.record(z.string(), positive)).default([]),
});

const comfortKeys = {
  baseC: z.number(),
  comfort: z.array(z.strictObject({ days: dayKind, between: clockWindow })).default([]),
  setbackK: z.number().min(0).default(0),
};

const heatSchema = z.strictObject({
  ...comfortKeys,
  limitC: z.number(),
  hotWater: z.union([
    z.strictObject({ kwhPerPerson: positive, draws: appliances }),
    z.strictObject({ shareOfHeat: positive.max(1), typicalKwh: positive, draws: appliances }),
  ]),
});

export const buildingSchema = z
  .strictObject({
    description: z.string().default('a building'),
    sizes: z.array(sizeSchema).min(1),
    defaultPersons: z.int().min(1).optional(),
    highestRatio: positive.default(1000),
    ifFarAbove: z.string().optional(),
    ifFarBelow: z.string().optional(),
    routines: z.record(z.string(), routineSchema).default({}),
    holidayDays: z.int().min(0).max(90).default(0),
    clockSpreadMinutes: z.number().min(0).max(180).default(0),
    habitSpread: z.number().min(0).max(1).default(0),
    demandSpread: z.number().min(0).max(1).default(0),
    appliances,
    heat: heatSchema.optional(),
    cold: z.strictObject({ ...comfortKeys, sunKPerKwM2: z.number().min(0) }).optional(),
  })
  .refine(
    ({ sizes, routines }) =>
      sizes.every(({ members }) => members.flatMap(Object.keys).every((name) => Object.hasOwn(routines, name))),
    'names a routine that it does not define',
  )
  .refine(
    ({ sizes, appliances }) => Object.values(appliances).every(({ count }) => [1, sizes.length].includes(count.length)),
    { error: 'needs one count per appliance, or one for each size', when: ({ issues }) => issues.length === 0 },
  );

/** A kind of building: who is in it, and what they own and use. */
export type BuildingType = z.output<typeof buildingSchema>;

const settlementSchema = z.strictObject({
  description: z.string(),
  defaultHouseholds: z.int().min(1),
  parts: z.record(
    z.string(),
    z.strictObject({
      householdsEach: positive,
      building: z.union([z.string().transform((name) => buildingSchema.parse(readData(name))), buildingSchema]),
    }),
  ),
});

/** Buildings of several kinds, in numbers that follow its households. */
export type Settlement = z.output<typeof settlementSchema>;

export type Archetype = BuildingType | Settlement;

function readData(name: string): object {
  return readDataFile(new URL(`${name}.yaml`, FOLDER)) as object;
}

/** The bundled archetypes. No file is parsed. */
export function archetypeNames(): string[] {
  const files = readdirSync(FOLDER).filter((file) => file.endsWith('.yaml'));
  return files.map((file) => file.slice(0, -'.yaml'.length)).sort();
}

const alreadyRead = new Map<string, Archetype>();

/** One of {@link archetypeNames}. */
export function readArchetype(name: string): Archetype {
  let archetype = alreadyRead.get(name);
  if (!archetype) {
    const data = readData(name);
    // Compiling the schema costs more than it saves on one file.
    archetype = ('parts' in data ? settlementSchema : buildingSchema).parse(data, { jitless: true });
    alreadyRead.set(name, archetype);
  }
  return archetype;
}
