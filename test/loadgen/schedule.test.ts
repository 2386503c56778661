import fc from 'fast-check';
import { expect, test } from 'vitest';
import { buildingSchema, readArchetype, type BuildingType } from '../../src/loadgen/archetypes.js';
import { drawBuilding } from '../../src/loadgen/building.js';
import { meetAnnualEnergy } from '../../src/loadgen/meet-annual-energy.js';
import { Meter, scheduledKwh } from '../../src/loadgen/meter.js';
import { drawSchedule, type Schedule } from '../../src/loadgen/schedule.js';
import { surroundingsOf } from '../../src/loadgen/surroundings.js';
import { calendarOfYear, MINUTES_PER_YEAR } from '../../src/series/calendar.js';

// 2025 starts on a Wednesday and has 261 workdays.
const utc = surroundingsOf(calendarOfYear(2025, 'UTC'));
const berlin = surroundingsOf(calendarOfYear(2025, 'Europe/Berlin'));
const sydney = surroundingsOf(calendarOfYear(2025, 'Australia/Sydney'), -34);

function buildingWith(appliance: object, surroundings = utc, people: object = {}) {
  const data = { sizes: [{ typicalKwh: 1, usage: 1, members: [] }], appliances: { appliance }, ...people };
  return drawBuilding(buildingSchema.parse(data), { size: 0, seed: 'test' }, surroundings);
}

function metered(schedules: Schedule[]) {
  const meter = new Meter();
  for (const schedule of schedules) meter.add(schedule);
  return meter.readKw();
}

function kwOf(...given: Parameters<typeof buildingWith>) {
  const building = buildingWith(...given);
  return metered(building.devices.map((device) => drawSchedule(device, building)));
}

const kwh = (kw: Float32Array) => kw.reduce((sum, value) => sum + value, 0) / 60;
const peak = (kw: Float32Array) => kw.reduce((most, value) => Math.max(most, value));
const dayOf = (kw: Float32Array, day: number) => kw.subarray(day * 1440, (day + 1) * 1440);
const onSpan = (day: Float32Array) => [day.findIndex((kw) => kw > 0), day.findLastIndex((kw) => kw > 0) + 1];

test('count times watts times hours, inside the window and on workdays only', () => {
  const kw = kwOf({ count: 3, watts: 200, use: [{ days: 'workdays', between: ['08:00', '17:00'], hours: 4 }] });
  expect(kwh(kw)).toBeCloseTo(3 * 0.2 * 4 * 261, 3);
  expect(kw.some((value, minute) => value > 0 && (minute % 1440 < 480 || minute % 1440 >= 1020))).toBe(false);
  expect(kwh(dayOf(kw, 3))).toBe(0);
});

test('a programme keeps its shape and never overlaps itself', () => {
  const cycle = [{ minutes: [15, 45], watts: [2000, 200] }];
  const kw = kwOf({ cycle, use: [{ between: ['06:00', '22:00'], times: 3 }] });
  expect(kwh(kw)).toBeCloseTo(365 * 3 * 0.65, 3);
  expect(peak(kw)).toBe(2);
});

test('a thermostat keeps its duty cycle, and standby never stops', () => {
  expect(kwh(kwOf({ watts: 100, spellMinutes: 20, dutyCycle: 0.25 }))).toBeCloseTo(0.1 * 0.25 * 8760, 1);
  expect(new Set(kwOf({ count: 25, watts: 5 }))).toEqual(new Set([0.125]));
});

test('windows follow the wall clock in both hemispheres', () => {
  const timer = { watts: 100, use: [{ between: ['08:00', '09:00'], share: 1 }] };
  const [north, south] = [kwOf(timer, berlin), kwOf(timer, sydney)];
  expect([onSpan(dayOf(north, 10)), onSpan(dayOf(south, 190))]).toEqual([
    [480, 540],
    [480, 540],
  ]);
  expect([onSpan(dayOf(north, 190)), onSpan(dayOf(south, 10))]).toEqual([
    [420, 480],
    [420, 480],
  ]);
});

