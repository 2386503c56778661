// Boilers, CHP units and heating rods: all have a constant efficiency.
import type { Boiler } from '../../scenario/components/boiler.js';
import type { Chp } from '../../scenario/components/chp.js';
import type { Heater } from '../../scenario/components/heater.js';
import { meanOf, sumOf } from '../sums.js';
import { addConverter, circuitIndex, fuelTermsOf } from './converter.js';
import type { Assembly, Behaviour } from './part.js';

export function addBoiler({ kw, efficiency, fuel, blocked }: Boiler, assembly: Assembly): Behaviour {
  const unit = addConverter(assembly, 'heat', {
    ratedKw: kw,
    electricShares: Float32Array.of(0),
    isBase: true,
    blocked,
  });
  return {
    ...unit,
    fuel: fuelTermsOf(fuel),
    fuelPerHeat: 1 / efficiency,
    useIn: (year) => ({
      outputKwh: unit.totalsIn(year).outputKwh,
      fuelAmount: unit.totalsIn(year).outputKwh / efficiency,
    }),
  };
}

export function addHeater({ kw, efficiency, useSurplus, blocked }: Heater, assembly: Assembly): Behaviour {
  return addConverter(assembly, 'heat', {
    ratedKw: kw,
    electricShares: Float32Array.of(1 / efficiency),
    // It keeps the store warm only if nothing else does.
    isBase: assembly.circuits[circuitIndex(assembly, 'heat')].units.length === 0,
    usesSurplus: useSurplus,
    blocked,
  });
}

export function addChp(chp: Chp, assembly: Assembly): Behaviour {
  const { kw, electricEfficiency, thermalEfficiency, minLoad, minRunMinutes, blocked } = chp;
  const powerPerHeat = electricEfficiency / thermalEfficiency;
  const unit = addConverter(assembly, 'heat', {
    ...{ minLoad, minRunMinutes, blocked },
    ratedKw: kw / powerPerHeat,
    electricShares: Float32Array.of(-powerPerHeat),
    isBase: true,
    powerLed: chp.control === 'power-led',
    dumps: chp.dumpsHeat,
  });
  return {
    fuel: fuelTermsOf(chp.fuel),
    fuelPerHeat: 1 / thermalEfficiency,
    // Its cost is split by the energy of its two products.
    thermalShare: 1 / (1 + powerPerHeat),
    useIn(year) {
      const { outputKwh: heatKwh, electricKwh, runHours } = unit.totalsIn(year);
      const allKwh = sumOf(
        year.circuits.flatMap(({ units }) => units),
        (other) => Math.min(0, other.electricKwh),
      );
      const share = allKwh < 0 ? electricKwh / allKwh : 0;
      return {
        outputKwh: Math.abs(electricKwh),
        runHours,
        fuelAmount: heatKwh / thermalEfficiency,
        exportKwh: share * year.chpExportKwh,
        curtailedKwh: share * year.chpDumpedKwh,
      };
    },
    describe: (years) => ({
      heatKwh: meanOf(years, (year) => unit.totalsIn(year).outputKwh),
      starts: meanOf(years, (year) => unit.totalsIn(year).starts),
    }),
    columns(recording) {
      const { heatKw, electricityKw } = unit.columns(recording);
      return { outputKw: electricityKw.map(Math.abs), heatKw };
    },
  };
}
