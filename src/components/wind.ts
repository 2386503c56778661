/** Dry air at sea level and 15 °C, to which power curves refer. */
const STANDARD_AIR_DENSITY_KG_M3 = 1.225;

/** Output per kW of rating, at a wind speed in standard air. */
export type PowerCurve = (windMs: number) => number;

/** Wind speed at hub height by the logarithmic profile, for neutral air. Heights count from the displacement height. */
export function logProfileSpeedMs(measuredMs: number, measuredAtM: number, hubM: number, roughnessM: number): number {
  return (measuredMs * Math.log(hubM / roughnessM)) / Math.log(measuredAtM / roughnessM);
}

/** The pressure of the standard atmosphere. */
export function standardPressurePa(elevationM: number): number {
  return 101_325 * (1 - 2.25577e-5 * elevationM) ** 5.25588;
}

/** Of dry air, as an ideal gas. */
export function airDensityKgM3(pressurePa: number, temperatureC: number): number {
  return pressurePa / (287.05 * (temperatureC + 273.15));
}

/** The speed in standard air that carries the same power. */
export function standardAirSpeedMs(windMs: number, densityKgM3: number): number {
  return windMs * Math.cbrt(densityKgM3 / STANDARD_AIR_DENSITY_KG_M3);
}

/** Where ½·cp·ρ·A·v³ reaches the rating. */
export function ratedWindMs(ratedKw: number, rotorDiameterM: number, powerCoefficient: number): number {
  const areaM2 = (Math.PI * rotorDiameterM ** 2) / 4;
  return Math.cbrt((1000 * ratedKw) / (0.5 * powerCoefficient * STANDARD_AIR_DENSITY_KG_M3 * areaM2));
}

/** A constant power coefficient from cut-in up to the rating. */
export function cubicCurve(cutInMs: number, ratedMs: number): PowerCurve {
  return (windMs) => (windMs < cutInMs ? 0 : windMs >= ratedMs ? 1 : (windMs * windMs * windMs) / ratedMs ** 3);
}

/** Straight between `[m/s, kW]` points: nothing below the first, and the last held. Standby draw counts as 0. */
export function tabulatedCurve(points: readonly (readonly [number, number])[], ratedKw: number): PowerCurve {
  const [lastMs, lastKw] = points[points.length - 1];
  let upper = 1;
  return (windMs) => {
    if (windMs < points[0][0]) return 0;
    if (windMs >= lastMs) return Math.max(0, lastKw / ratedKw);
    // The wind changes little from one call to the next, so the search goes on from the last point.
    while (points[upper][0] < windMs) upper++;
    while (points[upper - 1][0] > windMs) upper--;
    const [low, high] = [points[upper - 1], points[upper]];
    return Math.max(0, (low[1] + ((windMs - low[0]) / (high[0] - low[0])) * (high[1] - low[1])) / ratedKw);
  };
}
