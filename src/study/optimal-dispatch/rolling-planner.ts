// Plans one year window by window, as the simulator asks for it.
import { riseWeights, roomsDemand } from '../../optimal/building-mass.js';
import { at } from '../../optimal/program.js';
import type { Solved } from '../../optimal/rolling-solve.js';
import { windowOf, type Opening, type StoreLevels } from '../../optimal/rolling-window.js';
import type { Plan as Optimum, Window } from '../../optimal/window.js';
import type { PlanSettings } from '../../scenario/schema-plan.js';
import type { Plan, Planner, Planning, PlantState } from '../../sim/plan.js';
import { scheduleOf } from '../../sim/schedule.js';
import type { CircuitSpec } from '../../sim/system.js';
import type { Slots } from '../slots.js';
import type { HeatedRooms } from './heated-rooms.js';
import { ordersOf } from './orders.js';
import { yearModel, type YearInputs } from './year-model.js';

/** Our assumption: the most of a store that is kept for bursts of demand. */
const MOST_RESERVE_SHARE = 1 / 3;

/** A window that has been solved, and how much of it was carried out. */
export interface KeptWindow extends Solved {
  readonly from: number;
  readonly orders: Plan;
}

export class RollingPlanner implements Planner {
  readonly planning: Planning;
  readonly model: Window;
  readonly windows: KeptWindow[] = [];
  private readonly slots: Slots;
  private readonly reservesKwh: readonly number[];
  private readonly demandOfRooms: Pick<Parameters<typeof roomsDemand>[0], 'zone' | 'needKw' | 'bandK'> | undefined;
  private readonly reachedKw: number[] = [];
  private final: StoreLevels | undefined;

  constructor(
    private readonly inputs: Omit<YearInputs, 'reservesKwh' | 'co2WeightPerKg'>,
    private readonly settings: PlanSettings,
    private readonly rooms: HeatedRooms | undefined,
    private readonly solve: (window: Window) => Solved,
  ) {
    const { build, slots, year } = inputs;
    const { circuits, stepMinutes } = build.system;
    const foresees = settings.forecast === 'perfect';
    this.slots = slots;
    this.reservesKwh = circuits.map((circuit) => {
      const { capacityKwh, startKwh } = circuit.store;
      const forBurstsKwh = Math.min(2 * largestBurstKwh(circuit, slots, year), MOST_RESERVE_SHARE * capacityKwh);
      // Against the errors of a forecast, a store keeps what its thermostat would.
      return Math.max(forBurstsKwh, foresees ? 0 : startKwh);
    });
    this.model = yearModel({ ...inputs, reservesKwh: this.reservesKwh, co2WeightPerKg: settings.co2WeightPerKg });
    this.demandOfRooms = rooms && {
      zone: rooms.zone,
      needKw: slots.means(rooms.needKw),
      bandK: slots.means(rooms.bandK),
    };
    this.planning = {
      stepsPerSlot: slots.stepsPerSlot,
      circuits: this.reservesKwh.map((reserveKwh, index) => ({
        reserveKwh,
        rooms:
          rooms?.circuit === index
            ? {
                ...riseWeights(rooms.zone, stepMinutes / 60),
                ...{ needKw: scheduleOf(rooms.needKw), bandK: scheduleOf(rooms.bandK) },
              }
            : undefined,
      })),
    };
  }

  readonly nextPlan = (step: number, measured: PlantState): Plan => {
    const { slots, settings } = this;
    const from = step / slots.stepsPerSlot;
    const upTo = (days: number): number => Math.min(days * slots.perDay, slots.count - from);
    const last = this.windows.at(-1);
    const state =
      !settings.feedback && last?.plan ? this.expected(measured, last.plan, last.orders.slots - 1) : measured;
    const opening = this.openingOf(state);
    this.final ??= this.finalLevels(opening);
    const span = { from, steps: upTo(settings.horizonDays), forecast: settings.forecast };
    const window = windowOf(this.model, span, opening, this.final);
    const solved = this.solve(window);
    const orders = ordersOf(window, solved.plan, upTo(settings.keptDays));
    this.windows.push({ ...solved, from, orders });
    this.notePeaks(window, orders);
    return orders;
  };

  private openingOf({ batteries, cars, circuits }: PlantState): Opening {
    const rooms = this.demandOfRooms;
    return {
      batteriesKwh: batteries.map(({ levelKwh }) => levelKwh),
      capacitiesKwh: batteries.map(({ capacityKwh }) => capacityKwh),
      carsKwh: cars.map(({ levelKwh }) => levelKwh),
      storesKwh: circuits.map(({ levelKwh }, index) => Math.max(0, levelKwh - this.reservesKwh[index])),
      reachedKw: this.reachedKw,
      flexibleDemands: (index, forecast) => {
        if (!rooms || index !== this.rooms?.circuit) return [];
        const [needKw, bandK] = [forecast(rooms.needKw), forecast(rooms.bandK)];
        return [roomsDemand({ zone: rooms.zone, needKw, bandK, openingRiseK: circuits[index].massRiseK })];
      },
    };
  }

  /** The year ends as it began, so that no energy is free. A battery with an `initialSoc` is set anew each year. */
  private finalLevels(opening: StoreLevels): StoreLevels {
    const { batteries } = this.inputs.build.system;
    const batteriesKwh = opening.batteriesKwh.map((kwh, index) =>
      batteries[index].initialSoc === undefined ? kwh : 0,
    );
    return { ...opening, batteriesKwh };
  }

  /** The state in which a plan expects to be after a slot. */
  private expected(measured: PlantState, { batteries, cars, circuits }: Optimum, slot: number): PlantState {
    return {
      batteries: measured.batteries.map((battery, index) => ({
        ...battery,
        levelKwh: batteries[index].levelKwh[slot],
      })),
      cars: cars.map(({ levelKwh }) => ({ levelKwh: levelKwh[slot] })),
      circuits: circuits.map(({ stores, flexibleDemands }, index) => ({
        levelKwh: this.reservesKwh[index] + stores[0].levelKwh[slot],
        massRiseK: flexibleDemands.at(0)?.massRiseK[slot] ?? 0,
      })),
    };
  }

  private notePeaks({ grid }: Window, { gridKw }: Plan): void {
    const periods = grid?.demandCharge?.periodOfStep;
    if (periods === undefined) return;
    gridKw.forEach((kw, slot) => {
      const period = at(periods, slot);
      this.reachedKw[period] = Math.max(this.reachedKw.at(period) ?? 0, kw);
    });
  }
}

/** The most by which the demand runs ahead of its mean within any slot. A store must hold that, as when a bath is run. */
function largestBurstKwh({ demands }: CircuitSpec, slots: Slots, year: number): number {
  const stepsKw = slots.demandStepsKw(demands, year);
  const { stepsPerSlot } = slots;
  let mostKw = 0;
  slots.means(stepsKw).forEach((meanKw, slot) => {
    let aheadKw = 0;
    for (let step = slot * stepsPerSlot; step < (slot + 1) * stepsPerSlot; step++)
      mostKw = Math.max(mostKw, (aheadKw += stepsKw[step] - meanKw));
  });
  return (mostKw * slots.hours) / stepsPerSlot;
}
