import { sum } from 'simple-statistics';
import { Battery, type Charge } from '../components/battery.js';
import { BatteryAgeing, calendarRatesOf } from '../components/battery-ageing.js';
import type { BatteryHealth, Stress } from '../components/battery-health.js';
import { DAYS_PER_YEAR } from '../series/calendar.js';
import { Bus } from './bus.js';
import { Commitment } from './commitment.js';
import { Fleet } from './fleet.js';
import { Mixer, type Mix } from './mixer.js';
import { peakKw } from './profile.js';
import type { System, YearTotals } from './system.js';
import { Walk, type Recorder } from './walk.js';

/** Series are stored as 32-bit floats, so this share of the peak load is rounding noise. */
const NEGLIGIBLE_SHARE_OF_PEAK = 1e-7;

export interface YearOutcome {
  readonly totals: YearTotals;
  /** Both by battery. */
  readonly stresses: readonly Stress[];
  readonly endCharges: readonly Charge[];
}

/** Simulates single years of one system. */
export class YearSimulator {
  private readonly loads: Mixer;
  private readonly renewables: Mixer;
  private readonly negligibleKw: number;
  private readonly commitment: Commitment;
  private readonly calendarRates: readonly Float64Array[];

  constructor(readonly system: System) {
    this.loads = new Mixer('loads', system.loads, system.stepMinutes);
    this.renewables = new Mixer('renewables', system.renewables, system.stepMinutes);
    const peakLoadKw = sum(system.loads.map(({ profile, scaleByYear }) => peakKw(profile) * scaleByYear[0]));
    this.negligibleKw = NEGLIGIBLE_SHARE_OF_PEAK * Math.max(peakLoadKw, 0.001);
    this.commitment = new Commitment(system.gensets, this.negligibleKw);
    this.calendarRates = system.batteries.map(calendarRatesOf);
  }

  /** Walks a project year (0 is the first) and ages the batteries' `healths` by it. */
  simulate(
    year: number,
    healths: readonly BatteryHealth[],
    charges: readonly Charge[],
    recorder?: Recorder,
  ): YearOutcome {
    const { bus, walk, load, renewable } = this.start(year, healths, charges, recorder);
    const ageings = bus.batteries.map(
      (battery, index) => new BatteryAgeing(battery, healths[index], this.calendarRates[index]),
    );
    for (let day = 0; day < DAYS_PER_YEAR; day++) {
      walk.day(day);
      for (let index = 0; index < ageings.length; index++) ageings[index].closeDay(day, walk.hourlyLevelsKwh[index]);
      bus.readCapacities();
    }
    const { batteries } = bus;
    const totals: YearTotals = {
      loadKwh: sum([...load.energiesKwh]),
      unmetKwh: bus.unmetKwh,
      standbyKwh: bus.standbyKwh,
      spilledKwh: bus.spilledKwh,
      dumpedKwh: bus.dumpedKwh,
      renewableDeliveredKwh: bus.renewableDirectKwh + sum(batteries.map((battery) => battery.renewableDischargedKwh)),
      fossilDeliveredKwh: bus.fossilDirectKwh + sum(batteries.map((battery) => battery.fossilDischargedKwh)),
      renewablesKwh: renewable.energiesKwh,
      batteries: batteries.map(({ chargedKwh, dischargedKwh }, index) => ({
        chargedKwh,
        dischargedKwh,
        capacityShare: ageings[index].meanCapacityShare,
      })),
      gensets: bus.fleet.totals,
    };
    return {
      totals,
      stresses: ageings.map((ageing) => ageing.stress),
      endCharges: batteries.map((battery) => battery.charge),
    };
  }

  /** Walks the last days of a year without ageing, and returns the bus as they leave it. */
  rehearse(year: number, healths: readonly BatteryHealth[], charges: readonly Charge[], days: number): Bus {
    const { bus, walk } = this.start(year, healths, charges, undefined);
    for (let day = DAYS_PER_YEAR - days; day < DAYS_PER_YEAR; day++) walk.day(day);
    return bus;
  }

  private start(
    year: number,
    healths: readonly BatteryHealth[],
    charges: readonly Charge[],
    recorder: Recorder | undefined,
  ): { bus: Bus; walk: Walk; load: Mix; renewable: Mix } {
    const { system, negligibleKw } = this;
    const batteries = system.batteries.map((spec, index) => {
      const battery = new Battery(spec, system.stepMinutes / 60);
      battery.resize(healths[index].capacityShare);
      const { initialSoc } = spec;
      battery.fill(
        initialSoc === undefined
          ? charges[index]
          : { levelKwh: battery.levelAt(initialSoc), renewableKwh: 0, fossilKwh: 0 },
      );
      return battery;
    });
    const bus = new Bus(
      system,
      batteries,
      new Fleet(system.gensets, this.commitment, system.stepMinutes),
      negligibleKw,
    );
    const load = this.loads.mix(year);
    const renewable = this.renewables.mix(year);
    return { bus, walk: new Walk(bus, load, renewable, recorder), load, renewable };
  }
}
