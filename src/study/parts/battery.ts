import type { BatterySpec } from '../../components/battery.js';
import type { Battery } from '../../scenario/components/battery.js';
import { meanOf } from '../sums.js';
import type { Assembly, Behaviour } from './part.js';

export function addBattery(battery: Battery, assembly: Assembly): Behaviour {
  const index = assembly.batteries.push(specOf(battery, assembly)) - 1;
  return {
    useIn: (year) => ({ outputKwh: year.batteries[index].dischargedKwh }),
    life: ({ batteryLives }) => batteryLives[index],
    inverter: battery.inverter,
    describe(years) {
      const totals = years.map((year) => year.batteries[index]);
      return {
        chargedKwh: meanOf(totals, (year) => year.chargedKwh),
        cycles: meanOf(totals, (year) => year.chargedKwh + year.dischargedKwh) / (2 * battery.kwh),
        capacityShareByYear: totals.map((year) => year.capacityShare),
      };
    },
    columns({ batteries }) {
      const { flowKw, soc } = batteries[index];
      return { chargeKw: flowKw.map((kw) => Math.max(0, -kw)), dischargeKw: flowKw.map((kw) => Math.max(0, kw)), soc };
    },
  };
}

function specOf(battery: Battery, { workshop }: Assembly): BatterySpec {
  const { kwh, inverter, temperatureC } = battery;
  const inverterKw = inverter?.kw ?? Infinity;
  const inverterEfficiency = inverter?.efficiency ?? 1;
  return {
    ratedKwh: kwh,
    chargeKw: Math.min(battery.chargeCRate * kwh, inverterKw),
    dischargeKw: Math.min(battery.dischargeCRate * kwh, inverterKw),
    chargeEfficiency: battery.chargeEfficiency * inverterEfficiency,
    dischargeEfficiency: battery.dischargeEfficiency * inverterEfficiency,
    standbyKw: inverter && inverter.kw > 0 ? inverter.standbyW / 1000 : 0,
    minSoc: battery.minSoc,
    maxSoc: battery.maxSoc,
    initialSoc: battery.initialSoc,
    // A model that has no default for these does not read them.
    temperatureC: temperatureC === 'ambient' ? workshop.climate.hourlyTemperatureC : (temperatureC ?? NaN),
    ageing: {
      model: battery.ageing,
      endOfLifeCapacity: battery.endOfLifeCapacity ?? NaN,
      lifetimeYears: battery.lifetimeYears ?? Infinity,
      lifetimeCycles: battery.lifetimeCycles ?? Infinity,
    },
  };
}
