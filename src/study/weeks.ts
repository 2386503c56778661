import { DAYS_PER_YEAR, isoStamp, MINUTES_PER_DAY, type Calendar } from '../series/calendar.js';
import { averageInto } from '../sim/profile.js';
import type { Build } from './build-system.js';
import type { BusFlows } from './bus-flows.js';
import type { FirstYear } from './first-year.js';
import { pack } from './packed.js';
import type { ThermalWeek, Week } from './result.js';
import { meanOf, sumOf } from './sums.js';

const DAYS = 7;
/** Values are rounded to about this share of the largest, which no chart can show. */
const RESOLUTION = 1e-3;
/** Heat and cold are slow, and kept as means over this long. */
const THERMAL_MINUTES = [15, 20, 30, 60];

/** The sum of the daily means in the seven days from each day on. */
function weeklySums(values: Float32Array): number[] {
  const daily = [...averageInto(new Float32Array(DAYS_PER_YEAR), values)];
  return daily.slice(0, 1 - DAYS).map((_, day) => sumOf(daily.slice(day, day + DAYS), (value) => value));
}

const placeOfHighest = (values: readonly number[]): number => values.indexOf(Math.max(...values));

function weekOf(values: Float32Array, firstDay: number): Float32Array {
  const stepsPerDay = values.length / DAYS_PER_YEAR;
  return values.subarray(firstDay * stepsPerDay, (firstDay + DAYS) * stepsPerDay);
}

function rounded(values: Float32Array, largest: number): number[] {
  const scale = 10 ** Math.max(0, -Math.floor(Math.log10(Math.max(1e-6, largest) * RESOLUTION)));
  return Array.from(values, (value) => Math.round(value * scale) / scale + 0);
}

/** Without those that are 0 throughout. */
export function packFlows(flows: BusFlows): Week['flows'] {
  const peakKw = Math.max(...flows.load);
  const packed = Object.entries<Float32Array | undefined>(flows).flatMap(([flow, values]) =>
    values && (flow === 'load' || values.some((value) => value !== 0))
      ? [[flow, pack(values, flow === 'soc' ? 1 : peakKw)] as const]
      : [],
  );
  return Object.fromEntries(packed);
}

/** The week nearest to the year's mean in load, PV, wind and what engines and the grid add. */
function typicalFirstDay({ load, pv, wind, chp, genset, grid }: BusFlows): number {
  const misfits = [load, pv, wind, chp, genset, grid]
    .filter((kw) => kw !== undefined)
    .map((kw) => {
      const sums = weeklySums(kw);
      const mean = meanOf(sums, (sum) => sum);
      return sums.map((sum) => (sum - mean) ** 2);
    });
  return placeOfHighest(misfits[0].map((_, day) => -sumOf(misfits, (misfit) => misfit[day])));
}

/** The week with the most unmet load or, if all is served, that in which the load most exceeds PV and wind. */
function worstFirstDay({ load, pv, wind, unmet }: BusFlows): number {
  if (unmet?.some((kw) => kw > 0)) return placeOfHighest(weeklySums(unmet));
  return placeOfHighest(weeklySums(load.map((kw, hour) => kw - (pv?.[hour] ?? 0) - (wind?.[hour] ?? 0))));
}

export function electricWeeks(flows: BusFlows, hourly: BusFlows, stepMinutes: number, calendar: Calendar): Week[] {
  const week = (kind: Week['kind'], firstDay: number): Week => {
    const cut = Object.entries(flows).map(([flow, values]) => [flow, weekOf(values, firstDay)]);
    const start = isoStamp(calendar, firstDay * MINUTES_PER_DAY);
    return { kind, start, stepMinutes, flows: packFlows(Object.fromEntries(cut) as BusFlows) };
  };
  return [week('typical', typicalFirstDay(hourly)), week('worst', worstFirstDay(hourly))];
}

/** For heat and for cold, the seven days of highest demand. */
export function thermalWeeks(
  { recording, parts }: FirstYear,
  { system, carriers }: Build,
  calendar: Calendar,
): ThermalWeek[] {
  const stepMinutes = THERMAL_MINUTES.find((minutes) => minutes % system.stepMinutes === 0) ?? 60;
  return carriers.map((carrier, index) => {
    const { demandKw, unmetKw, levelKwh } = recording.circuits[index];
    const firstDay = placeOfHighest(weeklySums(demandKw));
    const means = (values: Float32Array): Float32Array =>
      averageInto(new Float32Array((DAYS * MINUTES_PER_DAY) / stepMinutes), weekOf(values, firstDay));
    const largestKw = Math.max(...means(demandKw));
    const power = (values: Float32Array): number[] => rounded(means(values), largestKw);
    const supplies = parts.flatMap(({ part, columns }) => {
      const kw = columns[`${carrier}Kw`];
      return kw ? [{ name: part.name, type: part.type, kw: power(kw) }] : [];
    });
    const { capacityKwh } = system.circuits[index].store;
    return {
      ...{ carrier, stepMinutes, supplies },
      start: isoStamp(calendar, firstDay * MINUTES_PER_DAY),
      demandKw: power(demandKw),
      unmetKw: power(unmetKw),
      ...(capacityKwh > 0 && {
        soc: rounded(
          means(levelKwh).map((kwh) => kwh / capacityKwh),
          1,
        ),
      }),
    };
  });
}
