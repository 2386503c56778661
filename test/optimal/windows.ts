import type { Battery, Grid, Window } from '../../src/optimal/window.js';

export const windowOf = (steps: number, parts: Partial<Window>): Window => ({
  ...{ steps, stepHours: 1, loadKw: 0, unmetPerKwh: 1000, grid: undefined },
  ...{ renewables: [], batteries: [], cars: [], gensets: [], circuits: [] },
  ...parts,
});

export const gridOf = (pricePerKwh: Grid['pricePerKwh'], rest: Partial<Grid> = {}): Grid => ({
  pricePerKwh,
  importLimitKw: Infinity,
  exportLimitKw: Infinity,
  ...rest,
});

export const batteryOf = (kwh: Battery['kwh'], rest: Partial<Battery> = {}): Battery => ({
  ...{ kwh, usableShare: 1, chargeCRate: 1, dischargeCRate: 1 },
  ...{ chargeEfficiency: 1, dischargeEfficiency: 1, openingKwh: 0 },
  ...rest,
});
