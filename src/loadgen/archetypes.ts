import { readdirSync, readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { z } from 'zod';
import { applianceSchema } from './appliance.js';
import { routineSchema } from './occupancy.js';

const FOLDER = new URL('../../data/loadgen/archetypes/', import.meta.url);

const sizeSchema = z.strictObject({
  typicalKwh: z.number().positive(),
  usage: z.number().positive(),
  /** For each person, the odds of each routine. */
  members: z.array(z.record(z.string(), z.number().positive())),
});

export const archetypeSchema = z
  .strictObject({
    sizes: z.array(sizeSchema).min(1),
    routines: z.record(z.string(), routineSchema).default({}),
    holidayDays: z.int().min(0).max(90).default(0),
    clockSpreadMinutes: z.number().min(0).max(180).default(0),
    habitSpread: z.number().min(0).max(1).default(0),
    appliances: z.record(z.string(), applianceSchema),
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
export type Archetype = z.output<typeof archetypeSchema>;

/** The bundled archetypes. No file is parsed. */
export function archetypeNames(): string[] {
  const files = readdirSync(FOLDER).filter((file) => file.endsWith('.yaml'));
  return files.map((file) => file.slice(0, -'.yaml'.length)).sort();
}

const alreadyRead = new Map<string, Archetype>();

/** One of {@link archetypeNames}. */
export function readArchetype(name: string): Archetype {
  const archetype =
    alreadyRead.get(name) ?? archetypeSchema.parse(parse(readFileSync(new URL(`${name}.yaml`, FOLDER), 'utf8')));
  alreadyRead.set(name, archetype);
  return archetype;
}
