import { DAYS_PER_YEAR, isoStamp, MINUTES_PER_DAY, type Calendar } from '../series/calendar.js';
import { averageInto } from '../sim/profile.js';
import type { Build } from './build-system.js';
import type { FirstYear } from './first-year.js';
import type { ThermalWeek, Week, WeekFlow } from './result.js';
import { sumOf, sumOfSeries } from './sums.js';

const DAYS = 7;
/** Values are rounded to about this share of the largest, which no chart can show. */
const RESOLUTION = 1e-3;
/** Heat and cold are slow, and kept as means over this long. */
const THERMAL_MINUTES = [15, 20, 30, 60];

/** The first of the seven days with the highest sum. */
function highestWeek(series: readonly (readonly [values: Float32Array, weight: number])[]): number {
  const days = series.map(([values, weight]) =>
    averageInto(new Float32Array(DAYS_PER_YEAR), values).map((mean) => mean * weight),
  );
  const daily = [...sumOfSeries(DAYS_PER_YEAR, days)];
  const weekly = daily.slice(0, 1 - DAYS).map((_, day) => sumOf(daily.slice(day, day + DAYS), (value) => value));
  return weekly.indexOf(Math.max(...weekly));
}

function weekOf(values: Float32Array, firstDay: number): Float32Array {
  const stepsPerDay = values.length / DAYS_PER_YEAR;
  return values.subarray(firstDay * stepsPerDay, (firstDay + DAYS) * stepsPerDay);
}

function rounded(values: Float32Array, largest: number): number[] {
  const scale = 10 ** Math.max(0, -Math.floor(Math.log10(Math.max(1e-6, largest) * RESOLUTION)));
  return Array.from(values, (value) => Math.round(value * scale) / scale + 0);
}

const isUsed = ([, values]: readonly [string, readonly number[]]): boolean => values.some((value) => value !== 0);

/** The seven days in which the load most exceeds the renewables, outages weighing heaviest. */
export function hardestWeek({ recording, loadKw, parts }: FirstYear, { system }: Build, calendar: Calendar): Week {
  const outputs = (type: string): Float32Array[] =>
    parts.flatMap(({ part, columns }) => (part.type === type ? (columns.outputKw ?? []) : []));
  const firstDay = highestWeek([
    [loadKw, 1],
    [recording.unmetKw, 10],
    ...[...outputs('pv'), ...outputs('wind')].map((kw) => [kw, -1] as const),
  ]);
  const ratedKwh = sumOf(system.batteries, (battery) => battery.ratedKwh);
  const columns: Record<WeekFlow, readonly Float32Array[]> = {
    load: [loadKw],
    ...{ pv: outputs('pv'), wind: outputs('wind'), chp: outputs('chp'), genset: outputs('genset') },
    battery: recording.batteries.map(({ flowKw }) => flowKw),
    grid: recording.gridKw ? [recording.gridKw] : [],
    curtailed: [recording.curtailedKw],
    unmet: [recording.unmetKw],
    soc: recording.batteries.map(({ soc }, index) =>
      soc.map((share) => (share * system.batteries[index].ratedKwh) / ratedKwh),
    ),
  };
  const load = weekOf(loadKw, firstDay);
  const flows = Object.entries(columns).map(([flow, series]) => {
    const sums = sumOfSeries(
      load.length,
      series.map((values) => weekOf(values, firstDay)),
    );
    return [flow, rounded(sums, flow === 'soc' ? 1 : Math.max(...load))] as const;
  });
  return {
    title: 'The hardest week of the first year',
    start: isoStamp(calendar, firstDay * MINUTES_PER_DAY),
    stepMinutes: system.stepMinutes,
    flows: Object.fromEntries(flows.filter((flow) => flow[0] === 'load' || isUsed(flow))),
  };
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
    const firstDay = highestWeek([[demandKw, 1]]);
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
