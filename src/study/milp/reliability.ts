// The scenario's demands on reliability, and what to say where they cannot be met.
import type { Model } from '../../optimal/model.js';
import { at, type OpenSize, type Series, type Term } from '../../optimal/program.js';
import type { Cover } from '../../optimal/sizes.js';
import type { Plan, Window } from '../../optimal/window.js';
import { isoStamp } from '../../series/calendar.js';
import { unitsOf } from '../parts/select.js';
import { sumOf } from '../sums.js';
import type { Year } from './year-steps.js';

/** Our assumption: no design would rather shed a kWh than pay this many times the dearest one. */
export const UNMET_PRICE_RATIO = 2000;
/** Demand that may go unmet still counts this many times the dearest kWh, so that none is shed to save on the bill. */
const ALLOWED_PRICE_RATIO = 1.5;

const CARRIERS = [
  { name: 'electricity', shortfalls: ['electricity', 'trip'], security: 'supplySecurity', unmet: 'unmetKwh' },
  { name: 'heat', shortfalls: ['heat'], security: 'heatSecurity', unmet: 'unmetHeatKwh' },
  { name: 'cold', shortfalls: ['cold'], security: 'coldSecurity', unmet: 'unmetColdKwh' },
] as const;

const highest = (series: Series): number =>
  typeof series === 'number' ? series : Float64Array.from(series).reduce((most, value) => Math.max(most, value));

/** Where nothing has a price per kWh, a thousandth of the dearest size stands in. */
export function dearestKwh({ grid, gensets, circuits }: Omit<Window, 'unmetPerKwh'>, dearestPerUnit: number): number {
  const sources = [...gensets, ...circuits.flatMap(({ units }) => units)];
  return (
    Math.max(highest(grid?.pricePerKwh ?? 0), ...sources.map(({ costPerKwh }) => costPerKwh), dearestPerUnit / 1000) ||
    1
  );
}

function allowedKwh(
  { build, steps }: Year,
  window: Window,
  { name, security, unmet }: (typeof CARRIERS)[number],
): number {
  const { constraints } = build.settings.optimize;
  const demandKwh =
    name === 'electricity'
      ? steps.energyKwh(window.loadKw) + sumOf(window.cars, ({ tripKwh }) => steps.energyKwh(tripKwh) / steps.hours)
      : steps.energyKwh(window.circuits.find((circuit) => circuit.name === name)?.demandKw ?? 0);
  const least = constraints[security]?.min;
  const allowed = Math.min(
    least === undefined ? Infinity : (1 - least) * demandKwh,
    constraints[unmet]?.max ?? Infinity,
  );
  return allowed === Infinity ? 0 : Math.max(0, allowed);
}

/** Lifts the penalty from as much unmet demand as the constraints allow. */
export function allowUnmet(year: Year, { program, window, shortfalls }: Model): void {
  const steering = -window.unmetPerKwh * (1 - ALLOWED_PRICE_RATIO / UNMET_PRICE_RATIO);
  for (const carrier of CARRIERS) {
    const upper = allowedKwh(year, window, carrier);
    if (upper === 0) continue;
    const unmet = shortfalls
      .filter(({ what }) => carrier.shortfalls.some((name) => name === what))
      .flatMap(({ columns, kwhPerUnit }) => Array.from(columns, (column): Term => [column, kwhPerUnit]));
    program.row(0, Infinity, [...unmet, [program.column({ upper, steering }), -1]]);
  }
}

/** Boilers, heat pumps, rods and chillers cover the highest demand by themselves; CHP, sun and stores earn no credit. */
export function peakCovers({ build, sizeOf }: Year, window: Window): Cover[] {
  return build.carriers.map((carrier, index) => {
    const { demandKw, units } = window.circuits[index];
    const least = highest(demandKw);
    const step = Float64Array.from({ length: window.steps }, (_, other) => at(demandKw, other)).indexOf(least);
    const { units: specs } = build.system.circuits[index];
    const terms = unitsOf(build, carrier).flatMap((part, unit): [OpenSize, number][] => {
      const { capacityShares } = specs[unit];
      const share = capacityShares.length === 1 ? capacityShares[0] : capacityShares[step * window.stepHours];
      return at(units[unit].electricShares, 0) < 0 ? [] : [[sizeOf(part), share]];
    });
    return { name: `the peak of ${figure(least)} kW of ${carrier} (optimize.milp.peakCover)`, terms, least };
  });
}

const figure = (value: number): number => Number(value.toPrecision(3));

export function describeShortfalls(year: Year, window: Window, plan: Plan): string[] {
  return CARRIERS.flatMap((carrier) => {
    const found = plan.shortfalls.filter(({ what }) => carrier.shortfalls.some((name) => name === what));
    const [kwh, allowed] = [sumOf(found, (shortfall) => shortfall.kwh), allowedKwh(year, window, carrier)];
    if (kwh <= allowed * (1 + 1e-4) + 1e-3) return [];
    const step = Math.min(...found.map(({ firstStep }) => firstStep));
    const when = isoStamp(year.workshop.series.calendar, step * window.stepHours * 60)
      .slice(0, 16)
      .replace('T', ' ');
    const demand = found.every(({ what }) => what === 'trip') ? "the cars' trips" : `the demand for ${carrier.name}`;
    return [
      `Even with perfect foresight, ${demand} cannot be met: ${figure(kwh)} kWh a year are lacking where ${figure(allowed)} may, first on ${when}. ${cureFor(year, window, plan, step)}`,
    ];
  });
}

function cureFor({ build }: Year, { grid }: Window, plan: Plan, step: number): string {
  const { importLimitKw } = build.settings.grid ?? {};
  if (grid && at(grid.importLimitKw, step) === 0 && importLimitKw !== 0)
    return 'The grid is down then. Allow more backup.';
  if (importLimitKw !== undefined && plan.importKw[step] >= importLimitKw * (1 - 1e-6))
    return `The import is then at grid.importLimitKw (${importLimitKw}). Raise that, or allow larger sizes.`;
  return build.settings.optimize.constraints.investment
    ? 'Allow larger sizes, or a higher investment.'
    : 'Allow larger sizes.';
}
