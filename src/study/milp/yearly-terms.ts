// Payments that depend on a whole year's sums and on the plant's size: tiers, premiums and levies.
import { runningShares } from '../../economics/subsidies.js';
import type { Model } from '../../optimal/model.js';
import { at, NONE, type Columns, type Program, type Series, type Term } from '../../optimal/program.js';
import type { Sizes } from '../../optimal/sizes.js';
import type { Flows, Window } from '../../optimal/window.js';
import type { Grid } from '../../scenario/schema-grid.js';
import type { Build } from '../build-system.js';
import type { Part } from '../parts/part.js';
import { isFor, partsOf, plantOf, unitsOf } from '../parts/select.js';
import { sumOf } from '../sums.js';
import { feedInOf } from './feed-in.js';
import { levelised } from './pricing.js';
import type { Year } from './year-steps.js';

/** How a generator ran in a design near the optimum. */
export interface Running {
  readonly fullLoadHours: number;
  readonly exportShare: number;
}

interface Generator<Values> {
  readonly part: Part;
  readonly outputKw: Values;
  /** From that output to electricity. */
  readonly factor: number;
  readonly exportKw: Values;
}

/** Of the model's columns, or of a plan's values. */
export function generatorsOf<Values>(
  build: Build,
  window: Window,
  flows: Pick<Flows<Values>, 'renewables' | 'circuits'>,
): Generator<Values>[] {
  const heat = build.carriers.indexOf('heat');
  const units =
    heat < 0
      ? []
      : unitsOf(build, 'heat').map((part, index) => ({
          part,
          ...flows.circuits[heat].units[index],
          factor: -at(window.circuits[heat].units[index].electricShares, 0),
        }));
  return [
    ...partsOf(build, 'pv', 'wind').map((part, index) => ({ part, ...flows.renewables[index], factor: 1 })),
    ...units.filter(({ part }) => part.type === 'chp'),
  ];
}

/** A column that holds the sum of others, each times `factor`. Its upper bound is the most that they can reach. */
function addSum(program: Program, columns: Columns, factor: Series): number {
  const terms = Array.from(columns, (column, step): Term => [column, at(factor, step)]);
  const sum = program.column({ upper: 1.001 * sumOf(terms, ([column, times]) => times * program.upperOf(column)) });
  program.row(0, 0, [...terms, [sum, -1]]);
  return sum;
}

/** The columns of a generator's yearly output and export. */
type SumsOf = (part: Part) => { readonly generated: number; readonly exported: number };

interface Terms {
  readonly year: Year;
  readonly program: Program;
  readonly sizes: Sizes;
  readonly sumsOf: SumsOf;
}

export function addYearlyTerms(year: Year, model: Model, sizes: Sizes, runningOf: (part: Part) => Running): void {
  const { grid } = year.build.settings;
  if (!grid) return;
  const { program, window } = model;
  const generators = generatorsOf(year.build, window, model.columns);
  // Long rows slow the solver, so sums are made only where a rule asks for them.
  const made = new Map<Part, ReturnType<SumsOf>>();
  const sumsOf: SumsOf = (part) => {
    const [{ outputKw, factor, exportKw }] = generators.filter((generator) => generator.part === part);
    const sums = made.get(part) ?? {
      generated: addSum(program, outputKw, factor * window.stepHours),
      exported: addSum(program, exportKw, window.stepHours),
    };
    made.set(part, sums);
    return sums;
  };
  const terms = { year, program, sizes, sumsOf };
  for (const { part } of generators) {
    addTierBonus(terms, part);
    for (const premium of grid.premiums) if (isFor(premium, part)) addPremium(terms, part, premium, runningOf(part));
  }
  for (const levy of grid.levies) addLevy(terms, levy);
}

function pay({ cost }: Program, terms: readonly Term[], perUnit: number): void {
  for (const [column, factor] of terms) if (column !== NONE) cost[column] += perUnit * factor;
}

function addTierBonus({ year, program, sizes, sumsOf }: Terms, part: Part): void {
  const { plant = [], bonuses = [] } = feedInOf(year, part) ?? {};
  if (bonuses.every(({ perKwh }) => perKwh === 0)) return;
  const { generated, exported } = sumsOf(part);
  const bands = sizes.addBands(plant.map(year.sizeOf), bonuses);
  const earning = bonuses.map(({ upTo, perKwh }, index): Term => {
    // An inverter's limit can make a smaller plant yield more per kW than the largest.
    const share = 'acKw' in part.bought && part.bought.acKw !== undefined ? 1 : Math.min(1, upTo / part.size);
    return [program.column({ within: [[bands[index], share * program.upperOf(generated)]], cost: -perKwh }), 1];
  });
  program.row(-Infinity, 0, [...earning, [exported, -1]]);
}

/**
 * A premium that ends after so many full-load hours is concave in the year's output, and exact where it is paid on
 * output or fuel. On export or own use, it is exact for the share of the output that these had near the optimum.
 */
function addPremium(
  { year, program, sumsOf }: Terms,
  part: Part,
  premium: Grid['premiums'][number],
  near: Running,
): void {
  const { economics, components } = year.build.settings;
  const { on, perKwh, years = Infinity, fullLoadHours } = premium;
  const component = components[part.name];
  const fuelPerKwh = component.type === 'chp' ? 1 / component.electricEfficiency : 0;
  const [perOutput, perExport] = {
    generated: [1, 0],
    exported: [0, 1],
    'self-consumed': [1, -1],
    fuel: [fuelPerKwh, 0],
  }[on];
  const { generated, exported } = sumsOf(part);
  const running = runningShares(new Array<number>(economics.years).fill(near.fullLoadHours), years, fullLoadHours);
  const worth = levelised(economics, 0, (number) => running[number]);
  pay(
    program,
    [
      [generated, perOutput],
      [exported, perExport],
    ],
    -perKwh * worth,
  );
  if (fullLoadHours === undefined) return;

  const perKwhGenerated = perKwh * (perOutput + perExport * near.exportShare);
  pay(program, [[generated, 1]], perKwhGenerated * worth);
  const worthOfYear = (number: number): number => levelised(economics, 0, (other) => Number(other === number));
  for (let number = 0; number < economics.years; number++) {
    // All that has earned the premium by the end of this year.
    const cost = -perKwhGenerated * (worthOfYear(number) - worthOfYear(number + 1));
    const earned = program.column({ within: [[year.sizeOf(part), fullLoadHours]], cost });
    program.row(-Infinity, 0, [
      [earned, 1],
      [generated, -Math.min(number + 1, years)],
    ]);
  }
}

function addLevy({ year, program, sizes, sumsOf }: Terms, levy: Grid['levies'][number]): void {
  const { perKwh, escalation, exemptUpToKw = 0, exemptKwh = Infinity } = levy;
  const plant = plantOf(year.build, levy);
  const ownUse = plant.map(sumsOf).flatMap(({ generated, exported }): Term[] => [
    [generated, 1],
    [exported, -1],
  ]);
  const cost = perKwh * levelised(year.build.settings.economics, escalation);
  pay(program, ownUse, cost);
  if (exemptUpToKw === 0 || plant.length === 0) return;
  const [isSmall] = sizes.addBands(plant.map(year.sizeOf), [{ upTo: exemptUpToKw }, { upTo: Infinity }]);
  const mostKwh = Math.min(
    exemptKwh,
    sumOf(plant, (part) => program.upperOf(sumsOf(part).generated)),
  );
  program.row(0, Infinity, [...ownUse, [program.column({ within: [[isSmall, mostKwh]], cost: -cost }), -1]]);
}
