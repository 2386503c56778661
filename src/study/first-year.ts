// The first project year, step by step.
import { DAYS_PER_YEAR, isoStamp, MINUTES_PER_DAY } from '../series/calendar.js';
import type { Recording } from '../sim/kernel-job.js';
import { averageInto } from '../sim/profile.js';
import { simulateProject } from '../sim/project.js';
import type { Build } from './build-system.js';
import type { Part } from './parts/part.js';
import type { Prepared } from './prepare.js';
import type { Series } from './result.js';
import { sumOfSeries } from './sums.js';

export interface FirstYear {
  readonly recording: Recording;
  /** The fixed loads, cars and thermal units together. */
  readonly loadKw: Float32Array;
  readonly parts: readonly { readonly part: Part; readonly columns: Readonly<Partial<Record<string, Float32Array>>> }[];
}

function recordByRules({ system }: Build): Recording {
  const recordings: Recording[] = [];
  simulateProject({ ...system, years: 1 }, (recording) => recordings.push(recording));
  return recordings[0];
}

export function recordFirstYear(build: Build, recording = recordByRules(build)): FirstYear {
  const parts: FirstYear['parts'] = build.parts.map((part) => ({ part, columns: part.columns(recording) }));
  const drawsKw = [
    ...recording.cars.map(({ chargeKw }) => chargeKw),
    ...parts.flatMap(({ columns }) => columns.electricityKw ?? []),
  ];
  return { recording, parts, loadKw: sumOfSeries(recording.loadKw.length, [recording.loadKw, ...drawsKw]) };
}

export function seriesOf({ recording, loadKw, parts }: FirstYear, build: Build, { series, weather }: Prepared): Series {
  const { unmetKw, curtailedKw, standbyKw, gridKw, circuits } = recording;
  const averaged = (minutes?: Float32Array): Float32Array | null =>
    minutes ? averageInto(new Float32Array(loadKw.length), minutes) : null;
  const columns: Record<string, Float32Array | null> = {
    ghiWm2: averaged(weather?.ghiWm2),
    temperatureC: averaged(weather?.temperatureC),
    windMs: averaged(weather?.windMs),
    loadKw,
    unmetKw,
    curtailedKw,
    ...(standbyKw && { standbyKw }),
    ...(gridKw && { importKw: gridKw.map((kw) => Math.max(0, kw)), exportKw: gridKw.map((kw) => Math.max(0, -kw)) }),
  };
  build.carriers.forEach((carrier, index) => {
    const name = carrier === 'heat' ? 'Heat' : 'Cold';
    columns[`${carrier}Kw`] = circuits[index].demandKw;
    columns[`unmet${name}Kw`] = circuits[index].unmetKw;
    columns[`lost${name}Kw`] = circuits[index].lostKw;
  });
  if (recording.roomRiseK) columns.roomRiseK = recording.roomRiseK;
  for (const { part, columns: own } of parts)
    for (const [flow, values] of Object.entries(own)) columns[`${part.name}.${flow}`] = values ?? null;
  const dayStarts = Array.from({ length: DAYS_PER_YEAR }, (_, day) => isoStamp(series.calendar, day * MINUTES_PER_DAY));
  return { stepMinutes: build.system.stepMinutes, dayStarts, columns };
}
