// The first project year, step by step.
import { DAYS_PER_YEAR, isoStamp, MINUTES_PER_DAY, MINUTES_PER_YEAR } from '../series/calendar.js';
import { addSource } from '../sim/mixer.js';
import { averageInto } from '../sim/profile.js';
import { simulateProject } from '../sim/project.js';
import type { Recorder } from '../sim/walk.js';
import type { Build } from './build-system.js';
import type { Prepared } from './prepare.js';
import type { Series } from './result.js';

export interface Recording {
  readonly loadKw: Float32Array;
  readonly unmetKw: Float32Array;
  readonly curtailedKw: Float32Array;
  readonly standbyKw: Float32Array;
  /** In the order of the build's lists. A battery's flow is positive when it discharges. */
  readonly arraysKw: readonly Float32Array[];
  readonly batteriesKw: readonly Float32Array[];
  readonly socs: readonly Float32Array[];
  readonly gensetsKw: readonly Float32Array[];
}

export function recordFirstYear({ system }: Build): Recording {
  const column = (): Float32Array => new Float32Array(MINUTES_PER_YEAR / system.stepMinutes);
  const [loadKw, unmetKw, curtailedKw, standbyKw] = Array.from({ length: 4 }, column);
  const [batteriesKw, socs, gensetsKw] = [
    system.batteries.map(column),
    system.batteries.map(column),
    system.gensets.map(column),
  ];
  const recorder: Recorder = (step, bus) => {
    loadKw[step] = bus.loadKw;
    unmetKw[step] = bus.unmetKw;
    curtailedKw[step] = bus.spilledKw + bus.dumpedKw;
    standbyKw[step] = Math.max(0, bus.standbyKw - bus.shortfallKw);
    for (let index = 0; index < batteriesKw.length; index++) {
      batteriesKw[index][step] = bus.batteries[index].flowKw;
      socs[index][step] = bus.batteries[index].soc;
    }
    for (let index = 0; index < gensetsKw.length; index++)
      gensetsKw[index][step] = bus.fleet.outputKwOf(index, bus.gensetKw);
  };
  simulateProject({ ...system, years: 1 }, () => recorder);
  const arraysKw = system.renewables.map((source) => {
    const kw = column();
    addSource(kw, source, 0);
    return kw;
  });
  return { loadKw, unmetKw, curtailedKw, standbyKw, arraysKw, batteriesKw, socs, gensetsKw };
}

export function seriesOf(recording: Recording, build: Build, { calendar, weather }: Prepared): Series {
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
    columns[`${name}.chargeKw`] = recording.batteriesKw[index].map((kw) => Math.max(0, -kw));
    columns[`${name}.dischargeKw`] = recording.batteriesKw[index].map((kw) => Math.max(0, kw));
    columns[`${name}.soc`] = recording.socs[index];
  });
  build.gensets.forEach(({ name }, index) => (columns[`${name}.outputKw`] = recording.gensetsKw[index]));
  const dayStarts = Array.from({ length: DAYS_PER_YEAR }, (_, day) => isoStamp(calendar, day * MINUTES_PER_DAY));
  return { stepMinutes: build.system.stepMinutes, dayStarts, columns };
}
