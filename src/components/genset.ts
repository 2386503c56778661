import { interpolate } from './part-load.js';

/** Fuel use against load, straight between its points and beyond its ends. */
export interface FuelCurve {
  /** Shares of the rating, ascending; at least two. */
  readonly loads: Float64Array;
  /** Per kW of rating. */
  readonly litresPerKwHour: Float64Array;
}

export interface GensetSpec {
  readonly ratedKw: number;
  readonly minLoad: number;
  readonly minRunMinutes: number;
  readonly fuelCurve: FuelCurve;
  readonly startLitres: number;
  /** These two serve only to choose the most economical sets. The hourly cost is upkeep and wear. */
  readonly costPerLitre: number;
  readonly costPerHour: number;
}

/** The Willans line: an idle use that grows with the rating, and a use per kWh. */
export function willansLine(idleLitresPerKwHour: number, litresPerKwh: number): FuelCurve {
  return {
    loads: Float64Array.of(0, 1),
    litresPerKwHour: Float64Array.of(idleLitresPerKwHour, idleLitresPerKwHour + litresPerKwh),
  };
}

/** From `[load, electric efficiency]` points. Fuel use is interpolated, since it is far straighter than efficiency. */
export function fuelCurveOfEfficiencies(
  points: readonly (readonly [number, number])[],
  kwhPerLitre: number,
): FuelCurve {
  return {
    loads: Float64Array.from(points, ([load]) => load),
    litresPerKwHour: Float64Array.from(points, ([load, efficiency]) => load / efficiency / kwhPerLitre),
  };
}

/** Fuel use per kW of rating, at a share of the rating. */
export function litresPerKwHourAt({ loads, litresPerKwHour }: FuelCurve, load: number): number {
  return interpolate(loads, litresPerKwHour, load);
}
