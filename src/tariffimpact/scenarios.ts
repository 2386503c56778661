// The ordinary scenarios that a tariff-impact file holds in pieces.
import { allGenomes, combinationCount } from '../ga/space.js';
import { designSpace } from '../scenario/design-space.js';
import { withChoices } from '../scenario/open-fields.js';
import { valueAt, type Block, type Path } from '../scenario/paths.js';
import { resolveSettings } from '../scenario/resolve.js';
import { loadScenario, type Scenario } from '../scenario/scenario.js';
import type { Settings } from '../scenario/settings.js';
import { piecesOf, ReadySource } from '../scenario/source.js';
import { runsByPlans } from '../study/optimal-dispatch/search-cost.js';
import type { Loop } from './schema-loop.js';
import type { Loaded } from './tariff-file.js';

const MAX_DESIGNS = 2000;

/** Prices are put in afterwards. The demand charge has the peaks metered. */
const FREE_GRID = { pricePerKwh: 0, co2KgPerKwh: 0, demandCharge: { perKw: 0, period: 'year' } };

/** `pieces` says where in the file each key of the scenario is, so that a fault is reported at its line. */
async function scenarioOf(
  { file, source, refuse }: Loaded,
  pieces: Readonly<Record<string, Path>>,
  more: Block,
): Promise<Scenario> {
  const given = Object.entries(pieces).map(([key, path]) => [key, valueAt(source.data, path)] as const);
  const data = { ...Object.fromEntries(given.filter(([, value]) => value !== undefined)), seed: file.seed, ...more };
  const pathInFile = ([key, ...rest]: Path): Path =>
    Object.hasOwn(pieces, key) ? [...pieces[key], ...rest] : pieces.loads.slice(0, 1);
  for (const name of Object.keys(valueAt(source.data, pieces.loads) ?? {})) {
    const path = [...pieces.loads, name, 'carrier'];
    const carrier = valueAt(source.data, path);
    if (carrier === 'heat' || carrier === 'cold')
      refuse(path, `is ${carrier}, but only electricity counts here. Remove this load.`);
  }
  return loadScenario(new ReadySource(piecesOf(source, data, pathInFile)));
}

function refuseOtherTypes({ refuse }: Loaded, scenario: Scenario, at: Path, types: readonly string[]): void {
  for (const [name, { type }] of scenario.variants.flatMap(({ components }) => Object.entries(components)))
    if (!types.includes(type))
      refuse([...at, name, 'type'], `is ${type}, but must be one of ${types.join(', ')} here.`);
}

export async function caseScenario(loaded: Loaded, name: string): Promise<Scenario> {
  const components = ['household', 'cases', name, 'components'];
  const pieces = { site: ['household', 'site'], loads: ['household', 'loads'], components };
  // The first year alone counts, and no price of equipment does.
  const scenario = await scenarioOf(loaded, pieces, { grid: FREE_GRID, economics: { years: 1 } });
  refuseOtherTypes(loaded, scenario, components, ['pv', 'wind', 'battery', 'load-shifter']);
  for (const { path } of scenario.openFields.filter(({ count }) => count > 1))
    loaded.refuse([...components, ...path.slice(1)], 'is left open, but a case is one design. Give one value.');
  return scenario;
}

export interface TypeScenarios {
  readonly onGrid: Scenario;
  readonly offGrid?: Scenario;
}

export async function typeScenarios(loaded: Loaded, loop: Loop, name: string): Promise<TypeScenarios> {
  const { site, canAdopt } = loop.types[name];
  const common = {
    site: site === undefined ? ['loop', 'site'] : ['loop', 'types', name, 'site'],
    loads: ['loop', 'types', name, 'loads'],
    stepMinutes: ['loop', 'stepMinutes'],
    economics: ['loop', 'economics'],
  };
  const economics = { ...loop.economics, currency: loaded.file.currency };
  if (!canAdopt) return { onGrid: await scenarioOf(loaded, common, { economics, grid: FREE_GRID }) };
  const equipped = async (pieces: Record<string, Path>, more: Block, types: readonly string[]): Promise<Scenario> => {
    const scenario = await scenarioOf(loaded, { ...common, ...pieces }, { economics, ...more });
    refuseOtherTypes(loaded, scenario, pieces.components, types);
    if (runsByPlans(scenario))
      loaded.refuse(
        [...pieces.dispatch, 'strategy'],
        'is optimal, but the loop runs its many designs by rules. Choose load-following or cycle-charging.',
      );
    const count = combinationCount(designSpace(scenario));
    if (count > MAX_DESIGNS)
      loaded.refuse(pieces.components, `allows ${count} designs, but at most ${MAX_DESIGNS} fit. Take larger steps.`);
    return scenario;
  };
  const island = { components: ['loop', 'offGrid', 'components'], dispatch: ['loop', 'offGrid', 'dispatch'] };
  return {
    onGrid: await equipped({ components: ['loop', 'components'] }, { grid: FREE_GRID }, ['pv', 'battery']),
    offGrid: loop.offGrid && (await equipped(island, {}, ['pv', 'battery', 'genset'])),
  };
}

/** Each distinct design once. */
export function designsOf(scenario: Scenario): Settings[] {
  return [...allGenomes(designSpace(scenario))].flatMap(
    (genome) => resolveSettings(withChoices(scenario.source.data, scenario.openFields, genome)).settings ?? [],
  );
}
