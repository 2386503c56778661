import type { Candidate } from '../../src/tariffimpact/candidates.js';

export const PRICE = {
  supply: { kind: 'avoided', perKwh: 0.05 },
  network: { kind: 'recovered', perKwh: 0.1 },
  levy: { kind: 'recovered', perKwh: 0.05 },
  vat: { kind: 'tax', rate: 0.25 },
} as const;

/** A million households of 4,000 kWh. A plant yields 4,000 kWh, of which 1,000 are used, or 2,000 with a battery. */
export const chainFile = (chain = {}) => ({
  price: PRICE,
  demandTwh: 4,
  chain: {
    ...{ households: 1e6, firstYear: 2020, lastYear: 2022, kwpPerHousehold: 4, fullLoadHours: 1000 },
    selfConsumption: { pv: 0.25, pvBattery: 0.5 },
    ...chain,
  },
});

/** The designs of that household, at a yearly cost each. */
export function candidatesAt(pv, pvBattery, offGrid): Candidate[] {
  const design = (state, cost, ownUseKwh, peakKw) => {
    const connected = Number(state !== 'offGrid');
    const billable = { connected, importKwh: 4000 - ownUseKwh, peakKw, leviedKwh: connected * ownUseKwh };
    const generatedKwh = state === 'none' ? 0 : 4000;
    return {
      ...{ state, pvKwp: generatedKwh / 1000, batteryKwh: ownUseKwh > 1000 ? 5 : 0, otherCosts: 0 },
      mean: { ...billable, generatedKwh, ownUseKwh },
      levelised: { ...billable, exportKwh: connected * (generatedKwh - ownUseKwh) },
      equipment: { pv: cost, battery: 0, genset: 0 },
    };
  };
  return [
    design('none', 0, 0, 5),
    design('pv', pv, 1000, 5),
    design('pvBattery', pvBattery, 2000, 4),
    design('offGrid', offGrid, 4000, 0),
  ];
}

export const modelOf = (candidates, loop = {}, chain = {}) => ({
  price: PRICE,
  chain: { households: 1e6, firstYear: 2020, lastYear: 2030, priceGrowthPerYear: 0, ...chain },
  loop: {
    feePerYear: 0,
    feedInPerKwh: 0,
    costChangePerYear: { pv: 0, battery: 0, genset: 0 },
    feedback: true,
    ...loop,
  },
  types: [{ name: 'house', share: 1, candidates }],
});

/** A closed loop that simulates little. */
export const loopFile = (loop = {}) => ({
  price: PRICE,
  chain: { households: 1e6, firstYear: 2020, lastYear: 2025 },
  loop: {
    site: 'wuerzburg',
    stepMinutes: 15,
    economics: { years: 4 },
    types: { house: { share: 1, loads: { home: { archetype: 'household', persons: 3, annualKwh: 4000 } } } },
    components: {
      roof: { type: 'pv', kwp: { oneOf: [0, 1, 4] }, cost: { perUnit: 600 } },
      store: { type: 'battery', kwh: { oneOf: [0, 4] }, cost: { perUnit: 200 } },
    },
    draws: 10,
    ...loop,
  },
});
