import type { Times } from '../../scenario/schema-times.js';
import { always, scheduleOf, type Schedule } from '../../sim/schedule.js';
import { minutesOfTimes, sampleSteps } from '../times.js';
import type { Assembly } from './part.js';

const NEVER = always(0);

/** 1 while a device may not run. */
export function blockedSchedule(times: readonly Times[] | undefined, { workshop, settings }: Assembly): Schedule {
  if (!times) return NEVER;
  return workshop.derive(['blocked', times], () =>
    scheduleOf(sampleSteps(minutesOfTimes(times, workshop.series.calendar), settings.stepMinutes)),
  );
}
