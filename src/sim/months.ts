import { DAYS_PER_MONTH, DAYS_PER_YEAR } from '../series/calendar.js';
import type { KernelTotals } from './kernel-job.js';
import { addSource } from './mixer.js';
import { averageInto, type Profile } from './profile.js';
import type { Source, System } from './system.js';

/** The number of days of the year that have passed when each month ends. */
export const MONTH_ENDS = DAYS_PER_MONTH.map((_, month) =>
  DAYS_PER_MONTH.slice(0, month + 1).reduce((sum, days) => sum + days),
);

/** The electricity of one month. The load includes cars and thermal units. */
export interface MonthTotals {
  readonly loadKwh: number;
  readonly renewablesKwh: readonly number[];
  readonly chpKwh: number;
  readonly gensetKwh: number;
  readonly importKwh: number;
  readonly exportKwh: number;
  readonly unmetKwh: number;
  readonly curtailedKwh: number;
}

const dailyMeansKw = new WeakMap<Profile, Float32Array>();

function monthlyKwh(source: Source): number[] {
  const { profile, scaleByYear, limitKw } = source;
  const daysOf = (values: Float32Array): Float32Array => averageInto(new Float32Array(DAYS_PER_YEAR), values);
  let daysKw: Float32Array;
  if (scaleByYear[0] * profile.peakKw > limitKw) {
    const clippedKw = new Float32Array(profile.values.length);
    addSource(clippedKw, source, 0);
    daysKw = daysOf(clippedKw);
  } else {
    const perUnit = dailyMeansKw.get(profile) ?? daysOf(profile.values);
    dailyMeansKw.set(profile, perUnit);
    daysKw = perUnit.map((kw) => kw * scaleByYear[0]);
  }
  return MONTH_ENDS.map(
    (end, month) => 24 * daysKw.subarray(end - DAYS_PER_MONTH[month], end).reduce((sum, kw) => sum + kw, 0),
  );
}

/** The first year's months, from the totals at the end of each. */
export function monthTotals({ loads, renewables }: System, interims: readonly Partial<KernelTotals>[]): MonthTotals[] {
  const [loadsKwh, renewablesKwh] = [loads.map(monthlyKwh), renewables.map(monthlyKwh)];
  const sum = (amounts: readonly number[] = []): number => amounts.reduce((total, amount) => total + amount, 0);
  const electricKwh = ({ circuits = [] }: Partial<KernelTotals>): number[] =>
    circuits.flatMap(({ units = [] }) => units.map((unit) => unit.electricKwh));
  return interims.map((soFar, month) => {
    const gain = (amountOf: (totals: Partial<KernelTotals>) => number | undefined): number =>
      (amountOf(soFar) ?? 0) - (month > 0 ? (amountOf(interims[month - 1]) ?? 0) : 0);
    const missingKwh = gain(({ cars }) => sum(cars?.map((car) => car.missingKwh)));
    const drawnKwh = gain(
      (totals) => sum(totals.cars?.map((car) => car.chargedKwh)) + sum(electricKwh(totals).filter((kwh) => kwh > 0)),
    );
    return {
      loadKwh: sum(loadsKwh.map((months) => months[month])) + drawnKwh + missingKwh,
      renewablesKwh: renewablesKwh.map((months) => months[month]),
      chpKwh: gain((totals) => -sum(electricKwh(totals).filter((kwh) => kwh < 0))),
      gensetKwh: gain(({ gensets }) => sum(gensets?.map((genset) => genset.outputKwh))),
      importKwh: gain((totals) => totals.importKwh),
      exportKwh: gain((totals) => totals.exportKwh),
      unmetKwh: gain((totals) => totals.unmetKwh) + missingKwh,
      curtailedKwh: gain((totals) => totals.spilledKwh) + gain((totals) => totals.dumpedKwh),
    };
  });
}
