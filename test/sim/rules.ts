// What must hold in every step, checked with plain comparisons because there are millions of steps.

/** The recording holds 32-bit floats. */
const NEAR = 2e-5;

/** The first rule that a step breaks. */
export function brokenRule(system, recording, renewableKw, step) {
  for (const [index, spec] of system.circuits.entries()) {
    const broken = brokenThermalRule(system, spec, recording.circuits[index], step);
    if (broken) return broken;
  }
  return brokenElectricRule(system, recording, renewableKw, step);
}

function brokenElectricRule(system, recording, renewableKw, step) {
  const { loadKw, unmetKw, curtailedKw, standbyKw, gridKw, batteries, gensets, cars, circuits } = recording;
  const exchangeKw = gridKw?.[step] ?? 0;
  if (gridKw && (exchangeKw > system.grid.importLimitKw + NEAR || -exchangeKw > system.grid.exportLimitKw + NEAR))
    return 'grid limits';
  let suppliedKw = renewableKw[step] - curtailedKw[step] + exchangeKw;
  for (const [index, { ratedKw, minLoad }] of system.gensets.entries()) {
    const kw = gensets[index].outputKw[step];
    if (kw > ratedKw + NEAR || (kw !== 0 && kw < minLoad * ratedKw - NEAR)) return 'genset limits';
    if (unmetKw[step] > 0 && kw < ratedKw - NEAR) return 'load shed while a genset could give more';
    suppliedKw += kw;
  }
  for (const [index, spec] of system.batteries.entries()) {
    const broken = brokenBatteryRule(system, spec, batteries[index], step);
    if (broken) return broken;
    suppliedKw += batteries[index].flowKw[step];
  }
  for (const [index, { chargerKw, capacityKwh }] of system.cars.entries()) {
    const { chargeKw, levelKwh } = cars[index];
    if (chargeKw[step] > chargerKw + NEAR || levelKwh[step] > capacityKwh + NEAR || levelKwh[step] < 0)
      return 'car limits';
    suppliedKw -= chargeKw[step];
  }
  for (const { units = [] } of circuits) for (const { electricKw } of units) suppliedKw -= electricKw?.[step] ?? 0;
  if (Math.abs(suppliedKw - (loadKw[step] - unmetKw[step]) - (standbyKw?.[step] ?? 0)) > NEAR)
    return 'electric balance';
  if (unmetKw[step] > loadKw[step] + NEAR) return 'more unmet than asked for';
  return unmetKw[step] > 0 && (curtailedKw[step] > 0 || exchangeKw < 0)
    ? 'load shed while there is a surplus'
    : undefined;
}

function brokenBatteryRule(system, spec, { flowKw: flowsKw, soc }, step) {
  const flowKw = flowsKw[step];
  if (soc[step] < spec.minSoc - NEAR || soc[step] > spec.maxSoc + NEAR) return 'state of charge';
  if (flowKw > spec.dischargeKw + NEAR || -flowKw > spec.chargeKw + NEAR) return 'battery power';
  const drawnKwh =
    (flowKw * (flowKw > 0 ? 1 / spec.dischargeEfficiency : spec.chargeEfficiency) * system.stepMinutes) / 60;
  const keepsCapacity = spec.ageing.model === 'none' && step > 0;
  return keepsCapacity && Math.abs(soc[step - 1] - soc[step] - drawnKwh / spec.ratedKwh) > NEAR
    ? 'battery balance'
    : undefined;
}

function brokenThermalRule(system, spec, { demandKw, unmetKw, solarKw, lostKw, levelKwh, units = [] }, step) {
  if (levelKwh[step] < 0 || levelKwh[step] > spec.store.capacityKwh + NEAR) return 'store level';
  let inflowKw = solarKw[step] - lostKw[step] - demandKw[step] + unmetKw[step];
  for (const [index, { ratedKw, capacityShares, minLoad, usesSurplus }] of spec.units.entries()) {
    const mostKw = ratedKw * capacityShares[Math.floor((step * system.stepMinutes) / 60) % capacityShares.length];
    const kw = units[index].outputKw[step];
    if (kw > mostKw + NEAR || (kw !== 0 && !usesSurplus && kw < minLoad * mostKw - NEAR)) return 'unit limits';
    inflowKw += kw;
  }
  const mayLose = spec.store.lossPerHour > 0 || spec.units.some((unit) => unit.dumps);
  if (!mayLose && lostKw[step] > NEAR) return 'heat dumped';
  const gainKwh = step > 0 ? levelKwh[step] - levelKwh[step - 1] : undefined;
  return Math.abs(gainKwh - (inflowKw * system.stepMinutes) / 60) > NEAR ? 'thermal balance' : undefined;
}