test('neither a clock change nor the turn of the year leaves a gap or an overlap', () => {
  for (const place of [berlin, sydney]) {
    for (const between of [
      ['00:00', '24:00'],
      ['18:00', '18:00'],
      ['02:30', '02:30'],
    ]) {
      expect(new Set(kwOf({ watts: 500, use: [{ between, share: 1 }] }, place))).toEqual(new Set([0.5]));
    }
  }
});

test('winter is in January in the north, in July in the south, and nowhere on the equator', () => {
  const heater = { watts: 1000, winterSwing: 0.5, use: [{ hours: 4 }] };
  const januaryAndJuly = (latitude: number) => {
    const kw = kwOf(heater, surroundingsOf(calendarOfYear(2025, 'UTC'), latitude));
    return [10, 192].map((day) => Number(kwh(dayOf(kw, day)).toFixed(2)));
  };
  expect([50, -50, 0].map(januaryAndJuly)).toEqual([
    [6, 2],
    [2, 6],
    [4, 4],
  ]);
});

test('a lamp burns while it is dark and somebody is at home and awake', () => {
  const ghiWm2 = Float32Array.from({ length: MINUTES_PER_YEAR }, (_, minute) =>
    minute % 1440 >= 480 && minute % 1440 < 960 ? 200 : 0,
  );
  const outings = [{ chance: 1, leaves: ['18:00', '18:01'], hours: [2, 2] }];
  const day = { rises: ['06:00', '06:01'], sleeps: ['01:00', '01:01'], outings };
  const kw = kwOf(
    { watts: 1000, usedBy: 'anyone', darkBelowWm2: 100, use: [{ share: 1 }] },
    surroundingsOf(calendarOfYear(2025, 'UTC'), 50, ghiWm2),
    { routines: { one: { workdays: day, weekend: day } }, sizes: [{ typicalKwh: 1, usage: 1, members: [{ one: 1 }] }] },
  );
  const halfPast = Array.from({ length: 24 }, (_, hour) => dayOf(kw, 100)[60 * hour + 30]);
  expect(halfPast.join('')).toBe('100000110000000011001111');
});

test('plain daylight knows the polar night and the midnight sun', () => {
  const lamp = { watts: 1000, darkBelowWm2: 20, use: [{ share: 1 }] };
  const kw = kwOf(lamp, surroundingsOf(calendarOfYear(2025, 'UTC'), 80));
  expect([kwh(dayOf(kw, 355)), kwh(dayOf(kw, 171))]).toEqual([24, 0]);
});

test('meeting a yearly energy leaves the power of a kettle alone', () => {
  const building = buildingWith({ watts: 2000, spellMinutes: 3, use: [{ between: ['06:00', '22:00'], times: 2 }] });
  for (const annualKwh of [0.25, 20, 73, 900]) {
    const kw = metered(meetAnnualEnergy(building, annualKwh, 1));
    expect(kwh(kw) / annualKwh).toBeCloseTo(1, 4);
    expect(peak(kw)).toBe(2);
  }
  // 2 kW for 16 hours a day are 11,680 kWh.
  expect(() => meetAnnualEnergy(building, 12_000, 1)).toThrow(/^annualKwh: 12000 kWh a year is too much/);
});

test('in any household, runs do not overlap, start only when they may, and reach the meter whole', () => {
  const seeds = fc.record({ size: fc.integer({ min: 0, max: 4 }), seed: fc.string() });
  fc.assert(
    fc.property(seeds, fc.constantFrom(berlin, sydney), fc.constantFrom(0.2, 1, 8), (choice, place, usage) => {
      const building = drawBuilding(readArchetype('household') as BuildingType, choice, place);
      const schedules = building.devices.map((device) => drawSchedule(device, building, usage));
      const faulty = schedules.filter(({ device: { usable }, runs }) => {
        for (let run = 0, period = 0; run < runs.count; run++) {
          while (usable[period + 1] <= runs.start(run)) period += 2;
          if (!(usable[period] <= runs.start(run))) return true;
          if (run > 0 && runs.start(run - 1) + runs.minutes(run - 1) > runs.start(run) + 1e-6) return true;
        }
        return false;
      });
      expect(faulty.map(({ device }) => device.name)).toEqual([]);
      expect(kwh(metered(schedules))).toBeCloseTo(scheduledKwh(schedules), 2);
    }),
    { numRuns: 12 },
  );
}, 30_000);
