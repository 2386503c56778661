// Every default of a component, with its origin. Prices are euros of 2025.
import type { AgeingSpec } from '../components/battery-health.js';
import type { PvArray } from '../components/pv.js';
import type { Path } from './paths.js';
import type { WrittenBattery, WrittenComponent, WrittenGenset, WrittenPv } from './schema-components.js';
import type { Cost, GensetCost } from './schema-cost.js';

/** Converts a default price into the scenario's currency. The path names the key that it stands in for. */
export type FromEuros = (euros: number, path: Path) => number;

type Filled<Written, Keys extends keyof Written> = Omit<Written, Keys> & { [Key in Keys]-?: NonNullable<Written[Key]> };
type PartKeys = 'cost' | 'co2KgPerUnit';

type PvBase = Filled<WrittenPv, PartKeys | 'lifetimeYears' | 'degradationPerYear'>;
export type ModelledPv = Filled<PvBase, 'technology' | 'albedo' | 'losses' | 'inverterEfficiency'> & {
  profile?: undefined;
};
export type Pv = ModelledPv | Filled<PvBase, 'profile'>;

export type BatteryInverter = Required<NonNullable<WrittenBattery['inverter']>>;
export type Battery = Filled<
  Omit<WrittenBattery, 'inverter' | 'cRate'>,
  | PartKeys
  | 'chargeCRate'
  | 'dischargeCRate'
  | 'chargeEfficiency'
  | 'dischargeEfficiency'
  | 'minSoc'
  | 'maxSoc'
  | 'ageing'
> & { inverter?: BatteryInverter };

type FuelBase = Filled<NonNullable<WrittenGenset['fuel']>, 'pricePerLitre' | 'startLitres' | 'co2KgPerLitre'>;
export type Fuel =
  | (Filled<FuelBase, 'idleLitresPerKwHour' | 'litresPerKwh'> & { efficiency?: undefined })
  | Filled<FuelBase, 'efficiency' | 'kwhPerLitre'>;
export type Genset = Filled<Omit<WrittenGenset, 'fuel'>, PartKeys | 'minLoad' | 'minRunMinutes' | 'lifetimeHours'> & {
  fuel: Fuel;
};

export type Component = Pv | Battery | Genset;

export function withDefaults(component: WrittenComponent, fromEuros: FromEuros): Component {
  switch (component.type) {
    case 'pv':
      return pvWithDefaults(component, fromEuros);
    case 'battery':
      return batteryWithDefaults(component, fromEuros);
    case 'genset':
      return gensetWithDefaults(component, fromEuros);
  }
}

function defaultCost(
  perUnitEuros: number,
  omPerUnitYearEuros: number,
  fromEuros: FromEuros,
  path: Path = ['cost'],
): Cost {
  const [perUnit, omPerUnitYear] = [fromEuros(perUnitEuros, path), fromEuros(omPerUnitYearEuros, path)];
  return { fixed: 0, perUnit, omPerYear: 0, omPerUnitYear, replacementShare: 1 };
}

function pvWithDefaults(pv: WrittenPv, fromEuros: FromEuros): Pv {
  const base = {
    ...pv,
    // Price, upkeep and life as in the Ouessant example of Microgrids.py 0.3.1.
    cost: pv.cost ?? defaultCost(1200, 20, fromEuros),
    lifetimeYears: pv.lifetimeYears ?? 25,
    // Our assumptions. A measured profile is used as it is, so it fades only on request.
    co2KgPerUnit: pv.co2KgPerUnit ?? 1000,
    degradationPerYear: pv.degradationPerYear ?? (pv.profile ? 0 : 0.005),
  };
  if (pv.profile) return { ...base, profile: pv.profile };
  return {
    ...base,
    profile: undefined,
    // Our assumptions. The losses are soiling, mismatch and wiring; reflection and heat are modelled.
    technology: pv.technology ?? 'crystalline',
    albedo: pv.albedo ?? 0.2,
    losses: pv.losses ?? 0.06,
    inverterEfficiency: pv.inverterEfficiency ?? 0.96,
  };
}

/** Our assumption: facing the equator, tilted by the latitude, but enough for rain to clean it and at most 40°. */
export function pvArrayAt(latitude: number, pv: ModelledPv): PvArray {
  const tiltDeg = pv.tiltDeg ?? Math.min(40, Math.max(10, Math.round(Math.abs(latitude))));
  const azimuthDeg = pv.azimuthDeg ?? (latitude >= 0 ? 180 : 0);
  return { technology: pv.technology, tiltDeg, azimuthDeg, albedo: pv.albedo, losses: pv.losses };
}

