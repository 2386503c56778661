export const HEAT_SOURCES = ['air', 'collector', 'borehole', 'groundwater'] as const;
export type HeatSource = (typeof HEAT_SOURCES)[number];

// When2Heat (Ruhnau, Hirth and Praktiknjo 2019), quoted second-hand.
const GROUND_COP = [10.29, -0.2084, 0.001322] as const;
const COP_COEFFICIENTS: Readonly<Record<HeatSource, readonly [number, number, number]>> = {
  air: [6.08, -0.0941, 0.000464],
  collector: GROUND_COP,
  borehole: GROUND_COP,
  groundwater: [9.99, -0.2049, 0.001249],
};
const LEAST_LIFT_K = 15;
/** From data sheets to the field. */
export const WHEN2HEAT_FIELD_FACTOR = 0.85;
/** Brine and groundwater reach the evaporator this much colder than the soil. */
export const SOIL_TO_SOURCE_K = 5;

/** The data-sheet COP for a lift from source to flow temperature. Beyond the parabola's lowest point it stays there. */
export function when2HeatCop(source: HeatSource, liftK: number): number {
  const [a, b, c] = COP_COEFFICIENTS[source];
  const kelvin = Math.min(-b / (2 * c), Math.max(LEAST_LIFT_K, liftK));
  return a + b * kelvin + c * kelvin * kelvin;
}

/** The source temperatures of the usual rating points A2, B0 and W10 (less the exchanger's drop), all at 35 °C flow. */
const RATED_SOURCE_C: Readonly<Record<HeatSource, number>> = {
  air: 2,
  collector: 0,
  borehole: 0,
  groundwater: 10 - SOIL_TO_SOURCE_K,
};

/** Heat output over that at the rating point. Our assumption: 2.5 % more per kelvin of source, 0.5 % less per kelvin of flow. */
export function heatPumpCapacityShare(source: HeatSource, sourceC: number, flowC: number): number {
  return Math.min(1.5, Math.max(0.2, 1 + 0.025 * (sourceC - RATED_SOURCE_C[source]) - 0.005 * (flowC - 35)));
}

/** The COP of a machine that reaches a fixed share of Carnot's, when it heats. One less is its COP when it cools. */
export function carnotCop(coldC: number, warmC: number): number {
  return (warmC + 273.15) / (warmC - coldC);
}

// Our assumptions for an air-cooled chiller, which is rated at 35 °C outside and 7 °C flow.
const CHILLER_RATED = { airC: 35, flowC: 7 };
const CHILLER_APPROACH_K = { evaporator: 5, condenser: 12 };
const CHILLER_LEAST_LIFT_K = 25;

function idealChillerCop(airC: number, flowC: number): number {
  const coldC = flowC - CHILLER_APPROACH_K.evaporator;
  return carnotCop(coldC, Math.max(coldC + CHILLER_LEAST_LIFT_K, airC + CHILLER_APPROACH_K.condenser)) - 1;
}

/** Keeps the share of Carnot's COP that the chiller has at its rating point. */
export function chillerCop(ratedCop: number, airC: number, flowC: number): number {
  return (ratedCop * idealChillerCop(airC, flowC)) / idealChillerCop(CHILLER_RATED.airC, CHILLER_RATED.flowC);
}

/** Cold output over that at the rating point. Our assumption: 1 % less per kelvin of air, 3 % more per kelvin of flow. */
export function chillerCapacityShare(airC: number, flowC: number): number {
  return Math.min(1.2, Math.max(0.2, 1 - 0.01 * (airC - CHILLER_RATED.airC) + 0.03 * (flowC - CHILLER_RATED.flowC)));
}
