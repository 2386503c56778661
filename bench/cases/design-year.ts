import { loadScenario } from '../../dist/scenario/scenario.js';
import { simulateProject } from '../../dist/sim/project.js';
import { Study } from '../../dist/study/study.js';
import { medianMs, type Figure } from '../case.js';

const DESIGNS = 40;
const YEARS = 5;

/** The time of one design-year, as a mean over designs that grow as the yardstick's do. */
async function designYearMs(scenarioAt: (design: number) => object): Promise<number> {
  const withYears = (design: number): object => ({ ...scenarioAt(design), economics: { years: YEARS } });
  const { evaluator } = await Study.of(await loadScenario(withYears(0)));
  const scenarios = await Promise.all(Array.from({ length: DESIGNS }, (_, design) => loadScenario(withYears(design))));
  const systems = scenarios.map(({ settings }) => evaluator.build(settings).system);
  return medianMs(5, () => systems.forEach((system) => simulateProject(system))) / DESIGNS / YEARS;
}

const house = { site: 'wuerzburg', loads: { house: { archetype: 'household', persons: 4, annualKwh: 4307 } } };

const hybrid = (strategy: string) => (design: number) => ({
  ...house,
  components: {
    roof: { type: 'pv', kwp: 2 + 0.15 * design },
    store: { type: 'battery', kwh: 5 + 0.25 * design, ageing: 'lfp' },
    diesel: { type: 'genset', kw: 2.1 },
  },
  dispatch: { strategy },
});

// The load grows, so that no year repeats another.
const dieselHeavy = (design: number): object => ({
  ...house,
  loads: { house: { ...house.loads.house, growthPerYear: 0.01 } },
  components: {
    roof: { type: 'pv', kwp: 0.5 + 0.025 * design },
    base: { type: 'genset', kw: 0.8 },
    peak: { type: 'genset', kw: 3 + 0.05 * design },
  },
});

const onGrid = (design: number): object => ({
  ...house,
  components: { roof: { type: 'pv', kwp: 2 + 0.15 * design }, store: { type: 'battery', kwh: 5 + 0.25 * design } },
  // A price for each hour of the day.
  grid: {
    pricePerKwh: 0.3,
    timeOfUse: Array.from({ length: 24 }, (_, hour) => ({
      pricePerKwh: 0.2 + 0.01 * hour,
      windows: [[`${hour}:00`, `${hour + 1}:00`]],
    })),
  },
});

const withHeat = (design: number): object => ({
  ...house,
  loads: { ...house.loads, heat: { archetype: 'household', carrier: 'heat', annualKwh: 12_705 } },
  components: {
    roof: { type: 'pv', kwp: 2 + 0.15 * design },
    store: { type: 'battery', kwh: 5 + 0.25 * design },
    engine: { type: 'chp', kw: 1 },
    boiler: { type: 'boiler', kw: 15 },
    tank: { type: 'thermal-store', kwh: 20 + design },
  },
  grid: { pricePerKwh: 0.3 },
});

const village = (design: number): object => ({
  site: 'cuiaba',
  loads: { village: { archetype: 'village', households: 120 } },
  components: {
    field: { type: 'pv', kwp: 30 + 2 * design },
    store: { type: 'battery', kwh: 100 + 5 * design },
    small: { type: 'genset', kw: 10 },
    large: { type: 'genset', kw: 20 },
  },
  dispatch: { strategy: 'cycle-charging' },
});

export default async function (): Promise<Figure[]> {
  return [
    {
      name: 'Design-year: PV, LFP battery, cycle charging',
      ms: await designYearMs(hybrid('cycle-charging')),
      targetY: 1,
    },
    { name: 'Design-year: the same with load following', ms: await designYearMs(hybrid('load-following')) },
    { name: 'Design-year: two gensets and a little PV', ms: await designYearMs(dieselHeavy) },
    { name: 'Design-year: a village with PV, battery and two gensets', ms: await designYearMs(village) },
    { name: 'Design-year: PV, battery and a grid with hourly prices', ms: await designYearMs(onGrid), targetY: 1.5 },
    { name: 'Design-year: PV, battery, CHP, boiler and store', ms: await designYearMs(withHeat), targetY: 5 },
  ];
}
