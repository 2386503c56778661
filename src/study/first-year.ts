// The first project year, step by step.
import { DAYS_PER_YEAR, isoStamp, MINUTES_PER_DAY } from '../series/calendar.js';
import type { Recording } from '../sim/kernel-job.js';
import { addSource } from '../sim/mixer.js';
import { averageInto } from '../sim/profile.js';
import { simulateProject } from '../sim/project.js';
import type { Build } from './build-system.js';
import type { Prepared } from './prepare.js';
import type { Series } from './result.js';

export interface FirstYear extends Recording {
  /** In the order of the build's arrays. */
  readonly arraysKw: readonly Float32Array[];
}

export function recordFirstYear({ system }: Build): FirstYear {
  const recordings: Recording[] = [];
  simulateProject({ ...system, years: 1 }, (recording) => recordings.push(recording));
  const arraysKw = system.renewables.map((source) => {
    const kw = new Float32Array(source.profile.values.length);
    addSource(kw, source, 0);
    return kw;
  });
  return { ...recordings[0], arraysKw };
}

export function seriesOf(recording: FirstYear, build: Build, { calendar, weather }: Prepared): Series {
  const { loadKw, unmetKw, curtailedKw, standbyKw } = recording;
  const averaged = (minutes?: Float32Array): Float32Array | null =>
    minutes ? averageInto(new Float32Array(loadKw.length), minutes) : null;
  const columns: Record<string, Float32Array | null> = {
    ghiWm2: averaged(weather?.ghiWm2),
    temperatureC: averaged(weather?.temperatureC),
    windMs: averaged(weather?.windMs),
    loadKw,
    unmetKw,
    curtailedKw,
  };
  if (build.system.batteries.some((battery) => battery.standbyKw > 0)) columns.standbyKw = standbyKw;
  build.arrays.forEach(({ name }, index) => (columns[`${name}.outputKw`] = recording.arraysKw[index]));
  build.batteries.forEach(({ name }, index) => {
    columns[`${name}.chargeKw`] = recording.batteries[index].flowKw.map((kw) => Math.max(0, -kw));
    columns[`${name}.dischargeKw`] = recording.batteries[index].flowKw.map((kw) => Math.max(0, kw));
    columns[`${name}.soc`] = recording.batteries[index].soc;
  });
  build.gensets.forEach(({ name }, index) => (columns[`${name}.outputKw`] = recording.gensets[index].outputKw));
  const dayStarts = Array.from({ length: DAYS_PER_YEAR }, (_, day) => isoStamp(calendar, day * MINUTES_PER_DAY));
  return { stepMinutes: build.system.stepMinutes, dayStarts, columns };
}
