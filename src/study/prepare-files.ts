// The files that components name: measured output and power curves.
import { InputError } from '../input-error.js';
import type { Component } from '../scenario/components/index.js';
import type { Path } from '../scenario/paths.js';
import type { Scenario } from '../scenario/scenario.js';
import { readSeriesFile, type SeriesFile } from '../series/series-file.js';
import { readSmallTable } from '../series/small-table.js';
import type { Provenance } from './provenance.js';

export type CurvePoints = readonly (readonly [windMs: number, kw: number])[];

export interface ProfileFile {
  readonly key: Path;
  /** Its settings as JSON, by which a design finds it. */
  readonly id: string;
  readonly file: SeriesFile;
}

/** Every component of the scenario's variants and reference, with its place. */
export function allComponents({ variants, settings }: Scenario): { key: Path; component: Component }[] {
  const plants = [
    ...variants.map((plant) => ({ base: [], plant })),
    { base: ['reference'], plant: settings.reference },
  ];
  return plants.flatMap(({ base, plant }) =>
    Object.entries(plant?.components ?? {}).map(([name, component]) => ({
      key: [...base, 'components', name],
      component,
    })),
  );
}

export async function readProfiles(scenario: Scenario, provenance: Provenance): Promise<ProfileFile[]> {
  const profiles: ProfileFile[] = [];
  for (const { key: base, component } of allComponents(scenario)) {
    const profile = 'profile' in component ? component.profile : undefined;
    const [key, id] = [[...base, 'profile'], JSON.stringify(profile)];
    if (!profile || profiles.some((known) => known.id === id)) continue;
    const file = await provenance.read([...key, 'file'], profile.file, (path) =>
      readSeriesFile(path, 'powerPerKwp', profile),
    );
    provenance.note(key, file);
    profiles.push({ key, id, file });
  }
  return profiles;
}

/** By file name. */
export async function readPowerCurves(scenario: Scenario, provenance: Provenance): Promise<Map<string, CurvePoints>> {
  const curves = new Map<string, CurvePoints>();
  const checked = new Set<string>();
  for (const { key: base, component } of allComponents(scenario)) {
    const curve = component.type === 'wind' ? component.curve : undefined;
    if (!curve || checked.size === checked.add(JSON.stringify(curve)).size) continue;
    const key = [...base, 'curve'];
    const points = curve.points ?? (await provenance.read([...key, 'file'], curve.file ?? '', readPowerCurve));
    provenance.note(key, { assumptions: await provenance.about(key, () => describeCurve(points, curve.ratedKw)) });
    if (curve.file !== undefined) curves.set(curve.file, points);
  }
  return curves;
}

async function readPowerCurve(path: string): Promise<CurvePoints> {
  const { header, rows } = await readSmallTable(
    path,
    [/speed|m\/s|geschw/i, /^(?!.*(coef|density))(.*(power|leistung|output)|.*\bk?w\b)/i],
    'speed (m/s) and power (kW)',
  );
  if (/km\/h|mph|knot/i.test(header[0])) throw new InputError(`${path}: ${header[0]} is not in m/s. Convert it.`);
  const toKw = /\bMW\b/.test(header[1]) ? 1000 : /\b(w|watts?)\b/i.test(header[1]) ? 0.001 : 1;
  const points = rows.map((row) => [row.number(0), row.number(1) * toKw] as const);
  const fall = points.findIndex(([speed], index) => speed < 0 || (index > 0 && speed <= points[index - 1][0]));
  if (fall >= 0)
    throw new InputError(
      `${path}:${rows[fall].line}: the wind speed must rise from row to row. Sort the rows, and keep each speed once.`,
    );
  if (points.length < 2) throw new InputError(`${path}: a power curve needs two rows or more. Add them.`);
  return points;
}

function describeCurve(points: CurvePoints, ratedKw: number): string[] {
  const peakKw = points.reduce((most, [, kw]) => Math.max(most, kw), 0);
  if (peakKw > 3 * ratedKw || peakKw < ratedKw / 3) {
    throw new InputError(
      `ratedKw: it is ${ratedKw}, but the curve peaks at ${peakKw} kW. Check the curve's unit, and give the nameplate rating.`,
    );
  }
  const [lastMs, lastKw] = points[points.length - 1];
  return [
    ...(peakKw > 1.001 * ratedKw ? [`It peaks at ${peakKw} kW, above the rating, and is used as it is.`] : []),
    ...(points.some(([, kw]) => kw < 0) ? ['Its negative values, which are standby draw, count as 0.'] : []),
    ...(lastKw > 0 ? [`It ends at ${lastMs} m/s; its last value holds up to cutOutMs.`] : []),
  ];
}
