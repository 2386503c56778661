import fc from 'fast-check';
import loadHighs from 'highs';
import { expect, test } from 'vitest';
import { MeritOrder } from '../../src/stock/merit-order.js';
import { Offer, Operation, SupplyCurve } from '../../src/stock/supply-curve.js';
import { expectNear, sum } from '../support/numbers.js';

const offerOf = (values) => Object.assign(new Offer(), values);

function curveOf(offer) {
  const curve = new SupplyCurve();
  curve.build(offer);
  return curve;
}

function operationOf(curve, raisedKw) {
  const operation = new Operation();
  curve.operationAt(raisedKw, operation);
  return operation;
}

/** Rows of boiler, heat pump, CHP, rod, electricity, fuel and slope. */
function tableOf(values) {
  const offer = offerOf(values);
  const curve = curveOf(offer);
  return Array.from({ length: curve.blocks + 1 }, (_, point) => {
    const { boilerKw, heatPumpKw, chpKw, rodKw, chpFuelKw } = operationOf(curve, curve.gridKw(point) - curve.gridKw(0));
    const fuelKw = boilerKw / offer.boilerEfficiency + chpFuelKw;
    return [boilerKw, heatPumpKw, chpKw, rodKw, curve.gridKw(point), fuelKw, curve.slope(point)];
  });
}

const boiler = { boilerKw: Infinity, boilerEfficiency: 0.9, boilerWeight: 1 };
const engine = { chpMostFuelKw: 10, chpElectricEfficiency: 0.3, chpHeatEfficiency: 0.5, chpWeight: 1 };
const studySystem = { ...boiler, ...engine, rodKw: Infinity, heatPumpKw: 6, cop: 3 };

test("the study's table for 10 kW of heat", () => {
  const expected = [
    [0, 6, 0, 4, -6, 0, 0],
    [4, 6, 0, 0, -2, 4.4444, 1.1111],
    [0.6667, 6, 3.3333, 0, 0, 7.407, 1.4815],
    [0, 6, 4, 0, 0.4, 8, 1.4815],
    [0, 5, 5, 0, 1.3333, 10, 2.1429],
    [5, 0, 5, 0, 3, 15.556, 3.3333],
  ];
  expectNear(tableOf({ ...studySystem, heatKw: 10 }), expected, 1e-4);
});

test("the study's table for 4 kW of heat", () => {
  const expected = [
    [0, 4, 0, 0, -1.3333, 0, 0],
    [0, 2.5714, 1.4286, 0, 0, 2.8571, 2.1429],
    [0, 0, 4, 0, 2.4, 8, 2.1429],
    [0, 0, 4, 0, 3, 10, 3.3333],
  ];
  expectNear(tableOf({ ...studySystem, heatKw: 4 }), expected, 1e-4);
});

test("an extraction plant has the study's three slopes, and its exports meet grid losses", () => {
  const plant = { chpMostFuelKw: 100, chpElectricEfficiency: 0.57, chpHeatEfficiency: 0.3, chpPowerLoss: 0.18 };
  const expected = [
    [15, 0, 0, 0, 0, 15 / 0.9, 0],
    [0, 0, 15, 0, 0.94 * 25.8, 50, (0.9 - 0.3) / (0.9 * 0.516) / 0.94],
    [0, 0, 15, 0, 0.94 * 54.3, 100, 1 / 0.57 / 0.94],
    [15, 0, 0, 0, 0.94 * 57, 100 + 15 / 0.9, 1 / (0.18 * 0.9) / 0.94],
  ];
  expectNear(tableOf({ ...boiler, ...plant, chpWeight: 1, heatKw: 15, gridEfficiency: 0.94 }), expected);
});

const between = (min, max) => fc.integer({ min: min * 100, max: max * 100 }).map((hundredths) => hundredths / 100);
const size = fc.oneof(fc.constantFrom(0, 1000), between(0, 12), between(0, 12));
const weight = fc.constantFrom(0, 0.2, 1.1, 1.1, 3);
const offers = fc
  .record({
    heatKw: between(0, 20),
    settledKw: fc.oneof(fc.constant(0), between(-3, 3)),
    gridEfficiency: fc.constantFrom(1, 0.94, 0.6),
    rodKw: size,
    heatPumpKw: size,
    cop: between(1, 8),
    boilerKw: size,
    boilerEfficiency: between(0.5, 1),
    boilerWeight: weight,
    chpMostFuelKw: fc.oneof(fc.constant(0), between(0, 30), between(0, 30)),
    leastShare: fc.constantFrom(0, 0, 0.3, 1),
    chpElectricEfficiency: between(0.25, 0.5),
    chpHeatEfficiency: between(0.25, 0.5),
    chpPowerLoss: fc.constantFrom(0, 0.18, 0.4),
    chpWeight: weight,
  })
  .map((drawn) => offerOf({ ...drawn, chpLeastFuelKw: drawn.leastShare * drawn.chpMostFuelKw }));
const steps = fc.record({
  systems: fc.array(offers, { minLength: 1, maxLength: 5 }),
  stations: fc.array(fc.record({ slope: between(0, 6), kw: between(0, 15) }), { maxLength: 3 }),
  loadKw: between(-20, 60),
});
const BACKUP = { slope: 8, kw: 1e5 };