// Lithium limits and efficiency: the household study's battery. All else, and all of lead-acid: our assumptions.
const LITHIUM = {
  cRate: 1,
  minSoc: 0.1,
  maxSoc: 0.9,
  efficiency: 0.95,
  bareEfficiency: 0.98,
  euros: 450,
  bareEuros: 300,
  co2Kg: 100,
};
const LEAD_ACID = {
  cRate: 0.25,
  minSoc: 0.4,
  maxSoc: 1,
  efficiency: 0.89,
  bareEfficiency: 0.92,
  euros: 250,
  bareEuros: 180,
  co2Kg: 60,
};

function batteryWithDefaults({ cRate, inverter, ...battery }: WrittenBattery, fromEuros: FromEuros): Battery {
  const ageing = battery.ageing ?? 'lfp';
  const typical = ageing === 'lead-acid' ? LEAD_ACID : LITHIUM;
  const efficiency = inverter ? typical.bareEfficiency : typical.efficiency;
  return {
    ...ageingDefaults(ageing, battery),
    ...battery,
    ageing,
    chargeCRate: battery.chargeCRate ?? cRate ?? typical.cRate,
    dischargeCRate: battery.dischargeCRate ?? cRate ?? typical.cRate,
    chargeEfficiency: battery.chargeEfficiency ?? efficiency,
    dischargeEfficiency: battery.dischargeEfficiency ?? efficiency,
    minSoc: battery.minSoc ?? typical.minSoc,
    maxSoc: battery.maxSoc ?? typical.maxSoc,
    cost: battery.cost ?? defaultCost(inverter ? typical.bareEuros : typical.euros, 5, fromEuros),
    co2KgPerUnit: battery.co2KgPerUnit ?? typical.co2Kg,
    inverter: inverter && {
      kw: inverter.kw,
      // Our assumptions.
      efficiency: inverter.efficiency ?? 0.97,
      standbyW: inverter.standbyW ?? 0,
      cost: inverter.cost ?? defaultCost(300, 0, fromEuros, ['inverter', 'cost']),
      lifetimeYears: inverter.lifetimeYears ?? 15,
      co2KgPerUnit: inverter.co2KgPerUnit ?? 40,
    },
  };
}

/** Worn out at 80 %, as in the household study. The temperature and the lives are our assumptions. */
function ageingDefaults(
  ageing: AgeingSpec['model'],
  battery: Pick<WrittenBattery, 'lifetimeCycles'>,
): Partial<Battery> {
  if (ageing === 'lfp') return { temperatureC: 25, endOfLifeCapacity: 0.8 };
  if (ageing === 'lead-acid') return { endOfLifeCapacity: 0.8, lifetimeYears: 10, lifetimeCycles: 1000 };
  return battery.lifetimeCycles === undefined ? { lifetimeYears: 15 } : {};
}

export function gensetWithDefaults(genset: WrittenGenset, fromEuros: FromEuros): Genset {
  // Price, upkeep and life as in the Ouessant example of Microgrids.py 0.3.1.
  const cost: GensetCost = genset.cost ?? {
    ...defaultCost(400, 0, fromEuros),
    omPerUnitHour: fromEuros(0.02, ['cost']),
  };
  return {
    ...genset,
    cost,
    lifetimeHours: genset.lifetimeHours ?? 15_000,
    // Our assumptions.
    minLoad: genset.minLoad ?? 0.3,
    minRunMinutes: genset.minRunMinutes ?? 15,
    co2KgPerUnit: genset.co2KgPerUnit ?? 100,
    fuel: fuelWithDefaults(genset.fuel ?? {}, fromEuros),
  };
}

function fuelWithDefaults(fuel: NonNullable<WrittenGenset['fuel']>, fromEuros: FromEuros): Fuel {
  const base = {
    ...fuel,
    // Our assumption.
    pricePerLitre: fuel.pricePerLitre ?? fromEuros(1.2, ['fuel', 'pricePerLitre']),
    startLitres: fuel.startLitres ?? 0,
    // 2.7 kg burnt (PGMcpp), and 10.7 % upstream (oil in the household study); both quoted second-hand.
    co2KgPerLitre: fuel.co2KgPerLitre ?? 2.99,
  };
  // Our assumption for the lower heating value of diesel.
  if (fuel.efficiency) return { ...base, efficiency: fuel.efficiency, kwhPerLitre: fuel.kwhPerLitre ?? 10 };
  // Rounded from lines through Cummins data sheets for 16 and 20 kW: 0.075 to 0.094, and 0.22. Small sets use more.
  return {
    ...base,
    efficiency: undefined,
    idleLitresPerKwHour: fuel.idleLitresPerKwHour ?? 0.08,
    litresPerKwh: fuel.litresPerKwh ?? 0.25,
  };
}
