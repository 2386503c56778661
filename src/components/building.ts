// The single zone of ISO 13790, annex C (5R1C): air, surfaces and mass, of which only the mass stores heat.
// The standard's network and constants are quoted second-hand, as ETH Zurich's RC_BuildingSimulator has them.

const AIR_TO_SURFACE_WM2K = 3.45;
const SURFACE_TO_MASS_WM2K = 9.1;
const SURFACE_M2_PER_FLOOR_M2 = 4.5;
const AIR_WH_M3K = 1200 / 3600;

/** Per m² of floor. Medium is the standard's class; light and heavy are our assumptions. */
const THERMAL_MASSES = {
  light: { capacityWhM2K: 110_000 / 3600, massM2PerM2: 2.5 },
  medium: { capacityWhM2K: 165_000 / 3600, massM2PerM2: 2.5 },
  heavy: { capacityWhM2K: 260_000 / 3600, massM2PerM2: 3 },
} as const;

export interface Zone {
  readonly floorAreaM2: number;
  /** Walls, roof and floor, with thermal bridges. Must stay under {@link mostOpaqueWK}. */
  readonly opaqueWK: number;
  readonly windowWK: number;
  readonly ventilationWK: number;
  readonly thermalMass: keyof typeof THERMAL_MASSES;
}

/** The mass temperature at the start of a step, and what is constant during it. */
export interface ZoneInputs {
  readonly massC: number;
  readonly outsideC: number;
  /** Given to the air. Negative cools. */
  readonly heatingW: number;
  readonly internalW: number;
  readonly solarW: number;
}

/** A temperature as a weighted sum of the inputs, with no constant term: each key holds its input's weight. */
export type ZoneWeights = ZoneInputs;

export interface ZoneStep {
  /** At the end of the step. */
  readonly nextMassC: ZoneWeights;
  /** The mean over the step. */
  readonly airC: ZoneWeights;
}

export function ventilationWK(volumeM3: number, airChangesPerHour: number): number {
  return AIR_WH_M3K * volumeM3 * airChangesPerHour;
}

/** The opaque parts lie in series with the mass's own surface, so they cannot conduct more than it. */
export function mostOpaqueWK({ floorAreaM2, thermalMass }: Pick<Zone, 'floorAreaM2' | 'thermalMass'>): number {
  return SURFACE_TO_MASS_WM2K * THERMAL_MASSES[thermalMass].massM2PerM2 * floorAreaM2;
}

const INPUTS = ['massC', 'outsideC', 'heatingW', 'internalW', 'solarW'] as const;

/** One step as a linear map. */
export function zoneStep(zone: Zone, stepHours: number): ZoneStep {
  const responseTo = (input: keyof ZoneInputs): Record<keyof ZoneStep, number> =>
    solveStep(zone, stepHours, { massC: 0, outsideC: 0, heatingW: 0, internalW: 0, solarW: 0, [input]: 1 });
  const [mass, outside, heating, internal, solar] = INPUTS.map(responseTo);
  const weightsOf = (output: keyof ZoneStep): ZoneWeights => ({
    massC: mass[output],
    outsideC: outside[output],
    heatingW: heating[output],
    internalW: internal[output],
    solarW: solar[output],
  });
  return { nextMassC: weightsOf('nextMassC'), airC: weightsOf('airC') };
}

/** The heating per kelvin between air and outside, at rest and without gains. */
export function steadyLossWK(zone: Zone): number {
  const behindSurfacesWK = zone.windowWK + zone.opaqueWK;
  return zone.ventilationWK + inSeries(airToSurfaceWK(zone), behindSurfacesWK);
}

const inSeries = (aWK: number, bWK: number): number => (aWK * bWK) / (aWK + bWK);

const airToSurfaceWK = (zone: Zone): number => AIR_TO_SURFACE_WM2K * SURFACE_M2_PER_FLOOR_M2 * zone.floorAreaM2;

/** Half of the internal gains warm the air. The rest and the sun fall on mass and surfaces, or leave by the windows. */
function gainsW(zone: Zone, { heatingW, internalW, solarW }: ZoneInputs): Record<'air' | 'surface' | 'mass', number> {
  const radiantW = internalW / 2 + solarW;
  const massShare = THERMAL_MASSES[zone.thermalMass].massM2PerM2 / SURFACE_M2_PER_FLOOR_M2;
  const windowShare = zone.windowWK / (SURFACE_TO_MASS_WM2K * SURFACE_M2_PER_FLOOR_M2 * zone.floorAreaM2);
  return {
    air: heatingW + internalW / 2,
    surface: (1 - massShare - windowShare) * radiantW,
    mass: massShare * radiantW,
  };
}

/** The mass follows its exact exponential, where the standard takes a Crank-Nicolson step: so any step is stable. */
function solveStep(zone: Zone, stepHours: number, inputs: ZoneInputs): Record<keyof ZoneStep, number> {
  const gains = gainsW(zone, inputs);
  const airSurfaceWK = airToSurfaceWK(zone);
  const surfaceMassWK = mostOpaqueWK(zone);
  const massOutsideWK = (zone.opaqueWK * surfaceMassWK) / (surfaceMassWK - zone.opaqueWK);

  // Air and surfaces store nothing, and fold into one conductance and one source as the mass sees them.
  const airWK = airSurfaceWK + zone.ventilationWK;
  const surfaceOutsideWK = zone.windowWK + inSeries(airSurfaceWK, zone.ventilationWK);
  const surfaceWK = surfaceMassWK + surfaceOutsideWK;
  const surfaceW = gains.surface + (gains.air * airSurfaceWK) / airWK;
  const lossWK = massOutsideWK + inSeries(surfaceMassWK, surfaceOutsideWK);
  const sourceW = gains.mass + (surfaceW * surfaceMassWK) / surfaceWK;

  // All temperatures from here are above the outside.
  const capacityWhK = THERMAL_MASSES[zone.thermalMass].capacityWhM2K * zone.floorAreaM2;
  const startK = inputs.massC - inputs.outsideC;
  const decay = (lossWK * stepHours) / capacityWhK;
  const unslowedRiseK = ((sourceW - lossWK * startK) * stepHours) / capacityWhK;
  const [endShare, meanShare] =
    decay < 1e-6 ? [1, 0.5] : [-Math.expm1(-decay) / decay, (decay + Math.expm1(-decay)) / decay ** 2];
  const surfaceK = (surfaceMassWK * (startK + meanShare * unslowedRiseK) + surfaceW) / surfaceWK;
  return {
    nextMassC: inputs.massC + endShare * unslowedRiseK,
    airC: inputs.outsideC + (airSurfaceWK * surfaceK + gains.air) / airWK,
  };
}
