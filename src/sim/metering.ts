import { DAYS_PER_MONTH, MINUTES_PER_DAY } from '../series/calendar.js';
import type { Readings } from './kernel-job.js';
import { averageInto, type Profile } from './profile.js';
import type { Metering, Source } from './system.js';
import type { MeterTotals } from './totals.js';

/** Values a year's meter readings. */
export function meterTotals(
  readings: Readings,
  metering: Metering,
  renewables: readonly Source[],
  year: number,
): MeterTotals {
  const { imports, exports } = readings;
  const { pricesPerKwh, marketPricesPerKwh, co2KgPerKwh, intervalMinutes } = metering;
  let [thermalImportKwh, exportMarketValue, importCo2Kg, exportCo2Kg] = [0, 0, 0, 0];
  let end = 0;
  const months = DAYS_PER_MONTH.map((days) => {
    const start = end;
    end += (days * MINUTES_PER_DAY) / intervalMinutes;
    let [importKwh, importCost] = [0, 0];
    for (let at = start; at < end; at++) {
      const boughtKwh = imports[at + 1] - imports[at];
      const soldKwh = exports[at + 1] - exports[at];
      const thermalKwh = metering.ownPowerFirst ? thermalPartKwh(boughtKwh, readings, at, metering) : 0;
      importKwh += boughtKwh - thermalKwh;
      importCost += (boughtKwh - thermalKwh) * pricesPerKwh[at];
      thermalImportKwh += thermalKwh;
      exportMarketValue += soldKwh * marketPricesPerKwh[at];
      importCo2Kg += boughtKwh * co2KgPerKwh[at];
      exportCo2Kg += soldKwh * co2KgPerKwh[at];
    }
    return {
      importKwh,
      importCost,
      exportKwh: exports[end] - exports[start],
      demandKw: demandKw(imports, start, end, metering),
    };
  });
  const importCost = months.reduce((sum, month) => sum + month.importCost, 0);
  return {
    importCost,
    thermalImportKwh,
    exportMarketValue,
    importCo2Kg,
    exportCo2Kg,
    months,
    exportShares: exportShares(exports, renewables, year),
  };
}

/** The circuit that gets own generation last is the first to import. */
function thermalPartKwh(
  importKwh: number,
  { thermals, appliances }: Readings,
  at: number,
  { ownPowerFirst }: Metering,
): number {
  const forAppliancesKwh = ownPowerFirst === 'thermal' ? appliances[at + 1] - appliances[at] : 0;
  return Math.max(0, Math.min(thermals[at + 1] - thermals[at], importKwh - forAppliancesKwh));
}

function demandKw(
  imports: Float64Array,
  start: number,
  end: number,
  { demandIntervals, intervalMinutes }: Metering,
): number {
  let mostKwh = 0;
  for (let at = start; at < end; at += demandIntervals)
    mostKwh = Math.max(mostKwh, imports[at + demandIntervals] - imports[at]);
  return (mostKwh * 60) / (demandIntervals * intervalMinutes);
}

/** A year's export below this is rounding noise, and nobody's. */
const ROUNDING_KWH = 1e-9;

const intervalMeans = new WeakMap<Profile, Float32Array>();

function meansOf(profile: Profile, intervals: number): Float32Array {
  const known = intervalMeans.get(profile);
  const means = known?.length === intervals ? known : averageInto(new Float32Array(intervals), profile.values);
  intervalMeans.set(profile, means);
  return means;
}

/** Each interval's export is shared in proportion to what the sources generate in it. */
function exportShares(exports: Float64Array, renewables: readonly Source[], year: number): number[] {
  if (renewables.length < 2) return renewables.map(() => 1);
  const means = renewables.map(({ profile }) => meansOf(profile, exports.length - 1));
  const powersKw = renewables.map(() => 0);
  const sumsKwh = renewables.map(() => 0);
  for (let at = 0; at < exports.length - 1; at++) {
    const soldKwh = exports[at + 1] - exports[at];
    if (soldKwh <= 0) continue;
    let totalKw = 0;
    for (let index = 0; index < means.length; index++) {
      const { scaleByYear, limitKw } = renewables[index];
      totalKw += powersKw[index] = Math.min(limitKw, scaleByYear[year] * means[index][at]);
    }
    if (totalKw > 0)
      for (let index = 0; index < means.length; index++) sumsKwh[index] += (soldKwh * powersKw[index]) / totalKw;
  }
  const totalKwh = sumsKwh.reduce((sum, kwh) => sum + kwh, 0);
  return sumsKwh.map((kwh) => (totalKwh > ROUNDING_KWH ? kwh / totalKwh : 0));
}
