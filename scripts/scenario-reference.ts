// Writes docs/scenario-keys.md from the schema: npx tsx scripts/scenario-reference.ts
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import { stringify } from 'yaml';
import { componentSchemas, fixedScenarioSchema, type JsonSchema } from '../src/scenario/json-schema.js';
import { isBlock } from '../src/scenario/paths.js';

export const REFERENCE_FILE = fileURLToPath(new URL('../docs/scenario-keys.md', import.meta.url));

const INTRODUCTION = `# Every key of a scenario

This page is generated from the schema by \`npx tsx scripts/scenario-reference.ts\`. [The scenario](scenario.md) says what the
keys mean, and where their defaults come from.

A component's defaults are those of one that names only its type and size, in euros. A key without a default is optional, or
follows from other keys. \`eigenstrom inspect\` shows the values that your scenario gets. \`[]\` marks the entries of a list.`;

const formsOf = (schema: JsonSchema): readonly JsonSchema[] => schema.anyOf ?? schema.oneOf ?? [schema];
const keysOf = (schema: JsonSchema): string => Object.keys(schema.properties ?? {}).join();

function defaultText(value: unknown): string {
  const given = isBlock(value) ? pricesOf(value) : value;
  if (['{}', '[]'].includes(JSON.stringify(given ?? {}))) return '';
  return `\`${stringify(given, { collectionStyle: 'flow', lineWidth: 0 }).trim()}\``;
}

const pricesOf = (block: object): object =>
  Object.fromEntries(Object.entries(block).filter(([key, value]) => value !== 0 && key !== 'replacementShare'));

/** A row for each key of a block, and for the keys within those. `described` blocks have a section of their own. */
function rowsOf(block: JsonSchema, prefix: string, described: ReadonlyMap<string, string>): string[] {
  return Object.entries(block.properties ?? {}).flatMap(([key, schema]) => {
    if ('const' in schema && key === 'type') return [];
    const section = described.get(keysOf(schema)) ?? (prefix === 'reference.' ? `as \`${key}\`` : undefined);
    const fallback = block.required?.includes(key) ? 'Required' : defaultText(schema.default);
    const row = `| \`${prefix}${key}\` | ${section ?? schema.description ?? 'a block'} | ${fallback} |`;
    return section ? [row] : [row, ...innerRows(schema, `${prefix}${key}`, described)];
  });
}

function innerRows(schema: JsonSchema, path: string, described: ReadonlyMap<string, string>): string[] {
  return formsOf(schema).flatMap((form) => [
    ...rowsOf(form, `${path}.`, described),
    ...(form.items && !Array.isArray(form.items) ? innerRows(form.items, `${path}[]`, described) : []),
    ...(form.additionalProperties ? innerRows(form.additionalProperties, `${path}.NAME`, described) : []),
  ]);
}

const section = (title: string, rows: readonly string[]): string =>
  [`## ${title}\n`, '| Key | Takes | Default |', '| - | - | - |', ...rows].join('\n');

export async function scenarioReference(): Promise<string> {
  const scenario = fixedScenarioSchema();
  const others = scenario.properties ?? {};
  const types = componentSchemas(scenario);
  const { cost, profile } = types[0].properties ?? {};
  const described = new Map([
    [keysOf(cost), 'a [cost block](#cost)'],
    [keysOf(profile), 'a [series file](#series-file)'],
    [keysOf(others.optimize.properties?.constraints ?? {}), '`min`, `max` or both, by [metric](results.md#metrics)'],
  ]);
  const blocks = ['site', 'loads', 'grid', 'dispatch', 'economics', 'reference', 'lca', 'optimize'];
  const plain = Object.fromEntries(
    Object.entries(others).filter(([key]) => key !== 'components' && !blocks.includes(key)),
  );
  const only = (key: string): JsonSchema => ({ ...scenario, properties: { [key]: others[key] } });
  const sections = [
    section('Top level', rowsOf({ properties: plain }, '', described)),
    ...blocks.map((key) => section(`\`${key}\``, rowsOf(only(key), '', described))),
    ...types.map((type) => section(`\`type: ${String(type.properties?.type.const)}\``, rowsOf(type, '', described))),
    section('Cost', rowsOf(cost, 'cost.', new Map())),
    section('Series file', rowsOf(profile, '', new Map())),
  ];
  const options = { ...(await resolveConfig(REFERENCE_FILE)), filepath: REFERENCE_FILE };
  return format([INTRODUCTION, ...sections].join('\n\n'), options);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) writeFileSync(REFERENCE_FILE, await scenarioReference());
