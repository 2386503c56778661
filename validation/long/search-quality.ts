import { hypervolume } from '../../src/ga/hypervolume.js';
import { optimize, type OptimizeResult } from '../../src/index.js';
import { between, shown, type Check, type Row } from '../check.js';
import { example } from '../household-cases.js';

const SEEDS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10];
const range = (min: number, max: number, step: number): object => ({ min, max, step });
const LEVY = [{ for: 'pv', perKwh: 0.0254, exemptUpToKw: 10, exemptKwh: 10_000 }];

/** Each has over 20,000 designs. A project of one year keeps their enumeration to minutes. */
const PROBLEMS: Record<string, [example: string, set: object]> = {
  'Off-grid': [
    'off-grid-house',
    {
      'components.roof.kwp': range(0, 15, 0.25),
      'components.store.kwh': range(0, 30, 1),
      'dispatch.startSoc': range(0.1, 0.2, 0.1),
      'dispatch.stopSoc': range(0.3, 0.5, 0.2),
    },
  ],
  'Grid, 10 kWp threshold': [
    'grid-house',
    {
      'components.roof.kwp': range(0, 20, 0.1),
      'components.roof.cost': { fixed: 1500, perUnit: 1250 },
      'components.store.kwh': range(0, 10, 0.1),
      'components.store.cost': { perUnit: 350 },
      'grid.levies': LEVY,
      'grid.feedIn': [
        {
          for: 'pv',
          tiers: [
            [10, 0.1243],
            [40, 0.09],
          ],
          tiering: 'whole',
        },
      ],
    },
  ],
  CHP: [
    'micro-chp-house',
    {
      'components.roof.kwp': range(0, 10, 0.5),
      'components.store.kwh': 0,
      'components.engine.kw': range(0, 1.5, 0.15),
      'components.engine.cost': { fixed: 1500, perUnit: 3000, omPerKwh: 0.02 },
      'components.boiler.kw': range(2, 22, 2),
      'components.tank.kwh': range(0, 40, 10),
    },
  ],
};

/** Measured from a tenth beyond the true front's worst values, with each objective scaled to that front's extent. */
function volumeOf({ front }: OptimizeResult, truth: OptimizeResult): number {
  const scales = truth.objectives.map((name) => {
    const values = truth.front.map(({ metrics }) => metrics[name] ?? NaN);
    return { name, low: Math.min(...values), extent: Math.max(...values) - Math.min(...values) || 1 };
  });
  return hypervolume(
    front.map(({ metrics }) => scales.map(({ name, low, extent }) => ((metrics[name] ?? NaN) - low) / extent)),
    scales.map(() => 1.1),
  );
}

async function compare(name: string, file: string, changes: object): Promise<Row[]> {
  const set = { ...changes, 'economics.years': 1 };
  const truth = await optimize(example(file), { set, method: 'exhaustive' });
  const runs = [];
  for (const seed of SEEDS) {
    const found = await optimize(example(file), { set: { ...set, 'optimize.seed': seed } });
    runs.push({
      excess: 100 * (found.best.metrics.annuity / truth.best.metrics.annuity - 1),
      volume: (100 * volumeOf(found, truth)) / volumeOf(truth, truth),
      effort: (100 * found.evaluations) / truth.evaluations,
    });
  }
  const passed = runs.filter(({ excess, volume, effort }) => excess <= 0.2 && volume >= 99 && effort <= 8);
  return [
    between(`${name}: designs`, truth.evaluations, 20_000, 1e6),
    between(`${name}: seeds that meet all three limits`, passed.length, 9, 10),
    shown(`${name}: worst excess over the optimum, %`, Math.max(...runs.map(({ excess }) => excess)), 'at most 0.2'),
    shown(`${name}: least hypervolume, %`, Math.min(...runs.map(({ volume }) => volume)), 'at least 99'),
    shown(`${name}: most evaluations, %`, Math.max(...runs.map(({ effort }) => effort)), 'at most 8'),
  ];
}

export default {
  title: 'The genetic search, against exhaustive enumeration',
  needsSharedData: false,
  async rows() {
    const rows: Row[] = [];
    for (const [name, [file, changes]] of Object.entries(PROBLEMS)) rows.push(...(await compare(name, file, changes)));
    return rows;
  },
} satisfies Check;
