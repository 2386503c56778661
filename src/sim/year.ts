import { sum } from 'simple-statistics';
import type { Charge } from '../components/battery.js';
import { calendarRatesOf, YearOfAgeing } from '../components/battery-ageing.js';
import type { BatteryHealth, Stress } from '../components/battery-health.js';
import { DAYS_PER_YEAR } from '../series/calendar.js';
import { Commitment } from './commitment.js';
import { runKernel } from './kernel-host.js';
import type { KernelJob, KernelServices, KernelTotals, Recording } from './kernel-job.js';
import { Mixer } from './mixer.js';
import type { System, YearTotals } from './system.js';

/** Series are stored as 32-bit floats, so this share of the peak load is rounding noise. */
const NEGLIGIBLE_SHARE_OF_PEAK = 1e-7;

export interface YearOutcome {
  readonly totals: YearTotals;
  /** Both by battery. */
  readonly stresses: readonly Stress[];
  readonly endCharges: readonly Charge[];
  readonly recording?: Recording;
}

/** Simulates single years of one system. Year 0 is the first. */
export class YearSimulator {
  private readonly loads: Mixer;
  private readonly renewables: Mixer;
  private readonly negligibleKw: number;
  private readonly commitment: Commitment;
  private readonly calendarRates: readonly Float64Array[];

  constructor(readonly system: System) {
    this.loads = new Mixer('loads', system.loads, system.stepMinutes);
    this.renewables = new Mixer('renewables', system.renewables, system.stepMinutes);
    const peakLoadKw = sum(system.loads.map(({ profile, scaleByYear }) => profile.peakKw * scaleByYear[0]));
    this.negligibleKw = NEGLIGIBLE_SHARE_OF_PEAK * Math.max(peakLoadKw, 0.001);
    this.commitment = new Commitment(system.gensets, this.negligibleKw);
    this.calendarRates = system.batteries.map(calendarRatesOf);
  }

  /** Walks a year, and ages the batteries' `healths` by it. */
  simulate(year: number, healths: readonly BatteryHealth[], charges: readonly Charge[], record = false): YearOutcome {
    const job = { ...this.job(year, healths, charges), firstDay: 0, ages: true };
    const ageings = this.system.batteries.map(({ ageing }, index) => new YearOfAgeing(ageing.model, healths[index]));
    const { totals, recording } = runKernel(job, this.services(ageings), record);
    return {
      totals: yearTotals(job, totals, ageings),
      stresses: ageings.map(({ stress }) => stress),
      endCharges: totals.batteries,
      recording,
    };
  }

  /** Walks the last days of a year without ageing. */
  rehearse(
    year: number,
    healths: readonly BatteryHealth[],
    charges: readonly Charge[],
    days: number,
  ): { endCharges: readonly Charge[]; startToStopKwh: number } {
    const job = { ...this.job(year, healths, charges), firstDay: DAYS_PER_YEAR - days, ages: false };
    const { batteries, startToStopKwh } = runKernel(job, this.services([]), false).totals;
    return { endCharges: batteries, startToStopKwh };
  }

  private job(
    year: number,
    healths: readonly BatteryHealth[],
    charges: readonly Charge[],
  ): Omit<KernelJob, 'firstDay' | 'ages'> {
    const { system, negligibleKw } = this;
    const openings = healths.map(({ capacityShare }, index) => ({
      capacityShare,
      charge: charges[index],
      calendarRates: this.calendarRates[index],
    }));
    return { system, load: this.loads.mix(year), renewable: this.renewables.mix(year), openings, negligibleKw };
  }

  private services(ageings: readonly YearOfAgeing[]): KernelServices {
    return {
      commitmentTable: (lockedMask, runningMask) => this.commitment.table(lockedMask, runningMask),
      ageBattery: (index, calendar, cycle, cycles) => ageings[index].closeDay(calendar, cycle, cycles),
    };
  }
}

function yearTotals(
  { load, renewable }: KernelJob,
  totals: KernelTotals,
  ageings: readonly YearOfAgeing[],
): YearTotals {
  const { unmetKwh, standbyKwh, spilledKwh, dumpedKwh, batteries, gensets } = totals;
  return {
    loadKwh: sum([...load.energiesKwh]),
    unmetKwh,
    standbyKwh,
    spilledKwh,
    dumpedKwh,
    renewableDeliveredKwh: totals.renewableDirectKwh + sum(batteries.map((battery) => battery.renewableDischargedKwh)),
    fossilDeliveredKwh: totals.fossilDirectKwh + sum(batteries.map((battery) => battery.fossilDischargedKwh)),
    renewablesKwh: renewable.energiesKwh,
    batteries: batteries.map(({ chargedKwh, dischargedKwh }, index) => ({
      chargedKwh,
      dischargedKwh,
      capacityShare: ageings[index].meanCapacityShare,
    })),
    gensets,
  };
}