function dispatch({ systems, stations, loadKw }) {
  const curves = systems.map(curveOf);
  const order = new MeritOrder(systems.length + stations.length);
  curves.forEach((curve, at) => order.addCurve(at, curve));
  stations.forEach(({ slope, kw }, at) => order.add(systems.length + at, slope, kw));
  const neededKw = loadKw - sum(curves.map((curve) => curve.gridKw(0)));
  const unmetKw = order.fill(neededKw);
  const runs = curves.map((curve, at) => operationOf(curve, order.takenKw[at]));
  return {
    curves,
    runs,
    unmetKw,
    surplusKw: Math.max(0, -neededKw),
    stationsKw: [...order.takenKw.slice(systems.length)],
  };
}

test('heat and power balance, and every generator stays within its limits', () => {
  fc.assert(
    fc.property(steps, (step) => {
      const { curves, runs, unmetKw, surplusKw, stationsKw } = dispatch(step);
      const gridKw = step.systems.map((offer, at) => {
        const { rodKw, heatPumpKw, boilerKw, chpKw, chpFuelKw } = runs[at];
        expect(rodKw + heatPumpKw + boilerKw + chpKw + curves[at].unmetKw).toBeCloseTo(offer.heatKw, 8);
        const margins = [rodKw, heatPumpKw, boilerKw, chpKw, chpFuelKw * offer.chpHeatEfficiency - chpKw];
        margins.push(offer.rodKw - rodKw, offer.heatPumpKw - heatPumpKw, offer.boilerKw - boilerKw);
        margins.push(chpFuelKw - offer.chpLeastFuelKw, offer.chpMostFuelKw - chpFuelKw);
        expect(Math.min(...margins)).toBeGreaterThan(-1e-9);
        const madeKw = chpFuelKw * offer.chpElectricEfficiency - chpKw * offer.chpPowerLoss;
        const netKw = offer.settledKw + madeKw - rodKw - heatPumpKw / offer.cop;
        return Math.min(netKw, netKw * offer.gridEfficiency);
      });
      expect(sum(gridKw) + sum(stationsKw) + unmetKw - surplusKw).toBeCloseTo(step.loadKw, 8);
    }),
    { numRuns: 1000 },
  );
});

/** The same step as a linear programme that knows nothing of swaps. */
function programmeOf({ systems, stations, loadKw }) {
  const term = (factor, name) => `${factor < 0 ? '-' : '+'} ${Math.abs(factor)} ${name}`;
  const [costs, rows, bounds, supply] = [[], [], [], []];
  systems.forEach((offer, n) => {
    const mostHeatKw = offer.rodKw + offer.heatPumpKw + offer.boilerKw + offer.chpMostFuelKw * offer.chpHeatEfficiency;
    const drawn = `+ r${n} ${term(1 / offer.cop, `h${n}`)} ${term(offer.chpPowerLoss, `c${n}`)}`;
    costs.push(term(offer.boilerWeight / offer.boilerEfficiency, `b${n}`), term(offer.chpWeight, `f${n}`));
    rows.push(
      `r${n} + h${n} + b${n} + c${n} = ${Math.min(offer.heatKw, mostHeatKw)}`,
      `c${n} ${term(-offer.chpHeatEfficiency, `f${n}`)} <= 0`,
      `x${n} - m${n} ${drawn} ${term(-offer.chpElectricEfficiency, `f${n}`)} = ${offer.settledKw}`,
    );
    bounds.push(`r${n} <= ${offer.rodKw}`, `h${n} <= ${offer.heatPumpKw}`, `b${n} <= ${offer.boilerKw}`);
    bounds.push(`${offer.chpLeastFuelKw} <= f${n} <= ${offer.chpMostFuelKw}`);
    supply.push(term(offer.gridEfficiency, `x${n}`), `- m${n}`);
  });
  stations.forEach(({ slope, kw }, n) => {
    costs.push(term(slope, `s${n}`));
    bounds.push(`s${n} <= ${kw}`);
    supply.push(`+ s${n}`);
  });
  rows.push(`${supply.join(' ')} >= ${loadKw}`);
  return [
    'Minimize',
    costs.join(' '),
    'Subject To',
    ...rows.map((row, n) => `row${n}: ${row}`),
    'Bounds',
    ...bounds,
    'End',
  ].join('\n');
}

test('the merit order costs what HiGHS finds for the same step', async () => {
  const highs = await loadHighs();
  fc.assert(
    fc.property(steps, (drawn) => {
      const step = { ...drawn, stations: [...drawn.stations, BACKUP] };
      const { runs, stationsKw } = dispatch(step);
      const ofSystems = step.systems.map(
        (offer, at) =>
          (runs[at].boilerKw * offer.boilerWeight) / offer.boilerEfficiency + runs[at].chpFuelKw * offer.chpWeight,
      );
      const solution = highs.solve(programmeOf(step));
      expect(solution.Status).toBe('Optimal');
      expect(sum(ofSystems) + sum(stationsKw.map((kw, at) => kw * step.stations[at].slope))).toBeCloseTo(
        solution.ObjectiveValue,
        6,
      );
    }),
    { numRuns: 500 },
  );
}, 30_000);
