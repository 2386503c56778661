// One run of the linear model over a scenario's year.
import { realFmm } from '../../economics/annuity.js';
import { chooseSizes, type SizingOptions } from '../../optimal/choose-sizes.js';
import { buildModel } from '../../optimal/model.js';
import { Sizes, type Selection } from '../../optimal/sizes.js';
import type { Highs } from '../../optimal/solver.js';
import type { PartAccount } from '../accounts.js';
import { burnersByConnection, partsOf } from '../parts/select.js';
import { sumOf } from '../sums.js';
import type { Workshop } from '../workshop.js';
import type { Candidates } from './candidates.js';
import { levelised, offerOf } from './pricing.js';
import { allowUnmet, dearestKwh, describeShortfalls, peakCovers, UNMET_PRICE_RATIO } from './reliability.js';
import type { MilpResult } from './result.js';
import { YearSteps, type Year } from './year-steps.js';
import { scalePerUnit, yearWindow } from './year-window.js';
import { addYearlyTerms, generatorsOf, type Running } from './yearly-terms.js';

/** What is not linear is taken from a design near the optimum, in which every part is present. */
export interface Near {
  /** In the order of the candidates. */
  readonly accounts: readonly PartAccount[];
  /** By name, where a plan has shown it. Otherwise the simulation's figures count. */
  readonly running: ReadonlyMap<string, Running>;
}

export interface SizedYear extends Pick<MilpResult, 'annuity' | 'gap' | 'importKwh' | 'exportKwh' | 'shortfalls'> {
  readonly selection: Selection;
  readonly running: ReadonlyMap<string, Running>;
  readonly wasStopped: boolean;
  readonly wasTempted: boolean;
}

export interface Task extends SizingOptions {
  readonly candidates: Candidates;
  readonly workshop: Workshop;
  readonly near: Near;
  readonly stepHours: number;
  readonly peakCover: boolean;
}

export function sizeYear(highs: Highs, task: Task): SizedYear {
  const { candidates, workshop, near } = task;
  const { build } = candidates;
  const { economics, grid, stepMinutes } = build.settings;
  const steps = new YearSteps(task.stepHours, stepMinutes, economics);
  const sizes = sizesOf(candidates, near);
  const year: Year = { build, workshop, steps, sizeOf: (part) => sizes.sizes[build.parts.indexOf(part)].size };
  const priced = yearWindow(year);
  const dearestPerUnit = Math.max(
    0,
    ...sizes.sizes.map(({ size, offers }) => offers[offers.length - 1].cost / size.max),
  );
  const window = { ...priced, unmetPerKwh: UNMET_PRICE_RATIO * dearestKwh(priced, dearestPerUnit) };
  const model = buildModel(window);
  addYearlyTerms(
    year,
    model,
    sizes,
    (part) => near.running.get(part.name) ?? simulatedRunning(near.accounts[build.parts.indexOf(part)]),
  );
  allowUnmet(year, model);
  addMeterFee(year, sizes);
  addFuelFees(year, sizes);
  if (task.peakCover) sizes.covers.push(...peakCovers(year, window));

  const constantCost =
    realFmm(economics.fixedInvestment, economics) +
    economics.fixedPerYear * levelised(economics) +
    (grid ? grid.feePerYear * levelised(economics, grid.escalation) : 0);
  const options = { ...task, constantCost };
  const kept = chooseSizes(highs, model, sizes, options);
  const broken = kept ? [] : [dropRules(sizes)];
  const sizing = kept ?? chooseSizes(highs, model, sizes, options);
  if (!sizing) throw new Error('No design is left, even without rules');

  const { selection, plan, gap, wasStopped, wasTempted } = sizing;
  const { figures } = sizes.figuresOf(selection);
  const running = generatorsOf(build, window, plan).flatMap(
    ({ part, outputKw, factor, exportKw }): [string, Running][] => {
      const kwh = factor * steps.energyKwh(outputKw);
      return kwh > 0
        ? [
            [
              part.name,
              { fullLoadHours: kwh / figures[year.sizeOf(part).open], exportShare: steps.energyKwh(exportKw) / kwh },
            ],
          ]
        : [];
    },
  );
  return {
    ...{ selection, gap, wasStopped, wasTempted },
    annuity: sizing.cost,
    importKwh: steps.energyKwh(plan.importKw),
    exportKwh: steps.energyKwh(plan.exportKw),
    shortfalls: [...broken, ...describeShortfalls(year, window, plan)],
    running: new Map(running),
  };
}

function sizesOf({ build, list }: Candidates, { accounts }: Near): Sizes {
  const { economics, optimize } = build.settings;
  const sizes = new Sizes();
  const renewables = partsOf(build, 'pv', 'wind');
  list.forEach(({ part, values }, index) => {
    // The upkeep of PV and wind is due on all that they could make, curtailed or not.
    const source = renewables.includes(part) ? build.system.renewables[renewables.indexOf(part)] : undefined;
    const kwhPerUnit = source ? source.profile.energyKwh * scalePerUnit(build, part, source) : 0;
    const others = accounts.filter((_, other) => other !== index).map((account) => account.part);
    sizes.add(
      values.map(({ size }) => offerOf(part, size, { life: accounts[index].life, others, kwhPerUnit }, build.settings)),
    );
  });
  sizes.maxInvestment = (optimize.constraints.investment?.max ?? Infinity) - economics.fixedInvestment;
  return sizes;
}

function simulatedRunning({ part, uses: [{ outputKwh, exportKwh = 0 }] }: PartAccount): Running {
  return { fullLoadHours: outputKwh / part.size, exportShare: outputKwh > 0 ? exportKwh / outputKwh : 0 };
}

/** The second meter is paid for only with a unit behind it. */
function addMeterFee({ build, sizeOf }: Year, sizes: Sizes): void {
  const { grid, economics } = build.settings;
  const units = partsOf(build, 'heat-pump', 'heater', 'chiller').map(sizeOf);
  if (!grid?.thermalTariff?.feePerYear || units.length === 0) return;
  const cost = grid.thermalTariff.feePerYear * levelised(economics, grid.escalation);
  sizes.addBands(units, [{ upTo: 0 }, { upTo: Infinity, cost }]);
}

/** Each burner adds the step from the fee below its own, if it or one with a higher fee is there. */
function addFuelFees({ build, sizeOf }: Year, sizes: Sizes): void {
  for (const burners of burnersByConnection(build.parts)) {
    let below = 0;
    burners.forEach(({ part, feePerYear }, index) => {
      const fee = feePerYear * levelised(build.settings.economics, part.fuel?.escalation);
      const payers = burners.slice(index).map((burner) => sizeOf(burner.part));
      if (fee !== below) sizes.addBands(payers, [{ upTo: 0 }, { upTo: Infinity, cost: fee - below }]);
      below = fee;
    });
  }
}

/** Frees the sizes of rules that no design keeps, and says which. */
function dropRules(sizes: Sizes): string {
  const beyondReach = sizes.covers.filter(
    ({ terms, least }) => sumOf(terms, ([size, factor]) => size.max * factor) < least,
  );
  const limit = 'stays within optimize.constraints.investment';
  const rules =
    beyondReach.length > 0
      ? beyondReach.map(({ name }) => `covers ${name}`)
      : [limit, ...sizes.covers.map(({ name }) => `covers ${name}`)];
  sizes.covers.length = 0;
  sizes.maxInvestment = Infinity;
  return `No design ${rules.join(' and ')}, so the linear model did without such limits. Widen the ranges, or relax the limit.`;
}
