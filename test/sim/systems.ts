import fc from 'fast-check';
import { fuelCurveOfEfficiencies, willansLine } from '../../src/components/genset.js';
import { seededRandom } from '../../src/random.js';
import { profileOf } from '../../src/sim/profile.js';
import { anyCar, anyCircuit, anyGrid, buildCar, buildCircuit, buildGrid } from './devices.js';

/** A source whose power is a function of the minute of the year. */
export function source(kwAt, { stepMinutes = 1, scaleByYear = [1], limitKw = Infinity } = {}) {
  const values = Float32Array.from({ length: 525_600 / stepMinutes }, (_, step) => kwAt(step * stepMinutes));
  return { profile: profileOf(values), scaleByYear, limitKw };
}

export const hourOf = (minute) => (minute % 1440) / 60;

export const NO_AGEING = { model: 'none', endOfLifeCapacity: 0.8, lifetimeYears: Infinity, lifetimeCycles: Infinity };

export const battery = (fields) => ({
  ratedKwh: 10,
  chargeKw: 10,
  dischargeKw: 10,
  chargeEfficiency: 1,
  dischargeEfficiency: 1,
  standbyKw: 0,
  minSoc: 0,
  maxSoc: 1,
  initialSoc: undefined,
  temperatureC: 25,
  ageing: NO_AGEING,
  ...fields,
});

export const genset = (fields) => ({
  ratedKw: 4,
  minLoad: 0,
  minRunMinutes: 0,
  fuelCurve: willansLine(0.08, 0.25),
  startLitres: 0,
  costPerLitre: 1,
  costPerHour: 0,
  ...fields,
});

export const system = (fields) => ({
  stepMinutes: 1,
  years: 1,
  loads: [],
  renewables: [],
  batteries: [],
  gensets: [],
  cycleCharging: undefined,
  reserve: { kw: 0, loadShare: 0, renewableShare: 0 },
  backupSoc: 0,
  criticalLoads: [],
  grid: undefined,
  cars: [],
  circuits: [],
  ...fields,
});

/** Holds a random level for random stretches. Round levels provoke exact ties with ratings and thresholds. */
function steppedLoad(seed, round) {
  const random = seededRandom('load', seed);
  let kw = 0;
  return () => {
    if (random() < 0.08) kw = random() < 0.1 ? 0 : 6 * random() ** 4;
    return round ? Math.round(kw * 4) / 4 : kw * (1 + 0.05 * random());
  };
}

function cloudySun(seed, round) {
  const random = seededRandom('sun', seed);
  let cloud = 1;
  return (minute) => {
    if (random() < 0.05) cloud = random();
    const kw = Math.max(0, Math.sin(((hourOf(minute) - 6) / 12) * Math.PI)) * cloud;
    return round ? Math.round(kw * 4) / 4 : kw;
  };
}

const pick = fc.constantFrom;

const anyBattery = fc
  .record({
    ratedKwh: pick(0.5, 4, 10, 60),
    chargeKw: pick(0.5, 2, 10),
    dischargeKw: pick(0.5, 2, 10),
    chargeEfficiency: pick(1, 0.9),
    dischargeEfficiency: pick(1, 0.95),
    standbyKw: pick(0, 0, 0.03),
    minSoc: pick(0, 0.1, 0.4),
    maxSoc: pick(1, 0.9),
    initialSoc: pick(undefined, undefined, 0.5),
    ageing: pick(
      NO_AGEING,
      { ...NO_AGEING, model: 'lfp' },
      { ...NO_AGEING, model: 'lfp', endOfLifeCapacity: 0.95 },
      { ...NO_AGEING, model: 'lead-acid', lifetimeCycles: 200 },
    ),
  })
  .map(battery);

const bentCurve = fuelCurveOfEfficiencies(
  [
    [0.25, 0.18],
    [0.5, 0.27],
    [0.75, 0.32],
    [1, 0.3],
  ],
  10,
);

