// Prints what each size of an archetype takes on average, by appliance, and the `usage` that makes it its typicalKwh.
// Run it after changing an archetype, and copy either figure into the file:
//   npx tsx scripts/fit-archetypes.ts household [BUILDINGS]
import { sum } from 'simple-statistics';
import { readArchetype, type BuildingType } from '../src/loadgen/archetypes.js';
import { drawBuilding } from '../src/loadgen/building.js';
import { scheduledKwh } from '../src/loadgen/meter.js';
import { drawSchedule } from '../src/loadgen/schedule.js';
import { surroundingsOf } from '../src/loadgen/surroundings.js';
import { calendarOfYear } from '../src/series/calendar.js';

const ROUNDS = 3;
const [name = 'household', buildings = '200'] = process.argv.slice(2);
const surroundings = surroundingsOf(calendarOfYear(2025, 'Europe/Berlin'));

/** Mean kWh by appliance, with all habits multiplied by `usage`. */
function meanKwh(type: BuildingType, size: number, usage: number): Record<string, number> {
  const kwh = Object.fromEntries(Object.keys(type.appliances).map((appliance) => [appliance, 0]));
  for (let index = 0; index < Number(buildings); index++) {
    const building = drawBuilding(type, { size, seed: `fit${size}/${index}` }, surroundings);
    for (const device of building.devices)
      kwh[device.name] += scheduledKwh([drawSchedule(device, building, usage)]) / Number(buildings);
  }
  return kwh;
}

function fit(label: string, type: BuildingType, size: number): void {
  const { typicalKwh, usage } = type.sizes[size];
  const present = meanKwh(type, size, 1);
  const fixedKwh = sum(Object.entries(present).map(([key, kwh]) => (type.appliances[key].usedAtWill ? 0 : kwh)));
  let factor = 1;
  for (let round = 0; round < ROUNDS && factor > 0; round++) {
    const totalKwh = sum(Object.values(round === 0 ? present : meanKwh(type, size, factor)));
    factor *= Math.max(0, typicalKwh - fixedKwh) / (totalKwh - fixedKwh);
  }
  const takes = Math.round(sum(Object.values(present)));
  console.log(`${label}: takes ${takes} kWh; for ${typicalKwh} kWh, usage: ${(usage * factor).toFixed(3)}`);
  for (const [key, kwh] of Object.entries(present)) console.log(`  ${key}: ${Math.round(kwh)}`);
}

const archetype = readArchetype(name);
if ('parts' in archetype) for (const [part, { building }] of Object.entries(archetype.parts)) fit(part, building, 0);
else archetype.sizes.forEach((_, size) => fit(`${name}, size ${size + 1}`, archetype, size));
