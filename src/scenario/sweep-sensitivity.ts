// The `sensitivity` block: a low and a high value for each input.
import { InputError } from '../input-error.js';
import { isBlock, parsePath, valueAt, withValueAt, type Block, type Path } from './paths.js';
import { showValue } from './problems.js';
import type { ScenarioSource } from './source.js';
import { caseSource, defaultCostBlockOf, entriesOf, refuse, type Entry } from './sweep.js';

export interface VariedInput {
  readonly path: string;
  /** Null if the scenario has no such value, not even as a default. */
  readonly base: unknown;
  readonly low: { readonly value: unknown; readonly source: ScenarioSource };
  readonly high: { readonly value: unknown; readonly source: ScenarioSource };
}

const EXPECTED = 'a low and a high value, such as [1.0, 2.2], or a fraction to each side, such as { by: 0.2 }';

export function sensitivityEntries(source: ScenarioSource): Entry[] {
  const entries = entriesOf(source, 'sensitivity', (value) => 'by' in value);
  if (entries.length === 0) {
    throw new InputError(
      `${source.placeOf(['sensitivity'])}: there is nothing to vary. Add a block such as sensitivity: { economics.interestRate: [0.03, 0.08], loads.house.annualKwh: { by: 0.2 } }.`,
    );
  }
  for (const entry of entries) {
    const { given } = entry;
    const by = shareOf(given);
    if (!(Array.isArray(given) && given.length === 2) && !(by !== undefined && by > 0 && by <= 1))
      refuse(source, entry, `is ${showValue(given)}, but must be ${EXPECTED}.`);
  }
  return entries;
}

function shareOf(given: unknown): number | undefined {
  return isBlock(given) && Object.keys(given).length === 1 && typeof given.by === 'number' ? given.by : undefined;
}

/** `source` has its design fixed, and `resolved` is the same with its defaults written out. */
export function variedInput(source: ScenarioSource, resolved: Block, entry: Entry): VariedInput {
  const { path, given } = entry;
  const base = valueAt(resolved, parsePath(path, resolved)) ?? null;
  const by = shareOf(given);
  // A given key can drop the defaults beside it, as a cost block or a feed-in price does. That would vary more than one input.
  const block =
    by !== undefined || typeof base === 'number'
      ? blockAround(parsePath(path, resolved))
      : defaultCostBlockOf(path, source.data);
  const whole = block ? { ...source, data: withValueAt(source.data, block, valueAt(resolved, block)) } : source;
  const values = by === undefined ? (given as unknown[]) : [scaled(base, 1 - by), scaled(base, 1 + by)];
  if (by !== undefined && (base === 0 || values.includes(undefined))) {
    const now = base === null ? 'not in the scenario' : showValue(base);
    refuse(source, entry, `cannot be varied by a fraction, since it is ${now}. Check the path, or give [low, high].`);
  }
  const [low, high] = values.map((value) => ({ value, source: caseSource(whole, [entry], { [path]: value }) }));
  return { path, base, low, high };
}

/** The component or grid that a path lies in. */
function blockAround(path: Path): Path | undefined {
  const start = path[0] === 'reference' ? 1 : 0;
  if (path[start] === 'components') return path.slice(0, start + 2);
  return path[0] === 'grid' ? ['grid'] : undefined;
}

/** Of `[x, y]` points, such as prices by size, each y is scaled. */
function scaled(base: unknown, factor: number): unknown {
  const times = (value: number): number => Number((value * factor).toPrecision(13));
  const isPoint = (point: unknown): point is [unknown, number] =>
    Array.isArray(point) && point.length === 2 && typeof point[1] === 'number';
  if (typeof base === 'number') return times(base);
  return Array.isArray(base) && base.every(isPoint) ? base.map(([x, y]) => [x, times(y)]) : undefined;
}
