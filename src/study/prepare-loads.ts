import { InputError } from '../input-error.js';
import type { FlexibleDevice, Flexibility } from '../loadgen/flexibility.js';
import { generateLoad } from '../loadgen/generate-load.js';
import type { Carrier, GeneratedLoad, LoadContext } from '../loadgen/load-types.js';
import { generateSurveyed, repeatDay } from '../loadgen/survey.js';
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
  readonly carrier: Carrier;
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
    if (load.file === undefined) continue;
    const file = await provenance.read(['loads', name, 'file'], load.file, (path) =>
      readSeriesFile(path, 'power', load),
    );
    provenance.note(['loads', name], file);
    files.set(name, file);
  }
  return files;
}

/** Demand for heat and cold, in thermal kW. */
export interface ThermalLoads {
  readonly spaceHeat: LoadGroup[];
  readonly hotWater: LoadGroup[];
  readonly cold: LoadGroup[];
}

/** Sums loads by their rate of growth. */
class GroupSums {
  private readonly byGrowth = new Map<number, Float32Array>();

  /** It may keep and change `kw`. */
  add(kw: Float32Array, growthPerYear: number): void {
    const sumKw = this.byGrowth.get(growthPerYear);
    if (sumKw) for (let minute = 0; minute < kw.length; minute++) sumKw[minute] += kw[minute];
    else this.byGrowth.set(growthPerYear, kw);
  }

  groups(stepMinutes: number): LoadGroup[] {
    return [...this.byGrowth].map(([growthPerYear, kw]) => ({
      profile: profileOfMinutes(kw, stepMinutes, 'shared'),
      growthPerYear,
    }));
  }
}

interface PreparedLoads {
  /** The electric loads, and those of them that are critical. */
  readonly groups: LoadGroup[];
  readonly criticalGroups: LoadGroup[];
  readonly flexibility: Flexibility;
  readonly thermal: ThermalLoads;
  readonly summaries: Record<string, LoadSummary>;
}

export async function prepareLoads(
  { loads, seed, stepMinutes, shiftable }: Pick<Settings, 'loads' | 'seed' | 'stepMinutes'> & { shiftable?: boolean },
  files: ReadonlyMap<string, SeriesFile>,
  context: Omit<LoadContext, 'seed'>,
  provenance: Provenance,
): Promise<PreparedLoads> {
  const critical = new GroupSums();
  const flexibility: FlexibleDevice[] = [];
  const sums = { electricity: new GroupSums(), heat: new GroupSums(), cold: new GroupSums(), water: new GroupSums() };
  const summaries: Record<string, LoadSummary> = {};
  for (const [name, load] of Object.entries(loads)) {
    const home = homeOf(name, loads);
    const persons = load.persons ?? loads[home].persons;
    const {
      kw,
      hotWaterKw,
      flexibility: movable = [],
      ...notes
    } = await provenance.about(['loads', name], () =>
      minutesOf(
        { ...load, persons, shiftable: shiftable && load.carrier === 'electricity' && !load.critical },
        files.get(name),
        { ...context, seed: `${seed}/${home}` },
      ),
    );
    provenance.note(['loads', name], notes);
    if (home !== name) provenance.note(['loads', name], { assumptions: [`Its people are those of loads.${home}.`] });
    const { energyKwh, peakKw } = profileOf(hotWaterKw ? kw.map((spaceKw, at) => spaceKw + hotWaterKw[at]) : kw);
    summaries[name] = { carrier: load.carrier, energyKwh, peakKw };
    for (const device of movable) flexibility.push(device);
    if (load.critical) critical.add(kw.slice(), load.growthPerYear);
    sums[load.carrier].add(kw, load.growthPerYear);
    if (hotWaterKw) sums.water.add(hotWaterKw, load.growthPerYear);
  }
  const thermal = {
    spaceHeat: sums.heat.groups(stepMinutes),
    hotWater: sums.water.groups(stepMinutes),
    cold: sums.cold.groups(stepMinutes),
  };
  if (shiftable && flexibility.length === 0) {
    const warnings = ['The load shifter has nothing to move. It needs a household that is not marked critical.'];
    provenance.note(['loads'], { warnings });
  }
  return {
    groups: sums.electricity.groups(stepMinutes),
    criticalGroups: critical.groups(stepMinutes),
    flexibility,
    thermal,
    summaries,
  };
}

/** The load whose people a load has. An archetype's first heat load shares those of its first electric one, and so on. */
function homeOf(name: string, loads: Settings['loads']): string {
  const { archetype, carrier, persons } = loads[name];
  if (archetype === undefined || carrier !== 'heat') return name;
  const alike = (wanted: Carrier): string[] =>
    Object.keys(loads).filter((other) => loads[other].archetype === archetype && loads[other].carrier === wanted);
  const home = alike('electricity').at(alike('heat').indexOf(name));
  return home !== undefined && (persons === undefined || persons === (loads[home].persons ?? persons)) ? home : name;
}

function minutesOf(
  load: LoadSettings & { shiftable?: boolean },
  file: SeriesFile | undefined,
  context: LoadContext,
): GeneratedLoad {
  const { archetype, appliances, profileKw, annualKwh } = load;
  if (archetype !== undefined) return generateLoad({ ...load, archetype }, context);
  if (appliances) return generateSurveyed({ appliances, count: load.count }, context);
  if (profileKw) return scaledTo(annualKwh, repeatDay(profileKw, context.calendar));
  if (!file) throw new Error(`${String(load.file)} was not read`);
  const { values, assumptions, warnings } = minuteYearOf(file, context.calendar);
  return scaledTo(annualKwh, { kw: values, assumptions, warnings });
}

function scaledTo(annualKwh: number | undefined, load: GeneratedLoad): GeneratedLoad {
  if (annualKwh === undefined) return load;
  const { energyKwh } = profileOf(load.kw);
  if (energyKwh === 0)
    throw new InputError('annualKwh: the load holds only zeros, which cannot be scaled. Check its column or values.');
  const factor = annualKwh / energyKwh;
  const scaled = `Every value is multiplied by ${factor.toPrecision(4)} to meet annualKwh, the peaks too.`;
  return { ...load, kw: load.kw.map((kw) => kw * factor), assumptions: [...load.assumptions, scaled] };
}
