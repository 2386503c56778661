// The grid connection. Only generators export, so no plan buys energy in order to sell it.
import { absent, addPower, mapSeries, termsAt, TIE_BREAK, type Draft, type Flow } from './draft.js';
import { at, NONE, type Columns, type Term } from './program.js';
import type { Exporting, Grid } from './window.js';

export function addExport(draft: Draft, { feedInPerKwh }: Exporting, output: Flow): Columns {
  const { program, window } = draft;
  const { grid } = window;
  if (!grid || feedInPerKwh === undefined) return absent(draft);
  const [outputKw, factor] = output;
  const exportKw = addPower(draft, {
    upper: Float64Array.from(outputKw, (column, step) =>
      Math.min(at(grid.exportLimitKw, step), program.upperOf(column) * at(factor, step)),
    ),
    cost: mapSeries(feedInPerKwh, (price) => -price),
    co2Kg: grid.exportCredit ? mapSeries(grid.co2KgPerKwh ?? 0, (kg) => -kg) : 0,
    // Unpaid export is still better than curtailment.
    steering: -TIE_BREAK / 2,
  });
  exportKw.forEach((column, step) => {
    if (column !== NONE)
      program.row(-Infinity, 0, [
        [column, 1],
        [outputKw[step], -at(factor, step)],
      ]);
  });
  draft.bus.push([exportKw, -1]);
  draft.exporters.push({ output, exportKw });
  return exportKw;
}

/** Comes last, when all else is at the bus. */
export function addConnection(draft: Draft, grid: Grid): { plainKw: Columns; thermalKw: Columns } {
  const { program, window, thermalDraws } = draft;
  const { importLimitKw, thermalPricePerKwh, co2KgPerKwh: co2Kg } = grid;
  const exports = new Set(draft.exporters.map(({ exportKw }) => exportKw));
  const onSite = draft.bus.filter(([columns]) => !exports.has(columns));
  const limited = (mostKw: (step: number) => number): Float64Array =>
    Float64Array.from({ length: window.steps }, (_, step) => Math.min(at(importLimitKw, step), mostKw(step)));
  const plainKw = addPower(draft, {
    upper: limited((step) => at(window.loadKw, step) + mostOf(draft, onSite, step, -1)),
    cost: grid.pricePerKwh,
    co2Kg,
    steering: TIE_BREAK,
  });
  const thermalKw = addPower(draft, {
    upper: thermalPricePerKwh === undefined ? 0 : limited((step) => mostOf(draft, thermalDraws, step, 1)),
    cost: thermalPricePerKwh,
    co2Kg,
    steering: TIE_BREAK,
  });
  draft.bus.push([plainKw, 1], [thermalKw, 1]);

  const importsAt = (step: number): number[] => [plainKw[step], thermalKw[step]];
  for (let step = 0; step < window.steps; step++) {
    if (thermalKw[step] !== NONE) program.row(0, Infinity, [...termsAt(thermalDraws, step), [thermalKw[step], -1]]);
    limitSum(draft, importsAt(step), at(importLimitKw, step));
    const exportsNow = [...exports].map((columns) => columns[step]);
    const outputs = draft.exporters.map(({ output }) => output);
    // Batteries do not feed the grid, not even by taking over the load from a generator.
    const surplusKw = Math.max(0, mostOf(draft, outputs, step, 1) - at(window.loadKw, step));
    limitSum(draft, exportsNow, Math.min(at(grid.exportLimitKw, step), surplusKw));
    program.exclude(importsAt(step), exportsNow);
  }
  limitExportBySizes(draft, grid);
  addDemandCharge(draft, grid, importsAt);
  return { plainKw, thermalKw };
}

/** The most that flows can give (`sign` 1) or take (-1) in a step. */
function mostOf({ program }: Draft, flows: readonly Flow[], step: number, sign: 1 | -1): number {
  return flows.reduce(
    (sum, [columns, factor]) => sum + Math.max(0, sign * at(factor, step)) * program.upperOf(columns[step]),
    0,
  );
}

const ones = (columns: readonly number[]): Term[] => columns.map((column) => [column, 1]);

/** With a row only where the columns' own bounds do not see to it. */
function limitSum({ program }: Draft, columns: readonly number[], most: number): void {
  const present = columns.filter((column) => column !== NONE);
  for (const column of present) program.upper[column] = Math.min(program.upper[column], most);
  if (present.reduce((sum, column) => sum + program.upper[column], 0) > most)
    program.row(-Infinity, most, ones(present));
}

function limitExportBySizes({ program, window, exporters }: Draft, { exportShares }: Grid): void {
  if (!exportShares) return;
  const allowed = exportShares.map(({ size, share }): Term => [program.column({ within: [[size, share]] }), -1]);
  for (let step = 0; step < window.steps; step++) {
    const exports = exporters.map(({ exportKw }) => exportKw[step]).filter((column) => column !== NONE);
    if (exports.length > 0) program.row(-Infinity, 0, [...ones(exports), ...allowed]);
  }
}

function addDemandCharge(
  { program, window }: Draft,
  { demandCharge }: Grid,
  importsAt: (step: number) => number[],
): void {
  if (!demandCharge) return;
  const { perKw, periodOfStep, reachedKw = [] } = demandCharge;
  const rises: number[] = [];
  for (let step = 0; step < window.steps; step++) {
    const period = at(periodOfStep, step);
    rises[period] ??= program.column({ cost: perKw });
    program.row(-Infinity, reachedKw[period] ?? 0, [...ones(importsAt(step)), [rises[period], -1]]);
  }
}
