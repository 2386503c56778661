import { InputError } from '../input-error.js';
import { generateLoad, type LoadContext } from '../loadgen/generate-load.js';
import type { LoadSettings } from '../scenario/schema-loads.js';
import type { Settings } from '../scenario/settings.js';
import { readSeriesFile, type SeriesFile } from '../series/series-file.js';
import { minuteYearOf } from '../series/series-year.js';
import { profileOf, profileOfMinutes, type Profile } from '../sim/profile.js';
import type { Provenance } from './provenance.js';

/** The sum of all loads that grow at one rate. */
export interface LoadGroup {
  readonly profile: Profile;
  readonly growthPerYear: number;
}

/** Of the first project year, at one-minute steps. */
export interface LoadSummary {
  readonly energyKwh: number;
  readonly peakKw: number;
}

/** The files of the loads that have one, by name. */
export async function readLoadFiles(
  loads: Settings['loads'],
  provenance: Provenance,
): Promise<Map<string, SeriesFile>> {
  const files = new Map<string, SeriesFile>();
  for (const [name, load] of Object.entries(loads)) {
    if (!('file' in load)) continue;
    const file = await provenance.read(['loads', name, 'file'], load.file, (path) =>
      readSeriesFile(path, 'power', load),
    );
    provenance.note(['loads', name], file);
    files.set(name, file);
  }
  return files;
}

export async function prepareLoads(
  { loads, seed, stepMinutes }: Settings,
  files: ReadonlyMap<string, SeriesFile>,
  context: Omit<LoadContext, 'seed'>,
  provenance: Provenance,
): Promise<{ groups: LoadGroup[]; summaries: Record<string, LoadSummary> }> {
  const sumsByGrowth = new Map<number, Float32Array>();
  const summaries: Record<string, LoadSummary> = {};
  for (const [name, load] of Object.entries(loads)) {
    const { kw, ...notes } = await provenance.about(['loads', name], () =>
      minutesOf(load, files.get(name), { ...context, seed: `${seed}/${name}` }),
    );
    provenance.note(['loads', name], notes);
    summaries[name] = summaryOf(kw);
    const sumKw = sumsByGrowth.get(load.growthPerYear);
    if (sumKw) for (let minute = 0; minute < kw.length; minute++) sumKw[minute] += kw[minute];
    else sumsByGrowth.set(load.growthPerYear, kw);
  }
  const groups = [...sumsByGrowth].map(([growthPerYear, kw]) => ({
    profile: profileOfMinutes(kw, stepMinutes, 'shared'),
    growthPerYear,
  }));
  return { groups, summaries };
}

function minutesOf(
  load: LoadSettings,
  file: SeriesFile | undefined,
  context: LoadContext,
): ReturnType<typeof generateLoad> {
  if ('archetype' in load) return generateLoad(load, context);
  if (!file) throw new Error(`${load.file} was not read`);
  const { values, assumptions, warnings } = minuteYearOf(file, context.calendar);
  if (load.annualKwh === undefined) return { kw: values, assumptions, warnings };
  const { energyKwh } = summaryOf(values);
  if (energyKwh === 0)
    throw new InputError('annualKwh: the file holds only zeros, which cannot be scaled. Check its column.');
  const factor = load.annualKwh / energyKwh;
  const scaled = `Every value is multiplied by ${factor.toPrecision(4)} to meet annualKwh, the peaks too.`;
  return { kw: values.map((kw) => kw * factor), assumptions: [...assumptions, scaled], warnings };
}

function summaryOf(minutesKw: Float32Array): LoadSummary {
  const { energyKwh, peakKw } = profileOf(minutesKw);
  return { energyKwh, peakKw };
}
