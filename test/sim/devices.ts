// Random grids, cars and thermal circuits for the property tests.
import fc from 'fast-check';
import { seededRandom } from '../../src/random.js';
import { always, scheduleOf } from '../../src/sim/schedule.js';

const pick = fc.constantFrom;

/** Holds each drawn value for a random time of some hours on average. */
function randomSchedule(name, seed, stepMinutes, meanHours, draw) {
  const random = seededRandom(name, seed);
  let value = draw(random);
  const next = () => (random() < stepMinutes / 60 / meanHours ? (value = draw(random, value)) : value);
  return scheduleOf(Float32Array.from({ length: 525_600 / stepMinutes }, next));
}

export const anyGrid = fc.record({
  states: pick([1], [1, 1, 0], [3], [0, 1, 2, 3]),
  importLimitKw: pick(Infinity, Infinity, 2),
  exportLimitKw: pick(Infinity, 1, 0),
  peakLimitKw: pick(Infinity, 1),
  gridChargeSoc: pick(1, 0.7),
  intervalMinutes: pick(undefined, 15, 60),
  ownPowerFirst: pick(undefined, 'appliances', 'thermal'),
});

export function buildGrid({ states, intervalMinutes: wanted, ownPowerFirst, ...fields }, seed, stepMinutes) {
  const intervalMinutes = wanted % stepMinutes === 0 ? wanted : 60;
  const random = seededRandom('prices', seed);
  const series = () => Float32Array.from({ length: 525_600 / intervalMinutes }, () => random() - 0.1);
  return {
    ...fields,
    states: randomSchedule('grid', seed, stepMinutes, 5, (random) => states[Math.floor(random() * states.length)]),
    metering: wanted && {
      intervalMinutes,
      pricesPerKwh: series(),
      marketPricesPerKwh: series(),
      co2KgPerKwh: series(),
      demandIntervals: 1,
      ownPowerFirst,
    },
  };
}

export const anyCar = fc.record({
  capacityKwh: pick(8, 40),
  chargerKw: pick(2, 11),
  sureKw: pick(2, 2, 1.3),
  minChargerKw: pick(0, 1.5),
  efficiency: pick(1, 0.9),
  charging: pick('immediate', 'surplus', 'cheap'),
});

export function buildCar({ charging, ...fields }, seed, stepMinutes) {
  const cheap = () => randomSchedule('cheap', seed, stepMinutes, 3, (random) => Number(random() < 0.3));
  return {
    ...fields,
    usesSurplus: charging === 'surplus',
    blocked: randomSchedule('blocked', seed, stepMinutes, 6, (random) => Number(random() < 0.1)),
    whereabouts: randomSchedule('trips', seed, stepMinutes, 10, (random, before) =>
      before < 0 ? 1 + Math.round(8 * random()) : -6,
    ),
    chargeTimes: charging === 'cheap' ? cheap() : always(Number(charging === 'immediate')),
  };
}

const unit = (fields) =>
  fc.record({
    ratedKw: pick(2, 5),
    minLoad: pick(0),
    minRunMinutes: pick(0),
    blocked: pick(false, false, true),
    ...fields,
  });

const anyBaseUnit = fc.oneof(
  unit({
    share: pick(-0.25),
    minLoad: pick(0.25, 1),
    minRunMinutes: pick(0, 45),
    powerLed: fc.boolean(),
    dumps: pick(false, false, true),
  }),
  unit({ share: pick(0) }),
  unit({ share: pick('hourly'), minLoad: pick(0, 0.5), minRunMinutes: pick(0, 20), usesSurplus: fc.boolean() }),
);

export const anyCircuit = fc.record({
  capacityKwh: pick(0, 2, 20),
  lossPerHour: pick(0, 0.01),
  solar: pick(false, false, true),
  base: fc.array(anyBaseUnit, { maxLength: 2 }),
  peak: fc.array(fc.oneof(unit({ share: pick(0) }), unit({ share: pick(1), usesSurplus: fc.boolean() })), {
    maxLength: 2,
  }),
});

export function buildCircuit({ capacityKwh, lossPerHour, solar, base, peak }, seed, stepMinutes) {
  const random = seededRandom('circuit', seed);
  const hourly = (valueAt) => Float32Array.from({ length: 8760 }, (_, hour) => valueAt(hour % 24));
  const converter = ({ share, blocked, ...fields }, isBase) => ({
    powerLed: false,
    dumps: false,
    usesSurplus: false,
    ...fields,
    isBase,
    capacityShares: share === 'hourly' ? hourly(() => 0.7 + 0.5 * random()) : Float32Array.of(1),
    electricShares: share === 'hourly' ? hourly(() => 0.2 + 0.3 * random()) : Float32Array.of(share),
    blocked: blocked ? randomSchedule('blocked', seed, stepMinutes, 3, (random) => Number(random() < 0.2)) : always(0),
  });
  const schedule = randomSchedule('heat', seed, stepMinutes, 1.5, (random) => Math.round(24 * random() ** 3) / 4);
  return {
    demands: [{ schedule, scaleByYear: [1, 1.05] }],
    solarKw: solar ? hourly((hour) => (hour > 9 && hour < 16 ? 4 * random() : 0)) : new Float32Array(0),
    units: [...base.map((unit) => converter(unit, true)), ...peak.map((unit) => converter(unit, false))],
    store: { capacityKwh, startKwh: 0.25 * capacityKwh, stopKwh: 0.75 * capacityKwh, lossPerHour },
  };
}
