/** kg of CO2-eq per kWh, direct and upstream, from the household study. */
const PLANTS = {
  lignite: 1.175,
  hardCoal: 0.931,
  oil: 0.859,
  gas: 0.518,
  pumpedHydro: 0.947,
  nuclear: 0.011,
  biomass: 0.193,
  wind: 0.019,
  pv: 0.085,
  runOfRiver: 0.005,
  reservoir: 0.014,
};

export const GRID_PLANT_NAMES = Object.keys(PLANTS);

/** Our assumption for a grid of which nothing is known: between gas and the world's mix of coal and renewables. */
export const DEFAULT_GRID_CO2_KG_PER_KWH = 0.5;

export function mixCo2KgPerKwh(shares: Readonly<Partial<Record<string, number>>>): number {
  return Object.entries(PLANTS).reduce((sum, [plant, kg]) => sum + kg * (shares[plant] ?? 0), 0);
}
