import { sharedFloat64 } from '../series/shared-array.js';
import type { Schedule } from './schedule.js';
import type { Surroundings } from './surroundings.js';

/** A device's cycle and its runs, in the order of time. */
export interface DeviceRuns {
  readonly phaseKw: readonly number[];
  readonly phaseMinutes: readonly number[];
  readonly starts: Float64Array;
  readonly minutes: Float64Array;
  readonly stretches: Float64Array;
}

/** Once loaded, it may wait for the sun. */
export interface WetDevice extends DeviceRuns {
  readonly kind: 'wet';
  readonly laterMinutes: number;
  /** For each day, the first minute of the year at which a delayed run may start. */
  readonly opens: readonly number[];
  readonly openMinutes: number;
  readonly waitingKw: number;
}

/** It may cool ahead, and then rest. */
export interface ColdDevice extends DeviceRuns {
  readonly kind: 'cold';
  readonly earlierMinutes: number;
  /** A run that is brought forward lasts this share longer. */
  readonly extraShare: number;
}

export type FlexibleDevice = WetDevice | ColdDevice;

/** What can be moved of a load. Plain data, with the long arrays in shared memory, for any thread. */
export type Flexibility = readonly FlexibleDevice[];

function runsOf({ device, runs }: Schedule): DeviceRuns {
  const kept = Array.from({ length: runs.count }, (_, run) => run).filter((run) => runs.minutes(run) > 0);
  const column = (valueOf: (run: number) => number): Float64Array => {
    const values = sharedFloat64(kept.length);
    values.set(kept.map(valueOf));
    return values;
  };
  const { phases } = device.appliance;
  return {
    phaseKw: phases.map(({ watts }) => (watts * device.powerFactor) / 1000),
    phaseMinutes: phases.map(({ minutes }) => minutes),
    starts: column((run) => runs.start(run)),
    minutes: column((run) => runs.minutes(run)),
    stretches: column((run) => runs.stretch(run)),
  };
}

export function flexibleDevicesOf(schedules: readonly Schedule[], surroundings: Surroundings): FlexibleDevice[] {
  return schedules.flatMap((schedule): FlexibleDevice[] => {
    const { shift } = schedule.device.appliance;
    if (!shift) return [];
    const runs = runsOf(schedule);
    if ('earlierHours' in shift)
      return [{ kind: 'cold', ...runs, earlierMinutes: 60 * shift.earlierHours, extraShare: shift.extraShare }];
    const [from, to] = shift.startsBetween;
    const opens = surroundings.weekdays.map((_, day) => surroundings.minuteOfYear(day, from));
    const waitingKw = shift.waitingWatts / 1000;
    return [{ kind: 'wet', ...runs, laterMinutes: 60 * shift.laterHours, opens, openMinutes: to - from, waitingKw }];
  });
}
