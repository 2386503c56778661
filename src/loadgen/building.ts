import { seededRandom } from '../random.js';
import type { Appliance } from './appliance.js';
import type { BuildingType } from './archetypes.js';
import { drawCount, drawFactor, drawKey } from './draws.js';
import { drawAwakePeriods, drawHoliday } from './occupancy.js';
import { ALWAYS, intersection, union, type Periods } from './periods.js';
import type { Surroundings } from './surroundings.js';

/** One piece of equipment in one building. */
export interface Device {
  /** The appliance's key in the data. */
  readonly name: string;
  readonly appliance: Appliance;
  readonly seed: string;
  /** Its power, relative to the data; for a group, that of all together. */
  readonly powerFactor: number;
  /** How much it is used, relative to the data. */
  readonly usage: number;
  /** When people and daylight allow its use. */
  readonly usable: Periods;
}

/** One draw from an archetype: its people's year and their equipment. */
export interface Building {
  readonly seed: string;
  readonly surroundings: Surroundings;
  readonly lateMinutes: number;
  /** For each person, when they are at home and awake. */
  readonly awake: readonly Periods[];
  readonly devices: readonly Device[];
}

export interface BuildingChoice {
  /** An index into the archetype's sizes. */
  size: number;
  seed: string;
  /** Demand over that of a typical building of this size. It decides how much equipment there is. */
  demandRatio?: number;
  /** The same for what runs regardless of use, if that differs. */
  standingRatio?: number;
}

/** More devices of one kind switch in this many groups, which bounds time and memory. */
const MOST_GROUPS = 100;

/** How many devices switch together, for each group. */
export function switchingGroups(count: number): number[] {
  const groups = Math.min(count, MOST_GROUPS);
  return Array.from({ length: groups }, (_, index) => Math.floor((count + index) / groups));
}

function usablePeriods(
  appliance: Appliance,
  users: Record<Appliance['usedBy'], readonly Periods[]>,
  place: Surroundings,
): Periods[] {
  const dark = appliance.darkBelowWm2 === undefined ? ALWAYS : place.darkPeriods(appliance.darkBelowWm2);
  return users[appliance.usedBy].map((present) => intersection(present, dark));
}

export function drawBuilding(archetype: BuildingType, choice: BuildingChoice, surroundings: Surroundings): Building {
  const { size, seed, demandRatio = 1, standingRatio = demandRatio } = choice;
  const { members, usage } = archetype.sizes[size];
  const chance = seededRandom(seed, 'people');
  const lateMinutes = archetype.clockSpreadMinutes * (2 * chance() - 1);
  const rhythm = { lateMinutes, onHoliday: drawHoliday(archetype.holidayDays, surroundings, chance) };
  const awake = members.map((odds) =>
    drawAwakePeriods(archetype.routines[drawKey(chance, odds)], rhythm, surroundings, chance),
  );
  const users = { timer: [ALWAYS], anyone: [awake.reduce(union, [])], each: awake };

  const devices = Object.entries(archetype.appliances).flatMap(([name, appliance]) => {
    const random = seededRandom(seed, name);
    const typical = appliance.count.at(size) ?? appliance.count[0];
    const owned = drawCount(random, typical);
    const ratio = appliance.usedAtWill ? demandRatio : standingRatio;
    const wanted = typical * ratio;
    // What only some buildings own becomes likelier with demand.
    const grown = !appliance.growsWithDemand ? owned : typical < 1 ? drawCount(random, wanted) : Math.round(wanted);
    // One oven cannot do the work of five, so each whole multiple of the typical demand brings another set.
    const sets = appliance.use && !appliance.growsWithDemand ? Math.max(1, Math.floor(ratio)) : 1;
    const count = Math.max(appliance.atLeast, grown * sets);
    return usablePeriods(appliance, users, surroundings).flatMap((usable, user) =>
      switchingGroups(count).map((together, index) => ({
        name,
        appliance,
        seed: `${seed}/${name}/${user}/${index}`,
        powerFactor: together * drawFactor(random, appliance.powerSpread),
        usage: (usage * drawFactor(random, archetype.habitSpread) * Math.max(owned, appliance.atLeast)) / count,
        usable,
      })),
    );
  });
  return { seed, surroundings, lateMinutes, awake, devices };
}
