// Reads and checks a stock file, and works out what each variant consists of.
import { refuseOtherKind } from '../scenario/file-kinds.js';
import { valueAt, type Path } from '../scenario/paths.js';
import { describeProblem, errorOfProblems, problemsOfIssues, type Problem } from '../scenario/problems.js';
import type { ScenarioOptions } from '../scenario/scenario.js';
import { readChangedSource, type ScenarioSource } from '../scenario/source.js';
import { bundledSiteNames } from '../weather/sites.js';
import { resolveBuildingTypes, type BuildingType } from './building-types.js';
import { unknownName } from './names.js';
import { stockSchema, type Electricity, type Objective, type StockFile } from './schema.js';

const KINDS = { buildings: 'building type', sites: 'site', systems: 'system' } as const;
type Kind = keyof typeof KINDS;

/** Lets three times 0.333 pass. */
const SHARE_TOLERANCE = 0.0011;
/** The study's gas turbines and grid. */
const DEFAULT_STATIONS = { 'gas turbines': { fuel: 'gas', efficiency: 0.37 } };
const DEFAULT_GRID_EFFICIENCY = 0.94;

export interface Variant {
  readonly name: string;
  readonly description?: string;
  readonly objective: Objective;
  /** Above 0, and scaled to sum to exactly 1. */
  readonly shares: Readonly<Record<Kind, readonly (readonly [name: string, share: number])[]>>;
  readonly electricity: Electricity & Required<Pick<Electricity, 'stations' | 'gridEfficiency'>>;
  /** Where the file gives what the variant uses at a path such as `electricity.battery`. */
  pathOf(...path: Path): Path;
}

export interface Stock {
  readonly source: ScenarioSource;
  readonly file: StockFile;
  readonly buildingTypes: ReadonlyMap<string, BuildingType>;
  readonly variants: readonly Variant[];
  readonly warnings: readonly string[];
}

export async function loadStock(input: string | object, options: ScenarioOptions = {}): Promise<Stock> {
  const source = await readChangedSource(input, options);
  refuseOtherKind(source, 'stock');
  const parsed = stockSchema.safeParse(source.data);
  if (!parsed.success) throw errorOfProblems(problemsOfIssues(parsed.error.issues, source.data), source);
  const file = parsed.data;
  const { types, problems } = resolveBuildingTypes(file.buildings);
  const known = {
    buildings: [...new Set([...types.keys(), ...Object.keys(file.buildings)])],
    sites: [...Object.keys(file.sites), ...bundledSiteNames()],
    systems: Object.keys(file.systems),
  };
  problems.push(...shareProblems(file, known), ...fuelProblems(file));
  if (problems.length > 0) throw errorOfProblems(problems, source);
  const variants = Object.keys(file.variants).map((name) => variantOf(file, name));
  const warnings = unusedDefinitions(file, variants).map((problem) => describeProblem(problem, source));
  return { source, file, buildingTypes: types, variants, warnings };
}

const kinds = Object.keys(KINDS) as Kind[];
const sumOf = (shares: Readonly<Record<string, number>>): number => Object.values(shares).reduce((a, b) => a + b, 0);

/** The file itself and its variants, each with its path. */
function levelsOf(file: StockFile): [Path, Pick<StockFile, 'shares' | 'electricity'>][] {
  return [
    [[], file],
    ...Object.entries(file.variants).map(([name, own]): [Path, typeof own] => [['variants', name], own]),
  ];
}

function shareProblems(file: StockFile, known: Readonly<Record<Kind, readonly string[]>>): Problem[] {
  const problems: Problem[] = [];
  for (const kind of kinds) {
    const lacking = Object.keys(file.variants).filter((name) => !file.variants[name].shares?.[kind]);
    if (!file.shares?.[kind] && lacking.length > 0) {
      const sentence = `is missing, and variant ${lacking[0]} has none of its own. Give each ${KINDS[kind]} its share of the floor area, as in { ${known[kind].at(0) ?? 'name'}: 1 }.`;
      problems.push({ path: ['shares', kind], sentence });
    }
    for (const [base, level] of levelsOf(file)) {
      const shares = level.shares?.[kind];
      if (!shares) continue;
      const path = [...base, 'shares', kind];
      for (const name of Object.keys(shares).filter((name) => !known[kind].includes(name)))
        problems.push({ path: [...path, name], sentence: unknownName(name, known[kind], KINDS[kind]) });
      const sum = sumOf(shares);
      const cure = `${sum > 1 ? 'Take away' : 'Add'} ${Number(Math.abs(1 - sum).toPrecision(6))}.`;
      if (Math.abs(sum - 1) > SHARE_TOLERANCE)
        problems.push({ path, sentence: `sum to ${Number(sum.toPrecision(6))}, but must sum to 1. ${cure}` });
    }
  }
  return problems;
}

function fuelProblems(file: StockFile): Problem[] {
  const burners: [Path, { fuel: string } | undefined][] = [];
  for (const [name, { boiler, chp }] of Object.entries(file.systems))
    burners.push([['systems', name, 'boiler'], boiler], [['systems', name, 'chp'], chp]);
  for (const [base, { electricity }] of levelsOf(file)) {
    for (const [name, station] of Object.entries(electricity?.stations ?? {}))
      burners.push([[...base, 'electricity', 'stations', name], station]);
  }
  const known = Object.keys(file.fuels);
  return burners.flatMap(([path, burner]) =>
    !burner || known.includes(burner.fuel)
      ? []
      : [
          {
            path: [...path, 'fuel'],
            sentence: `is ${burner.fuel}, which ${unknownName(burner.fuel, known, 'key of fuels')}`,
          },
        ],
  );
}

function variantOf(file: StockFile, name: string): Variant {
  const own = file.variants[name];
  const sharesOf = (kind: Kind): [string, number][] => {
    const shares = own.shares?.[kind] ?? file.shares?.[kind] ?? {};
    const sum = sumOf(shares);
    return Object.entries(shares).flatMap(([key, share]): [string, number][] =>
      share > 0 ? [[key, share / sum]] : [],
    );
  };
  return {
    name,
    description: own.description,
    objective: own.objective ?? file.objective ?? 'primaryEnergy',
    shares: { buildings: sharesOf('buildings'), sites: sharesOf('sites'), systems: sharesOf('systems') },
    electricity: {
      stations: DEFAULT_STATIONS,
      gridEfficiency: DEFAULT_GRID_EFFICIENCY,
      ...file.electricity,
      ...own.electricity,
    },
    pathOf: (...path) => (valueAt(own, path.slice(0, 2)) === undefined ? path : ['variants', name, ...path]),
  };
}

function unusedDefinitions(file: StockFile, variants: readonly Variant[]): Problem[] {
  return kinds.flatMap((kind) => {
    const used = new Set<unknown>(variants.flatMap(({ shares }) => shares[kind].map(([name]) => name)));
    if (kind === 'buildings') for (const type of Object.values(file.buildings)) used.add(valueAt(type, ['like']));
    return Object.keys(file[kind])
      .filter((name) => !used.has(name))
      .map((name) => ({ path: [kind, name], sentence: 'has no share in any variant, and is not used.' }));
  });
}
