import * as z from 'zod';
import { CLOCK_TIME, WEEKDAY_NAMES } from '../loadgen/clock.js';
import { block, choice, wholeNumberIn } from './fields.js';

const TIME_EXPECTED = "a time of day such as '06:30'";
export const clockTime = z.string(TIME_EXPECTED).regex(CLOCK_TIME, TIME_EXPECTED);

export function listOf<Item extends z.ZodType>(item: Item, expected: string): z.ZodArray<Item> {
  return z.array(item, expected).min(1, expected);
}

/** When something applies, on the local wall clock. What is left out does not restrict it. */
export const timesKeys = {
  windows: listOf(
    z.tuple([clockTime, clockTime], "a pair of times within the list of windows, as in [['18:00', '23:00']]"),
    "a list of pairs of times, such as [['06:00', '08:00'], ['18:00', '23:00']]",
  ).optional(),
  weekdays: listOf(choice(WEEKDAY_NAMES), 'a list of days, such as [mon, tue, sat]').optional(),
  months: listOf(wholeNumberIn(1, 12), 'a list of months, such as [11, 12, 1]').optional(),
};

const times = block(timesKeys);
export const timesList = listOf(
  times,
  "a list of times, such as [{ windows: [['11:00', '13:00']], weekdays: [mon, tue] }]",
);

export type Times = z.output<typeof times>;
