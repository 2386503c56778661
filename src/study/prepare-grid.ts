import { InputError } from '../input-error.js';
import { DEFAULT_GRID_CO2_KG_PER_KWH, mixCo2KgPerKwh } from '../lca/grid-mix.js';
import type { Grid } from '../scenario/schema-grid.js';
import type { Settings } from '../scenario/settings.js';
import { tariffPreset } from '../scenario/tariff-presets.js';
import { MINUTES_PER_YEAR, type Calendar } from '../series/calendar.js';
import { readSeriesFile } from '../series/series-file.js';
import { minuteYearOf } from '../series/series-year.js';
import { sharedFloat32 } from '../series/shared-array.js';
import { averageInto } from '../sim/profile.js';
import { always, scheduleOf, type Schedule } from '../sim/schedule.js';
import type { Metering } from '../sim/system.js';
import { outageMinutes } from './prepare-outages.js';
import type { Provenance } from './provenance.js';
import { fillTimes, sampleSteps } from './times.js';

/** A grid's terms as series. Plain data in shared memory. */
export interface GridSeries {
  /** 1 while the grid is down. */
  readonly outages: Schedule;
  readonly metering: Metering;
  /** Whether price and CO2 factor never change, and the bill needs nothing but yearly sums. */
  readonly isFlat: boolean;
}

export async function prepareGrid(
  settings: Settings,
  grid: Grid,
  calendar: Calendar,
  provenance: Provenance,
): Promise<GridSeries> {
  const { stepMinutes, seed } = settings;
  const preset = tariffPreset(grid.preset);
  if (preset) provenance.note(['grid', 'preset'], { assumptions: [preset.description] });
  const market = grid.prices && (await readMinutes('prices', grid.prices, settings, calendar, provenance));
  const prices = priceMinutes(grid, market, calendar);
  const co2 = grid.co2
    ? await readMinutes('co2', grid.co2, settings, calendar, provenance)
    : constant(constantCo2(grid, provenance));

  const intervalMinutes = meteringMinutes(grid, stepMinutes, [prices, co2]);
  const demandMinutes = Math.max(intervalMinutes, grid.demandCharge?.intervalMinutes ?? 60);
  const warnings = [];
  if (!holdsFor(prices, intervalMinutes))
    warnings.push(`Prices change within the ${intervalMinutes} minutes that are metered, and are averaged over them.`);
  if (
    grid.demandCharge &&
    (demandMinutes !== grid.demandCharge.intervalMinutes || demandMinutes % intervalMinutes !== 0)
  ) {
    warnings.push(
      `With ${stepMinutes}-minute steps, the demand charge is taken on means of ${intervalMinutes} minutes or more, which are lower.`,
    );
  }
  provenance.note(['grid'], { warnings });

  const perInterval = (minutes: Float32Array): Float32Array =>
    averageInto(sharedFloat32(MINUTES_PER_YEAR / intervalMinutes), minutes);
  const outages = grid.outages && (await outageMinutes(grid.outages, calendar, seed, provenance));
  if (outages) provenance.note(['grid', 'outages'], { warnings: samplingWarnings(outages, stepMinutes) });
  return {
    outages: outages ? scheduleOf(sampleSteps(outages, stepMinutes)) : always(0),
    metering: {
      intervalMinutes,
      pricesPerKwh: perInterval(prices),
      marketPricesPerKwh: perInterval(market?.map((price) => price * (grid.prices?.factor ?? 1)) ?? prices),
      co2KgPerKwh: perInterval(co2),
      demandIntervals: Math.ceil(demandMinutes / intervalMinutes),
      ownPowerFirst: grid.thermalTariff?.ownPowerFirst,
    },
    isFlat: [grid.prices, grid.timeOfUse, grid.co2, grid.demandCharge, grid.netMetering, grid.thermalTariff].every(
      (term) => term === undefined,
    ),
  };
}

/** A step is up or down as a whole, so outages shorter than a step vanish or grow. */
function samplingWarnings(outages: Float32Array, stepMinutes: number): string[] {
  const hoursOf = (steps: Float32Array, minutes: number): number =>
    Number(((steps.reduce((sum, down) => sum + down, 0) * minutes) / 60).toPrecision(4));
  const [given, simulated] = [hoursOf(outages, 1), hoursOf(sampleSteps(outages, stepMinutes), stepMinutes)];
  if (Math.abs(simulated - given) <= 0.05 * given) return [];
  return [`With ${stepMinutes}-minute steps, their ${given} hours become ${simulated}. Lower stepMinutes.`];
}

const constant = (value: number): Float32Array => new Float32Array(MINUTES_PER_YEAR).fill(value);

/** For a grid without a file of factors. */
export function constantCo2({ co2KgPerKwh, mix }: Grid, provenance?: Provenance): number {
  const given = mix ? mixCo2KgPerKwh(mix) : co2KgPerKwh;
  const assumptions = [
    `Its electricity is taken to emit ${DEFAULT_GRID_CO2_KG_PER_KWH} kg of CO2 per kWh. Give co2KgPerKwh for your grid.`,
  ];
  if (given === undefined) provenance?.note(['grid'], { assumptions });
  return given ?? DEFAULT_GRID_CO2_KG_PER_KWH;
}

async function readMinutes(
  name: 'prices' | 'co2',
  options: NonNullable<Grid['co2']>,
  { economics }: Settings,
  calendar: Calendar,
  provenance: Provenance,
): Promise<Float32Array> {
  const key = ['grid', name];
  const file = await provenance.read([...key, 'file'], options.file, (path) =>
    readSeriesFile(path, name === 'prices' ? 'price' : 'intensity', options),
  );
  const { values, ...notes } = await provenance.about(key, () => {
    const foreign =
      file.currency !== undefined && /^[A-Z]{3}$/.test(economics.currency) && file.currency !== economics.currency;
    if (foreign && 'factor' in options && options.factor === 1) {
      throw new InputError(
        `the prices are in ${file.currency}, not ${economics.currency}. Set factor to the exchange rate.`,
      );
    }
    return minuteYearOf(file, calendar);
  });
  for (const noted of [file, notes]) provenance.note(key, noted);
  return values;
}

function priceMinutes(
  { prices, pricePerKwh = 0, timeOfUse = [] }: Grid,
  market: Float32Array | undefined,
  calendar: Calendar,
): Float32Array {
  if (prices && market) return market.map((price) => price * prices.factor + prices.markupPerKwh);
  const minutes = constant(pricePerKwh);
  // The first rule that applies wins.
  for (const rule of timeOfUse.toReversed()) fillTimes(minutes, rule.pricePerKwh, rule, calendar);
  return minutes;
}

function holdsFor(minutes: Float32Array, stretch: number): boolean {
  for (let minute = 0; minute < minutes.length; minute++)
    if (minutes[minute] !== minutes[minute - (minute % stretch)]) return false;
  return true;
}

/** An hour where that loses nothing, else the shortest time from a quarter of an hour on that is a whole number of steps. */
function meteringMinutes(
  { demandCharge, thermalTariff }: Grid,
  stepMinutes: number,
  series: readonly Float32Array[],
): number {
  const hourly =
    !thermalTariff && (demandCharge?.intervalMinutes ?? 60) === 60 && series.every((minutes) => holdsFor(minutes, 60));
  return hourly ? 60 : ([15, 30].find((minutes) => minutes % stepMinutes === 0) ?? 60);
}