const anyGenset = fc
  .record({
    ratedKw: pick(0.5, 1, 2, 3.3, 8),
    minLoad: pick(0, 0.25, 0.5, 1),
    minRunMinutes: pick(0, 15, 100),
    fuelCurve: pick(willansLine(0.08, 0.25), willansLine(0, 0.35), bentCurve),
    startLitres: pick(0, 0.01),
    costPerHour: pick(0, 0.1),
  })
  .map(genset);

/** Small systems of every kind, run for two years. */
export const anySystem = fc.record({
  seed: fc.nat(1000),
  round: fc.boolean(),
  stepMinutes: pick(3, 5, 10, 15, 15, 30, 60),
  kwps: fc.array(pick(1, 4, 12), { maxLength: 2 }),
  limitKw: pick(Infinity, Infinity, 2),
  growth: pick(1, 1.1),
  batteries: fc.oneof(
    anyBattery.map((one) => [one]),
    fc.array(anyBattery, { maxLength: 3 }),
  ),
  gensets: fc.array(anyGenset, { maxLength: 3 }),
  cycleCharging: fc.option(
    fc.record({ startSoc: pick(undefined, 0, 0.5), stopSoc: pick(undefined, 0.5, 1), bandMinLoad: pick(0, 0.75, 1) }),
    { nil: undefined, freq: 2 },
  ),
  reserve: pick(
    { kw: 0, loadShare: 0, renewableShare: 0 },
    { kw: 0, loadShare: 0, renewableShare: 0 },
    { kw: 0.5, loadShare: 0, renewableShare: 0 },
    { kw: 0, loadShare: 0.1, renewableShare: 0.5 },
  ),
});

/** The same with a grid, cars, heat and cold. */
export const anyWiderSystem = fc
  .tuple(
    anySystem,
    fc.record({
      backupSoc: pick(0, 0, 0.5),
      critical: pick(false, false, true),
      grid: fc.option(anyGrid, { nil: undefined, freq: 4 }),
      cars: fc.array(anyCar, { maxLength: 2 }),
      circuits: fc.array(anyCircuit, { maxLength: 2 }),
    }),
  )
  .map(([electric, rest]) => ({ ...electric, ...rest }));

const asBurner = (unit) => ({ ...unit, share: unit.share <= 0 ? unit.share : 0, powerLed: false, usesSurplus: false });

/** Those that the two narrower shortcuts take: one battery, no reserve, and only boilers and heat-led engines. */
export const anySimpleSystem = fc.tuple(anyWiderSystem, anyBattery).map(([fields, one]) => ({
  ...fields,
  batteries: [one],
  reserve: { kw: 0, loadShare: 0, renewableShare: 0 },
  cars: [],
  circuits: fields.circuits.map(({ base, peak, ...rest }) => ({
    ...rest,
    base: base.map(asBurner),
    peak: peak.map(asBurner),
  })),
}));

export function buildSystem({
  seed,
  round,
  kwps,
  limitKw,
  growth,
  critical,
  grid,
  cars = [],
  circuits = [],
  ...fields
}) {
  const { stepMinutes } = fields;
  const criticalLoads = critical
    ? [source((minute) => (hourOf(minute) > 18 ? 0.75 : 0.25), { stepMinutes, scaleByYear: [1, 1] })]
    : [];
  return system({
    ...fields,
    years: 2,
    loads: [source(steppedLoad(seed, round), { stepMinutes, scaleByYear: [1, growth] }), ...criticalLoads],
    criticalLoads,
    renewables: kwps.map((kwp, index) =>
      source(cloudySun(seed + index, round), { stepMinutes, scaleByYear: [kwp, kwp * 0.99], limitKw }),
    ),
    grid: grid && buildGrid(grid, seed, stepMinutes),
    cars: cars.map((car, index) => buildCar(car, seed + index, stepMinutes)),
    circuits: circuits.map((circuit, index) => buildCircuit(circuit, seed + index, stepMinutes)),
  });
}
