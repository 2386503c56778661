// The one linear model: a window written down as a programme, and its solution read back as a plan.
import { addConnection } from './connection.js';
import { absent, addBalance, addUnmet, newDraft, type Draft } from './draft.js';
import { addBattery, addCar, addGenset, addRenewable } from './electric.js';
import { NONE, type Columns, type Program } from './program.js';
import { addCircuit } from './thermal.js';
import type { Flows, Plan, Shortfall, Window } from './window.js';

export interface Model {
  readonly window: Window;
  readonly program: Program;
  /** `importKw` is here without the thermal part. */
  readonly columns: Omit<Flows<Columns>, 'exportKw'>;
  readonly shortfalls: Draft['shortfalls'];
}

/** Less than this is the solver's rounding. */
const NOISE = 1e-7;
const SHORTFALL_NOISE = 1e-5;

export function buildModel(window: Window): Model {
  const draft = newDraft(window);
  const parts = {
    unmetKw: addUnmet(draft, 'electricity', window.loadKw),
    renewables: window.renewables.map((source) => addRenewable(draft, source)),
    batteries: window.batteries.map((battery) => addBattery(draft, battery)),
    cars: window.cars.map((car) => addCar(draft, car)),
    gensets: window.gensets.map((genset) => addGenset(draft, genset)),
    circuits: window.circuits.map((circuit) => addCircuit(draft, circuit)),
  };
  const { plainKw, thermalKw } = window.grid
    ? addConnection(draft, window.grid)
    : { plainKw: absent(draft), thermalKw: absent(draft) };
  addBalance(draft, [...draft.bus, [parts.unmetKw, 1]], window.loadKw);
  const { program, shortfalls } = draft;
  return { window, program, shortfalls, columns: { ...parts, importKw: plainKw, thermalImportKw: thermalKw } };
}

export function planOf(model: Model, values: Float64Array, bound: number): Plan {
  const { program, window } = model;
  const total = (weights: readonly number[]): number =>
    weights.reduce((sum, weight, column) => sum + weight * values[column], 0);
  const flows = valuesOf(model.columns, values) as Omit<Flows<Float64Array>, 'exportKw'>;
  const exporters = [...flows.renewables, ...flows.circuits.flatMap(({ units }) => units)];
  const cost = total(program.cost);
  const objective = cost + total(program.steering);
  return {
    ...flows,
    importKw: flows.importKw.map((kw, step) => kw + flows.thermalImportKw[step]),
    exportKw: Float64Array.from({ length: window.steps }, (_, step) =>
      exporters.reduce((sum, { exportKw }) => sum + exportKw[step], 0),
    ),
    cost,
    co2Kg: total(program.co2Kg),
    objective,
    bound: Math.min(bound, objective),
    shortfalls: shortfallsOf(model, values),
  };
}

function read(columns: Columns, values: Float64Array): Float64Array {
  return Float64Array.from(columns, (column) =>
    column === NONE || Math.abs(values[column]) < NOISE ? 0 : values[column],
  );
}

/** The same nesting of lists and records, with values in the place of columns. */
function valuesOf(nested: object, values: Float64Array): object {
  if (nested instanceof Int32Array) return read(nested, values);
  if (Array.isArray(nested)) return nested.map((item: object) => valuesOf(item, values));
  return Object.fromEntries(Object.entries(nested).map(([key, item]) => [key, valuesOf(item as object, values)]));
}

function shortfallsOf({ shortfalls, window }: Model, values: Float64Array): Shortfall[] {
  return shortfalls.flatMap(({ what, columns, kwhPerUnit }) => {
    const lacksKwh = read(columns, values).map((value) => value * kwhPerUnit);
    const firstStep = lacksKwh.findIndex((kwh) => kwh > SHORTFALL_NOISE);
    if (firstStep < 0) return [];
    const peakKw = lacksKwh.reduce((most, kwh) => Math.max(most, kwh)) / window.stepHours;
    return [{ what, kwh: lacksKwh.reduce((sum, kwh) => sum + kwh), firstStep, peakKw }];
  });
}
