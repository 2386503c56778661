// What a year's plans add up to, in the form of the simulator's totals, so that the same accounts price both.
import { litresPerKwHourAt } from '../../components/genset.js';
import { at } from '../../optimal/program.js';
import type { Plan as Optimum, Window } from '../../optimal/window.js';
import { MINUTES_PER_YEAR } from '../../series/calendar.js';
import { meterTotals } from '../../sim/metering.js';
import type { Metering, System } from '../../sim/system.js';
import type { MeterTotals, YearTotals } from '../../sim/totals.js';
import { resampled } from '../slots.js';
import { sumOf } from '../sums.js';
import type { KeptWindow } from './rolling-planner.js';

/** The kept parts of the first year's windows, end to end. Every one of them has a plan. */
export class PlannedYear {
  constructor(
    private readonly system: System,
    private readonly model: Window,
    private readonly windows: readonly KeptWindow[],
  ) {}

  /** `valueAt` gets a slot of a window, and the same slot of the year. */
  series(valueAt: (plan: Optimum, slot: number, ofYear: number) => number): Float64Array {
    const values = new Float64Array(this.model.steps);
    for (const { plan, from, orders } of this.windows)
      for (let slot = 0; plan && slot < orders.slots; slot++) values[from + slot] = valueAt(plan, slot, from + slot);
    return values;
  }

  /** What heat and cold draw. */
  thermalKw(): Float64Array {
    return this.series(({ circuits }, slot, ofYear) =>
      sumOf(this.model.circuits, ({ units }, circuit) =>
        sumOf(units, ({ electricShares }, unit) =>
          Math.max(0, circuits[circuit].units[unit].outputKw[slot] * at(electricShares, ofYear)),
        ),
      ),
    );
  }

  /** Only what bears on the running cost is replaced in the achieved totals. */
  totals(achieved: YearTotals): YearTotals {
    const { system, model } = this;
    const exportKwh = this.kwh((plan, slot) => plan.exportKw[slot]);
    const usedKwh = this.kwh(({ renewables }, slot) => sumOf(renewables, ({ outputKw }) => outputKw[slot]));
    return {
      ...achieved,
      importKwh: this.kwh((plan, slot) => plan.importKw[slot]),
      exportKwh,
      chpExportKwh: exportKwh - this.kwh(({ renewables }, slot) => sumOf(renewables, (used) => used.exportKw[slot])),
      spilledKwh: Math.max(0, sumOf(achieved.renewablesKwh, (kwh) => kwh) - usedKwh),
      peakImportKw: this.series((plan, slot) => plan.importKw[slot]).reduce((a, b) => Math.max(a, b)),
      gensets: system.gensets.map(({ ratedKw, fuelCurve }, index) => {
        const whileRunning = (valueAt: (load: number) => number): number =>
          this.kwh(({ gensets }, slot) =>
            gensets[index].runningKw[slot] > 0 ? valueAt(gensets[index].outputKw[slot] / ratedKw) : 0,
          );
        return {
          ...achieved.gensets[index],
          outputKwh: whileRunning((load) => load * ratedKw),
          fuelLitres: whileRunning((load) => ratedKw * litresPerKwHourAt(fuelCurve, load)),
          runHours: whileRunning(() => 1),
        };
      }),
      circuits: achieved.circuits.map((circuit, index) => ({
        ...circuit,
        units: circuit.units.map((totals, unit) => {
          const outputKw = ({ circuits }: Optimum, slot: number): number => circuits[index].units[unit].outputKw[slot];
          const { electricShares } = model.circuits[index].units[unit];
          return {
            ...totals,
            outputKwh: this.kwh(outputKw),
            electricKwh: this.kwh((plan, slot, ofYear) => outputKw(plan, slot) * at(electricShares, ofYear)),
            runHours: this.kwh((plan, slot) => Number(outputKw(plan, slot) > 0)),
          };
        }),
      })),
      ...(system.grid?.metering && { meter: this.meter(system.grid.metering) }),
    };
  }

  private kwh(kwAt: Parameters<PlannedYear['series']>[0]): number {
    return this.model.stepHours * this.series(kwAt).reduce((sum, kw) => sum + kw);
  }

  private meter(metering: Metering): MeterTotals {
    const readings = (slotsKw: Float64Array): Float64Array => {
      let kwh = 0;
      const intervalsKw = resampled(slotsKw, MINUTES_PER_YEAR / metering.intervalMinutes);
      return Float64Array.from([0, ...intervalsKw], (kw) => (kwh += (kw * metering.intervalMinutes) / 60));
    };
    const appliancesKw = this.series(
      ({ cars }, slot, ofYear) => at(this.model.loadKw, ofYear) + sumOf(cars, ({ chargeKw }) => chargeKw[slot]),
    );
    const meters = {
      imports: readings(this.series((plan, slot) => plan.importKw[slot])),
      exports: readings(this.series((plan, slot) => plan.exportKw[slot])),
      thermals: readings(this.thermalKw()),
      appliances: readings(appliancesKw),
    };
    return meterTotals(meters, metering, this.system.renewables, 0);
  }
}
