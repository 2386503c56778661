import { sum } from 'simple-statistics';
import type { Charge } from '../components/battery.js';
import { calendarRatesOf, YearOfAgeing } from '../components/battery-ageing.js';
import type { Health, Stress } from '../components/battery-health.js';
import { DAYS_PER_YEAR } from '../series/calendar.js';
import { Commitment } from './commitment.js';
import { runKernel } from './kernel-host.js';
import type { KernelJob, KernelServices, KernelTotals, Recording } from './kernel-job.js';
import { meterTotals } from './metering.js';
import { Mixer } from './mixer.js';
import { MONTH_ENDS, monthTotals, type MonthTotals } from './months.js';
import type { Planner } from './plan.js';
import type { System } from './system.js';
import type { YearTotals } from './totals.js';

/** Series are stored as 32-bit floats, so this share of the peak load is rounding noise. */
const NEGLIGIBLE_SHARE_OF_PEAK = 1e-7;

/** What one year hands to the next: the charge of each battery, each car and each circuit's store. */
export interface Levels {
  readonly charges: readonly Charge[];
  readonly carsKwh: readonly number[];
  readonly storesKwh: readonly number[];
}

export interface YearOutcome {
  readonly totals: YearTotals;
  /** By battery. */
  readonly stresses: readonly Stress[];
  readonly endLevels: Levels;
  readonly recording?: Recording;
  /** Only in the first year. */
  readonly months: () => MonthTotals[];
}

/** Simulates single years of one system. Year 0 is the first. */
export class YearSimulator {
  private readonly loads: Mixer;
  private readonly criticalLoads: Mixer;
  private readonly renewables: Mixer;
  private readonly negligibleKw: number;
  private readonly commitment: Commitment;
  private readonly calendarRates: readonly Float64Array[];

  constructor(readonly system: System) {
    this.loads = new Mixer('loads', system.loads, system.stepMinutes);
    this.criticalLoads = new Mixer('critical loads', system.criticalLoads, system.stepMinutes);
    this.renewables = new Mixer('renewables', system.renewables, system.stepMinutes);
    const peakLoadKw = sum(system.loads.map(({ profile, scaleByYear }) => profile.peakKw * scaleByYear[0]));
    this.negligibleKw = NEGLIGIBLE_SHARE_OF_PEAK * Math.max(peakLoadKw, 0.001);
    this.commitment = new Commitment(system.gensets, this.negligibleKw);
    this.calendarRates = system.batteries.map(calendarRatesOf);
  }

  /** Walks a year, and ages the batteries' `healths` by it. Without a planner, the rules decide. */
  simulate(year: number, healths: readonly Health[], levels: Levels, record = false, planner?: Planner): YearOutcome {
    const { batteries, grid, renewables } = this.system;
    const metering = grid?.metering && {
      intervalMinutes: grid.metering.intervalMinutes,
      twoTariffs: grid.metering.ownPowerFirst !== undefined,
    };
    const job = {
      ...this.job(year, healths, levels),
      metering,
      planning: planner?.planning,
      firstDay: 0,
      ages: true,
      interimDays: year === 0 ? MONTH_ENDS : [],
    };
    const ageings = batteries.map(({ ageing }, index) => new YearOfAgeing(ageing.model, healths[index]));
    const { totals, recording } = runKernel(job, { ...this.services(ageings), nextPlan: planner?.nextPlan }, record);
    const meter = totals.readings && grid?.metering && meterTotals(totals.readings[0], grid.metering, renewables, year);
    return {
      totals: { ...yearTotals(job, totals, ageings), ...(meter && { meter }) },
      stresses: ageings.map(({ stress }) => stress),
      endLevels: endLevels(totals),
      recording,
      months: () => monthTotals(this.system, totals.interims ?? []),
    };
  }

  /** Walks the last days of a year without ageing. */
  rehearse(
    year: number,
    healths: readonly Health[],
    levels: Levels,
    days: number,
  ): { endLevels: Levels; startToStopKwh: number } {
    const job = {
      ...this.job(year, healths, levels),
      metering: undefined,
      planning: undefined,
      firstDay: DAYS_PER_YEAR - days,
      ages: false,
      interimDays: [],
    };
    const { totals } = runKernel(job, this.services([]), false);
    return { endLevels: endLevels(totals), startToStopKwh: totals.startToStopKwh };
  }

  private job(
    year: number,
    healths: readonly Health[],
    levels: Levels,
  ): Omit<KernelJob, 'metering' | 'planning' | 'firstDay' | 'ages' | 'interimDays'> {
    const { system, negligibleKw } = this;
    return {
      system,
      negligibleKw,
      load: this.loads.mix(year),
      renewable: this.renewables.mix(year),
      critical: system.criticalLoads.length > 0 ? this.criticalLoads.mix(year) : undefined,
      batteries: healths.map(({ capacityShare }, index) => ({
        capacityShare,
        charge: levels.charges[index],
        calendarRates: this.calendarRates[index],
      })),
      carLevelsKwh: levels.carsKwh,
      circuits: system.circuits.map(({ demands }, index) => ({
        levelKwh: levels.storesKwh[index],
        demandScales: demands.map(({ scaleByYear }) => scaleByYear[year]),
      })),
    };
  }

  private services(ageings: readonly YearOfAgeing[]): KernelServices {
    return {
      commitmentTable: (lockedMask, runningMask) => this.commitment.table(lockedMask, runningMask),
      ageBattery: (index, calendar, cycle, cycles) => ageings[index].closeDay(calendar, cycle, cycles),
    };
  }
}

function endLevels({ batteries, cars, circuits }: KernelTotals): Levels {
  return {
    charges: batteries,
    carsKwh: cars.map(({ levelKwh }) => levelKwh),
    storesKwh: circuits.map(({ levelKwh }) => levelKwh),
  };
}

function yearTotals(
  { load, renewable }: KernelJob,
  totals: KernelTotals,
  ageings: readonly YearOfAgeing[],
): YearTotals {
  const { batteries, circuits } = totals;
  // Key by key, since spreading takes many times as long, and a search comes here for every year.
  return {
    unmetKwh: totals.unmetKwh,
    criticalUnmetKwh: totals.criticalUnmetKwh,
    longestOutageHours: totals.longestOutageHours,
    standbyKwh: totals.standbyKwh,
    spilledKwh: totals.spilledKwh,
    dumpedKwh: totals.dumpedKwh,
    chpDumpedKwh: totals.chpDumpedKwh,
    importKwh: totals.importKwh,
    exportKwh: totals.exportKwh,
    chpExportKwh: totals.chpExportKwh,
    peakImportKw: totals.peakImportKw,
    gensets: totals.gensets,
    cars: totals.cars,
    loadKwh: sum([...load.energiesKwh]),
    renewableDeliveredKwh: totals.renewableDirectKwh + sum(batteries.map((battery) => battery.renewableDischargedKwh)),
    fossilDeliveredKwh: totals.fossilDirectKwh + sum(batteries.map((battery) => battery.fossilDischargedKwh)),
    renewablesKwh: renewable.energiesKwh,
    batteries: batteries.map(({ chargedKwh, dischargedKwh }, index) => ({
      chargedKwh,
      dischargedKwh,
      capacityShare: ageings[index].meanCapacityShare,
    })),
    circuits: circuits.map((circuit) => ({ units: [], ...circuit })),
  };
}
