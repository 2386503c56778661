// From what a load asks for to the buildings that make it up, and to their schedules.
import { InputError } from '../input-error.js';
import { seededRandom } from '../random.js';
import type { BuildingType, Settlement } from './archetypes.js';
import { drawBuilding } from './building.js';
import { drawSkewedFactor } from './draws.js';
import type { LoadSpec } from './load-types.js';
import { DemandOutOfReach, meetAnnualEnergy } from './meet-annual-energy.js';
import { scheduledKwh } from './meter.js';
import { drawSchedule, type Schedule } from './schedule.js';
import type { Surroundings } from './surroundings.js';

const MOST_REFITS = 12;
const MORE_EQUIPMENT = 1.5;
const LESS_EQUIPMENT = 0.8;
/** A building gets another device rather than use one more than this many times as much. Our assumption. */
const MOST_LIKELY_USAGE = 3;
/** A building gives up a fridge rather than all its light. Our assumption. */
const LEAST_USED_SHARE = 0.1;

/** One building to draw. */
export interface Plan {
  readonly type: BuildingType;
  readonly size: number;
  readonly seed: string;
  /** What such a building takes on average. */
  readonly meanKwh: number;
  /** What this one must take. */
  readonly exactKwh?: number;
}

/** An index into the sizes: by persons, else by the nearest typical demand, else the default. */
export function chooseSize(type: BuildingType, { persons, annualKwh }: Omit<LoadSpec, 'archetype'>): number {
  const { sizes, defaultPersons } = type;
  if (sizes.length === 1) return 0;
  if (persons === undefined && annualKwh !== undefined) {
    const gaps = sizes.map(({ typicalKwh }) => Math.abs(typicalKwh - annualKwh));
    return gaps.indexOf(Math.min(...gaps));
  }
  const size = sizes.findIndex(({ members }) => members.length === (persons ?? defaultPersons));
  if (size >= 0) return size;
  throw new InputError(
    `persons: ${String(persons)} is not a whole number from 1 to ${sizes.length}. ` +
      `For a larger household, give ${sizes.length} and its annualKwh.`,
  );
}

/** The first copy is the building that the load would be alone. */
export function seedsOfCopies(seed: string, count = 1): string[] {
  return Array.from({ length: count }, (_, copy) => (copy === 0 ? seed : `${seed}/copy ${copy}`));
}

/** Factors with a mean of exactly 1, so that diversity leaves the total alone. */
function demandFactors(type: BuildingType, count: number, seed: string): number[] {
  const random = seededRandom(seed, 'demand');
  const factors = Array.from({ length: count }, () => drawSkewedFactor(random, type.demandSpread));
  const mean = factors.reduce((sum, factor) => sum + factor) / count;
  return factors.map((factor) => factor / mean);
}

/** Buildings of one kind, which differ in demand unless `annualKwh` fixes it. */
export function planCopies(
  type: BuildingType,
  size: number,
  { count = 1, annualKwh }: Omit<LoadSpec, 'archetype'>,
  seed: string,
): Plan[] {
  const factors = demandFactors(type, count, seed);
  return seedsOfCopies(seed, count).map((own, copy) => ({
    type,
    size,
    seed: own,
    meanKwh: annualKwh ?? type.sizes[size].typicalKwh * factors[copy],
    exactKwh: annualKwh,
  }));
}

export function buildingsFor(households: number, householdsEach: number): number {
  return Math.max(1, Math.round(households / householdsEach));
}

export function typicalKwhOf({ parts }: Settlement, households: number): number {
  return Object.values(parts).reduce(
    (sum, { building, householdsEach }) => sum + (building.sizes[0].typicalKwh * households) / householdsEach,
    0,
  );
}

/** A mill with half its usual customers runs half as long. */
export function planSettlement(settlement: Settlement, households: number, scale: number, seed: string): Plan[] {
  return Object.entries(settlement.parts).flatMap(([name, { building, householdsEach }]) => {
    const count = buildingsFor(households, householdsEach);
    const custom = households / (householdsEach * count);
    const plans = planCopies(building, 0, { count }, `${seed}/${name}`);
    return plans.map((plan) => ({ ...plan, meanKwh: plan.meanKwh * custom * scale }));
  });
}

/** Shares a total among buildings by what each takes of itself, so that one with a fridge keeps its lead. */
export function meetTogether(plans: readonly Plan[], annualKwh: number, surroundings: Surroundings): Plan[] {
  const ownKwh = plans.map((plan) => scheduledKwh(schedulesOf(plan, surroundings)));
  const scale = annualKwh / ownKwh.reduce((sum, kwh) => sum + kwh);
  return plans.map((plan, index) => ({ ...plan, exactKwh: ownKwh[index] * scale }));
}

/** Where no likely use of the drawn equipment meets the demand, the building gets more or less of it. */
export function schedulesOf({ type, size, seed, meanKwh, exactKwh }: Plan, surroundings: Surroundings): Schedule[] {
  const usage = meanKwh / type.sizes[size].typicalKwh;
  let [demandRatio, standingRatio] = [usage, usage];
  for (let refit = 0; ; refit++) {
    const building = drawBuilding(type, { size, seed, demandRatio, standingRatio }, surroundings);
    if (exactKwh === undefined) return building.devices.map((device) => drawSchedule(device, building, usage));
    const likely = { leastUsedShare: LEAST_USED_SHARE, mostUsage: MOST_LIKELY_USAGE * Math.max(1, demandRatio) };
    try {
      return meetAnnualEnergy(building, exactKwh, usage, refit < MOST_REFITS ? likely : {});
    } catch (error) {
      if (!(error instanceof DemandOutOfReach) || refit === MOST_REFITS) throw error;
      if (error.needs === 'more equipment') demandRatio *= MORE_EQUIPMENT;
      else standingRatio *= refit + 1 < MOST_REFITS ? LESS_EQUIPMENT : 0;
    }
  }
}
