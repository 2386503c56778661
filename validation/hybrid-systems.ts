// Runs PV-battery-diesel systems through the simulator under any year of weather, with everything else held fixed.
import { loadScenario, type Scenario } from '../src/scenario/scenario.js';
import { DAYS_PER_YEAR } from '../src/series/calendar.js';
import { Evaluator } from '../src/study/evaluator.js';
import { prepare } from '../src/study/prepare.js';
import { skyOf } from '../src/weather/sky.js';
import type { WeatherYear } from '../src/weather/weather-year.js';
import { meansOf, offsetOf } from './reference-years.js';

const DEMAND_KWH = 4307;

/** PV as its yearly yield in the real year over the demand, and the battery in days of demand. */
export interface Proportions {
  pv: number;
  batteryDays: number;
}

interface Outcome {
  kwhPerKwp: number;
  /** One for each of the proportions. */
  litres: number[];
}

function scenarioOf(site: object, kwp: number, batteryDays: number): object {
  return {
    version: 1,
    site,
    loads: { house: { archetype: 'household', persons: 4, annualKwh: DEMAND_KWH } },
    components: {
      roof: { type: 'pv', kwp },
      store: { type: 'battery', kwh: (batteryDays * DEMAND_KWH) / DAYS_PER_YEAR, ageing: 'none' },
      diesel: { type: 'genset', kw: 3.5 },
    },
    dispatch: { strategy: 'load-following' },
    economics: { years: 1 },
  };
}

/** Sizes the systems of a four-person household for the real year, and returns what runs them under any other. */
export async function hybridsAt(
  real: WeatherYear,
  proportions: readonly Proportions[],
): Promise<(weather: WeatherYear) => Outcome> {
  const site = { ...real.place, monthly: meansOf(real) };
  const oneKwp = await loadScenario(scenarioOf(site, 1, 1));
  const { series } = await prepare(oneKwp);
  const evaluatorOf = (weather: WeatherYear): Evaluator => {
    const climate = series.climate && { ...series.climate, sky: skyOf(weather, offsetOf(weather)) };
    return new Evaluator({ data: oneKwp.source.data, openFields: [], series: { ...series, climate }, otherYears: [] });
  };
  const run = (evaluator: Evaluator, { settings }: Scenario): { pvKwh: number; litres: number } => {
    const { outline, metrics } = evaluator.evaluate(settings, 'full');
    return { pvKwh: outline?.components.roof.outputKwh ?? NaN, litres: metrics.fuelLitres };
  };
  const underReal = evaluatorOf(real);
  const kwpForDemand = DEMAND_KWH / run(underReal, oneKwp).pvKwh;
  const systems = await Promise.all(
    proportions.map(({ pv, batteryDays }) => loadScenario(scenarioOf(site, pv * kwpForDemand, batteryDays))),
  );
  return (weather) => {
    const evaluator = weather === real ? underReal : evaluatorOf(weather);
    const runs = systems.map((system) => run(evaluator, system));
    return { kwhPerKwp: runs[0].pvKwh / (proportions[0].pv * kwpForDemand), litres: runs.map(({ litres }) => litres) };
  };
}
