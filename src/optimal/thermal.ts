// The supply of heat, or of cold.
import { addExport } from './connection.js';
import {
  absent,
  addBalance,
  addLevels,
  addPower,
  addUnmet,
  mapSeries,
  TIE_BREAK,
  type Draft,
  type Flow,
} from './draft.js';
import { at, type Columns } from './program.js';
import type { Circuit, Converter, Flows, ThermalStore } from './window.js';

type Added = Flows<Columns>['circuits'][number];

export function addCircuit(draft: Draft, circuit: Circuit): Added {
  const flows: Flow[] = [];
  const unmetKw = addUnmet(draft, circuit.name, circuit.demandKw);
  const collectors = circuit.collectors.map(({ size, kwPerUnit, costPerKwh }) => ({
    outputKw: addPower(draft, { within: [[size, kwPerUnit]], cost: costPerKwh }),
  }));
  const units = circuit.units.map((unit) => addConverter(draft, unit, flows));
  const stores = circuit.stores.map((store) => addStore(draft, store, flows));
  const flexibleDemands = (circuit.flexibleDemands ?? []).map((add) => add(draft.program, draft.window));
  flows.push(
    [unmetKw, 1],
    ...collectors.map(({ outputKw }): Flow => [outputKw, 1]),
    ...flexibleDemands.map(({ drawKw }): Flow => [drawKw, -1]),
  );
  addBalance(draft, flows, circuit.demandKw);
  return { unmetKw, collectors, units, stores, flexibleDemands };
}

function addConverter(draft: Draft, unit: Converter, flows: Flow[]): Added['units'][number] {
  const { program } = draft;
  const { size, kwPerUnit, electricShares, minLoad } = unit;
  const outputKw = addPower(draft, {
    within: [[size, kwPerUnit]],
    cost: unit.costPerKwh,
    co2Kg: unit.co2KgPerKwh,
    steering: TIE_BREAK,
  });
  if (typeof size === 'number')
    for (const output of outputKw) program.offOrAtLeast(output, minLoad * program.upperOf(output));
  flows.push([outputKw, 1]);
  if (unit.dumps) {
    const dumpedKw = addPower(draft, { steering: TIE_BREAK });
    dumpedKw.forEach((dumped, step) =>
      program.row(-Infinity, 0, [
        [dumped, 1],
        [outputKw[step], -1],
      ]),
    );
    flows.push([dumpedKw, -1]);
  }
  const generated: Flow = [outputKw, mapSeries(electricShares, (share) => -share)];
  draft.bus.push(generated);
  if (at(electricShares, 0) > 0) draft.thermalDraws.push([outputKw, electricShares]);
  return { outputKw, exportKw: at(electricShares, 0) < 0 ? addExport(draft, unit, generated) : absent(draft) };
}

function addStore(draft: Draft, store: ThermalStore, flows: Flow[]): Added['stores'][number] {
  const { stepHours } = draft.window;
  const { after, before } = addLevels(draft, store, { within: [[store.kwh, 1]] });
  const keptShare = (1 - store.lossPerHour) ** stepHours;
  flows.push([before, keptShare / stepHours], [after, -1 / stepHours]);
  if (store.costPerKwh) {
    addPower(draft, { cost: store.costPerKwh }).forEach((drawn, step) =>
      draft.program.row(0, Infinity, [
        [drawn, stepHours],
        [before[step], -keptShare],
        [after[step], 1],
      ]),
    );
  }
  return { levelKwh: after };
}
