// Generators and stores at the electric bus.
import { addExport } from './connection.js';
import { addBalance, addLack, addLevels, addPower, keepAtLeast, mapSeries, TIE_BREAK, type Draft } from './draft.js';
import { largest, NONE, type Columns, type ColumnTerms } from './program.js';
import type { Battery, Car, Flows, Genset, Renewable } from './window.js';

type Added<Kind extends 'renewables' | 'batteries' | 'cars' | 'gensets'> = Flows<Columns>[Kind][number];

export function addRenewable(draft: Draft, source: Renewable): Added<'renewables'> {
  const { size, kwPerUnit, limitKw, costPerKwh } = source;
  const outputKw = addPower(draft, { upper: limitKw, within: [[size, kwPerUnit]], cost: costPerKwh });
  draft.bus.push([outputKw, 1]);
  return { outputKw, exportKw: addExport(draft, source, [outputKw, 1]) };
}

export function addBattery(draft: Draft, battery: Battery): Added<'batteries'> {
  const { kwh, inverterKw = Infinity, chargeEfficiency, dischargeEfficiency, reserveShare } = battery;
  const { stepHours } = draft.window;
  const limits = (cRate: number): ColumnTerms => ({
    within: [
      [kwh, cRate],
      [inverterKw, 1],
    ],
    steering: TIE_BREAK,
  });
  // No step can move more than the whole store, which also keeps the bounds finite.
  const wholeCRate = battery.usableShare / stepHours;
  const chargeKw = addPower(draft, limits(Math.min(battery.chargeCRate, wholeCRate / chargeEfficiency)));
  const dischargeKw = addPower(draft, {
    ...limits(Math.min(battery.dischargeCRate, wholeCRate * dischargeEfficiency)),
    cost: battery.costPerKwh,
  });
  const { after, before } = addLevels(draft, battery, { within: [[kwh, battery.usableShare]] });
  addBalance(
    draft,
    [
      [before, 1],
      [after, -1],
      [chargeKw, stepHours * chargeEfficiency],
      [dischargeKw, -stepHours / dischargeEfficiency],
    ],
    0,
  );
  if (reserveShare !== undefined)
    keepAtLeast(
      draft,
      'reserve',
      after,
      mapSeries(reserveShare, (share) => share * largest(kwh)),
    );
  chargeKw.forEach((charge, step) => draft.program.exclude([charge], [dischargeKw[step]]));
  draft.bus.push([chargeKw, -1], [dischargeKw, 1]);
  return { chargeKw, dischargeKw, levelKwh: after };
}

export function addCar(draft: Draft, car: Car): Added<'cars'> {
  const chargeKw = addPower(draft, { upper: car.chargerKw, steering: TIE_BREAK });
  const { after, before } = addLevels(draft, car, { upper: car.capacityKwh });
  // What a trip lacks is counted at the charger, or it would be cheaper to strand the car than to shed a load.
  const missingKwh = addLack(draft, 'trip', car.tripKwh, 1 / car.efficiency);
  addBalance(
    draft,
    [
      [before, 1],
      [after, -1],
      [chargeKw, draft.window.stepHours * car.efficiency],
      [missingKwh, 1],
    ],
    car.tripKwh,
  );
  keepAtLeast(draft, 'departure level', before, car.targetKwh);
  draft.bus.push([chargeKw, -1]);
  return { chargeKw, levelKwh: after };
}

export function addGenset(draft: Draft, genset: Genset): Added<'gensets'> {
  const { program } = draft;
  const { kw, minLoad, costPerKwHour, co2KgPerKwHour = 0 } = genset;
  const runningKw = addPower(draft, {
    within: [[kw, 1]],
    cost: costPerKwHour,
    co2Kg: co2KgPerKwHour,
    steering: TIE_BREAK,
  });
  const outputKw = addPower(draft, { upper: largest(kw), cost: genset.costPerKwh, co2Kg: genset.co2KgPerKwh });
  const commits = typeof kw === 'number';
  const dumpedKw = addPower(draft, { upper: commits ? minLoad * kw : 0, steering: TIE_BREAK });
  runningKw.forEach((running, step) => {
    program.row(-Infinity, 0, [
      [outputKw[step], 1],
      [running, -1],
    ]);
    if (commits && (minLoad > 0 || costPerKwHour > 0 || co2KgPerKwHour > 0)) program.offOrAtLeast(running, kw);
    if (dumpedKw[step] === NONE) return;
    program.row(0, Infinity, [
      [outputKw[step], 1],
      [running, -minLoad],
    ]);
    program.row(-Infinity, 0, [
      [dumpedKw[step], 1],
      [running, -minLoad],
    ]);
  });
  draft.bus.push([outputKw, 1], [dumpedKw, -1]);
  return { outputKw, runningKw, dumpedKw };
}
