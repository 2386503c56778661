import type { Gene, Genome, Space } from '../ga/space.js';
import { SIZE_KEYS, typeOf, type TypeName } from './components/index.js';
import { valueOfField, withChoices, type OpenField } from './open-fields.js';
import { pathText, valueAt } from './paths.js';
import { resolveSettings } from './resolve.js';
import type { Scenario } from './scenario.js';

/** The value of each open field, by its path. */
export type Design = Readonly<Record<string, unknown>>;

export function designOf(fields: readonly OpenField[], genome: Genome): Design {
  return Object.fromEntries(fields.map((field, at) => [pathText(field.path), valueOfField(field, genome[at])]));
}

function geneOf({ choices, count }: OpenField): Gene {
  const ordered = !('oneOf' in choices) || choices.oneOf.every((value) => typeof value === 'number');
  return { kind: ordered ? 'ordered' : 'choice', count };
}

const isSize = ({ path }: OpenField): boolean =>
  path[0] === 'components' && path.length === 3 && SIZE_KEYS.includes(String(path[2]));

/** The scenario's designs, for the search. A field that changes nothing in a design is held at its baseline. */
export function designSpace({ source, openFields, baseline }: Scenario): Space {
  const isFreeSize = openFields.map(
    (field) => isSize(field) && valueAt(source.data, field.path.with(2, 'minSize')) === undefined,
  );
  const possible = new Map<string, boolean>();
  const isPossible = (genome: Genome): boolean => {
    // Sizes clash with nothing but a minimum, so designs that differ only in the others share the answer.
    const key = genome.filter((_, at) => !isFreeSize[at]).join();
    const known =
      possible.get(key) ?? resolveSettings(withChoices(source.data, openFields, genome)).settings !== undefined;
    if (possible.size < 100_000) possible.set(key, known);
    return known;
  };
  return {
    genes: openFields.map(geneOf),
    canonical(genome) {
      const matters = fieldsThatMatter(withChoices(source.data, openFields, genome));
      const plain = genome.map((index, at) => (matters(openFields[at]) ? index : baseline[at]));
      return isPossible(plain) ? plain : undefined;
    },
  };
}

/** Whether an open field changes anything in the scenario of one design. */
export function fieldsThatMatter(data: unknown): (field: OpenField) => boolean {
  const components = (valueAt(data, ['components']) ?? {}) as Record<string, { type: TypeName }>;
  const isPresent = (name: string | number): boolean =>
    valueAt(components, [name, typeOf(components[name]).sizeKey]) !== 0;
  const has = (type: TypeName): boolean =>
    Object.keys(components).some((name) => components[name].type === type && isPresent(name));
  const rule = valueAt(data, ['dispatch', 'batteryRule']) ?? 'self-consumption';
  return (field) => {
    const [block, key] = field.path;
    if (block === 'components') return field.path.length === 2 || isSize(field) || isPresent(key);
    if (field.path.length === 1 || key === 'operatingReserve') return true;
    if (key === 'plan') return valueAt(data, ['dispatch', 'strategy']) === 'optimal';
    if (key === 'strategy' && 'oneOf' in field.choices && field.choices.oneOf.includes('optimal')) return true;
    if (!has('battery')) return false;
    if (key === 'batteryRule' || key === 'backupSoc') return true;
    if (key === 'peakLimitKw' || key === 'gridChargeSoc') return rule !== 'self-consumption';
    if (key === 'minPriceSpread') return rule === 'time-of-use';
    // The strategies differ only in how gensets and batteries work together.
    return has('genset') && (key === 'strategy' || valueAt(data, ['dispatch', 'strategy']) === 'cycle-charging');
  };
}
