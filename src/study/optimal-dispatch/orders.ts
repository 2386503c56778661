// The linear model's plan as orders for the simulator.
import { at } from '../../optimal/program.js';
import type { Plan as Optimum, Window } from '../../optimal/window.js';
import type { Plan } from '../../sim/plan.js';
import { sumOf } from '../sums.js';

/** The solver's rounding. */
const NOISE_KW = 1e-5;

/** Of the first `slots` of a window. Without an optimum nothing is ordered, and the local rules meet the demand. */
export function ordersOf(window: Window, optimum: Optimum | undefined, slots: number): Plan {
  const series = (valueAt: (slot: number, optimum: Optimum) => number, otherwise = 0): Float64Array =>
    Float64Array.from({ length: slots }, (_, slot) => (optimum ? valueAt(slot, optimum) : otherwise));
  const usedKw = (slot: number, { renewables }: Optimum): number => sumOf(renewables, (used) => used.outputKw[slot]);
  const curtails = (slot: number, plan: Optimum): boolean =>
    sumOf(window.renewables, ({ kwPerUnit }) => at(kwPerUnit, slot)) > usedKw(slot, plan) + NOISE_KW;
  return {
    slots,
    gridKw: series((slot, { importKw, exportKw }) => importKw[slot] - exportKw[slot]),
    mostRenewableKw: series(
      (slot, plan) => (curtails(slot, plan) && plan.importKw[slot] > 0 ? usedKw(slot, plan) : Infinity),
      Infinity,
    ),
    mostExportKw: series((slot, plan) => (exportCosts(window, slot) ? plan.exportKw[slot] : Infinity), Infinity),
    gensetMask: series((slot, { gensets }) =>
      sumOf(gensets, (set, index) => (set.runningKw[slot] > 0 ? 2 ** index : 0)),
    ),
    gensetKw: series((slot, { gensets }) => sumOf(gensets, ({ outputKw }) => outputKw[slot])),
    batteries: window.batteries.map((_, index) => ({
      flowKw: series((slot, { batteries }) => batteries[index].dischargeKw[slot] - batteries[index].chargeKw[slot]),
      levelKwh: series((slot, { batteries }) => batteries[index].levelKwh[slot]),
    })),
    cars: window.cars.map((_, index) => ({ kw: series((slot, { cars }) => cars[index].chargeKw[slot]) })),
    circuits: window.circuits.map(({ units }, index) => ({
      units: units.map((_, unit) => ({
        kw: series((slot, { circuits }) => circuits[index].units[unit].outputKw[slot]),
      })),
      extraKw: series((slot, { circuits }) => circuits[index].flexibleDemands.at(0)?.drawKw[slot] ?? 0),
    })),
  };
}

/** Whether any PV or wind would pay for feeding the grid. */
function exportCosts({ renewables }: Window, slot: number): boolean {
  return renewables.some(({ feedInPerKwh = 0, costPerKwh = 0 }) => at(feedInPerKwh, slot) < costPerKwh);
}
