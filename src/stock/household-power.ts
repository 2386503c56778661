import { generateLoad } from '../loadgen/generate-load.js';
import { DAYS_PER_YEAR, HOURS_PER_YEAR, weekdayOf, type Calendar } from '../series/calendar.js';
import { hourlyMeans } from '../study/sums.js';

export const SAMPLED_HOUSEHOLDS = 12;
const SIZES = [1, 2, 3, 4];
const LIKE_DAYS_WITHIN = 21;
const SATURDAY = 5;

/** The shape of many households' electricity: a few generated ones, averaged over like days of the weeks around. */
export function householdShape(calendar: Calendar, latitude: number, seed: number): Float32Array {
  const sampleKw = new Float64Array(HOURS_PER_YEAR);
  for (const persons of SIZES) {
    const spec = { archetype: 'household', persons, count: SAMPLED_HOUSEHOLDS / SIZES.length };
    const { kw } = generateLoad(spec, { calendar, latitude, seed: `${seed}/stock/${persons}` });
    hourlyMeans(kw).forEach((meanKw, hour) => (sampleKw[hour] += meanKw));
  }
  const isWeekend = calendar.epochDays.map((_, day) => weekdayOf(calendar, day) >= SATURDAY);
  const shape = new Float32Array(HOURS_PER_YEAR);
  for (let day = 0; day < DAYS_PER_YEAR; day++) {
    const likeDays = Array.from(
      { length: 2 * LIKE_DAYS_WITHIN + 1 },
      (_, at) => (day + at - LIKE_DAYS_WITHIN + DAYS_PER_YEAR) % DAYS_PER_YEAR,
    ).filter((other) => isWeekend[other] === isWeekend[day]);
    for (const other of likeDays)
      for (let hour = 0; hour < 24; hour++) shape[24 * day + hour] += sampleKw[24 * other + hour] / likeDays.length;
  }
  return shape;
}
