import { commuterTrips, joined, tripsOf } from '../../loadgen/trips.js';
import { seededRandom } from '../../random.js';
import type { Ev } from '../../scenario/components/ev.js';
import { MINUTES_PER_YEAR } from '../../series/calendar.js';
import { always, scheduleOf, scheduleOfStretches, stepsOf, type Schedule } from '../../sim/schedule.js';
import type { CarSpec } from '../../sim/system.js';
import { meanOf } from '../sums.js';
import { blockedSchedule } from './blocked.js';
import type { Assembly, Behaviour } from './part.js';

/** Our assumption: the other loads leave a car this much of a capped connection. */
const SURE_SHARE_OF_IMPORT_LIMIT = 0.5;

/** In steps of the year. */
interface Absence {
  readonly from: number;
  readonly to: number;
  readonly kwh: number;
}

export function addEv(ev: Ev, assembly: Assembly, name: string): Behaviour {
  const { kwh, annualKwh, kmPerYear, kwhPerKm, trips, charging, chargerKw, chargeEfficiency, departureSoc } = ev;
  const inputs = [
    'ev',
    name,
    kwh,
    annualKwh,
    kmPerYear,
    kwhPerKm,
    trips,
    charging,
    chargerKw,
    chargeEfficiency,
    departureSoc,
    ev.blocked,
  ];
  const schedules = assembly.workshop.derive(inputs, (): Pick<CarSpec, 'whereabouts' | 'chargeTimes'> => {
    const absences = absencesOf(ev, assembly, name);
    const chargeTimes =
      charging === 'cheap' ? cheapTimes(ev, absences, assembly) : always(Number(charging === 'immediate'));
    return { whereabouts: whereaboutsOf(ev, absences, MINUTES_PER_YEAR / assembly.settings.stepMinutes), chargeTimes };
  });
  const index = assembly.cars.length;
  assembly.cars.push({
    ...schedules,
    blocked: blockedSchedule(ev.blocked, assembly),
    capacityKwh: kwh,
    chargerKw,
    sureKw: Math.min(chargerKw, SURE_SHARE_OF_IMPORT_LIMIT * (assembly.settings.grid?.importLimitKw || Infinity)),
    minChargerKw: ev.minChargerKw,
    efficiency: chargeEfficiency,
    usesSurplus: charging === 'surplus',
  });
  return {
    useIn: () => ({ outputKwh: 0 }),
    describe: (years) => ({
      chargedKwh: meanOf(years, ({ cars }) => cars[index].chargedKwh),
      missingKwh: meanOf(years, ({ cars }) => cars[index].missingKwh),
    }),
    columns: ({ cars }) => ({
      chargeKw: cars[index].chargeKw,
      soc: cars[index].levelKwh.map((levelKwh) => levelKwh / kwh),
    }),
  };
}

function absencesOf(ev: Ev, { settings, workshop }: Assembly, name: string): Absence[] {
  const { calendar } = workshop.series;
  const { seed, stepMinutes } = settings;
  const km = ev.kmPerYear ?? ((ev.annualKwh ?? 0) * ev.chargeEfficiency) / ev.kwhPerKm;
  const trips = ev.trips ? tripsOf(ev.trips, calendar) : commuterTrips(km, calendar, seededRandom('trips', seed, name));
  const inSteps = trips.map(({ from, to, km }) => ({
    from: Math.floor(from / stepMinutes),
    to: Math.ceil(to / stepMinutes),
    km,
  }));
  return joined(inSteps).map(({ from, to, km }) => ({ from, to, kwh: km * ev.kwhPerKm }));
}

function whereaboutsOf({ kwh, departureSoc }: Ev, absences: readonly Absence[], steps: number): Schedule {
  const targetKwh = (next: Absence | undefined): number => Math.min(kwh, Math.max(departureSoc * kwh, next?.kwh ?? 0));
  // The stay at the year's end goes on into the next year, up to its first trip.
  const ends = [...absences.flatMap(({ from, to }) => [from, to]), steps + Math.max(1, absences.at(0)?.from ?? 0)];
  return scheduleOfStretches(ends, [
    ...absences.flatMap((absence) => [-targetKwh(absence), absence.kwh]),
    -targetKwh(absences.at(0)),
  ]);
}

/** Of each stay at home, the cheapest unblocked steps that make up for what the car has used. */
function cheapTimes(ev: Ev, absences: readonly Absence[], assembly: Assembly): Schedule {
  const { settings, workshop } = assembly;
  const { metering } = workshop.series.grid ?? {};
  if (!metering) throw new Error('A car was to charge cheaply without a grid');
  const steps = MINUTES_PER_YEAR / settings.stepMinutes;
  const priceAt = (step: number): number =>
    metering.pricesPerKwh[Math.floor(((step % steps) * settings.stepMinutes) / metering.intervalMinutes)];
  const stepKwh = (ev.chargerKw * ev.chargeEfficiency * settings.stepMinutes) / 60;
  const blocked = stepsOf(blockedSchedule(ev.blocked, assembly), steps);
  const charging = new Uint8Array(steps);
  let owedKwh = 0;
  absences.forEach(({ to, kwh }, index) => {
    const end = absences.at(index + 1)?.from ?? steps + absences[0].from;
    const stay = Array.from({ length: end - to }, (_, step) => to + step)
      .filter((step) => !blocked[step % steps])
      .sort((a, b) => priceAt(a) - priceAt(b));
    owedKwh = Math.min(ev.kwh, owedKwh + kwh);
    // A short stop between two trips is seldom cheap, and the next night will do.
    const chosen =
      (end - to) * settings.stepMinutes < SHORT_STAY_MINUTES ? [] : stay.slice(0, Math.ceil(owedKwh / stepKwh));
    for (const step of chosen) charging[step % steps] = 1;
    owedKwh = Math.max(0, owedKwh - chosen.length * stepKwh);
  });
  return scheduleOf(charging);
}

const SHORT_STAY_MINUTES = 240;
