// The first year's electricity, summed by role.
import { HOURS_PER_YEAR } from '../series/calendar.js';
import type { Build } from './build-system.js';
import type { FirstYear } from './first-year.js';
import type { WeekFlow } from './result.js';
import { sumOf, sumOfSeries } from './sums.js';

/** Without the roles that the design lacks. */
export type BusFlows = Readonly<Partial<Record<WeekFlow, Float32Array>> & { load: Float32Array }>;

export function busFlows({ recording, loadKw, parts }: FirstYear, { system }: Build): BusFlows {
  const outputs = (type: string): Float32Array[] =>
    parts.flatMap(({ part, columns }) => (part.type === type ? (columns.outputKw ?? []) : []));
  const ratedKwh = sumOf(system.batteries, (battery) => battery.ratedKwh);
  const columns: Record<Exclude<WeekFlow, 'load'>, readonly Float32Array[]> = {
    ...{ pv: outputs('pv'), wind: outputs('wind'), chp: outputs('chp'), genset: outputs('genset') },
    battery: recording.batteries.map(({ flowKw }) => flowKw),
    grid: recording.gridKw ? [recording.gridKw] : [],
    curtailed: [recording.curtailedKw],
    unmet: [recording.unmetKw],
    soc: recording.batteries.map(({ soc }, index, all) =>
      all.length === 1 ? soc : soc.map((share) => (share * system.batteries[index].ratedKwh) / ratedKwh),
    ),
  };
  const sums = Object.entries(columns)
    .filter(([, series]) => series.length > 0)
    .map(([flow, series]) => [flow, series.length === 1 ? series[0] : sumOfSeries(loadKw.length, series)] as const);
  return { load: loadKw, ...Object.fromEntries(sums) };
}

export function yearKwh(kw: Float32Array): number {
  let sum = 0;
  for (let step = 0; step < kw.length; step++) sum += kw[step];
  return (sum * HOURS_PER_YEAR) / kw.length;
}
