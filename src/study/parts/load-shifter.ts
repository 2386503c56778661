import { shiftIntoSurplus } from '../../loadgen/shifting.js';
import { MINUTES_PER_YEAR } from '../../series/calendar.js';
import { addSource } from '../../sim/mixer.js';
import { profileOfMinutes } from '../../sim/profile.js';
import { growing, type Assembly, type Behaviour } from './part.js';

/** Plans the moves on the first year's surplus of PV and wind, and repeats them every year. */
export function addLoadShifter(_: unknown, { settings, workshop, loads, renewables }: Assembly): Behaviour {
  const { stepMinutes, economics } = settings;
  const [loadKw, supplyKw] = [loads, renewables].map((sources) => {
    const kw = new Float32Array(MINUTES_PER_YEAR / stepMinutes);
    for (const source of sources) addSource(kw, source, 0);
    return kw;
  });
  const netKw = new Float32Array(MINUTES_PER_YEAR);
  for (let minute = 0; minute < MINUTES_PER_YEAR; minute++) {
    const step = (minute / stepMinutes) | 0;
    netKw[minute] = loadKw[step] - supplyKw[step];
  }
  const deltaKw = new Float32Array(MINUTES_PER_YEAR);
  const moved = shiftIntoSurplus(workshop.series.flexibility, netKw, deltaKw);
  const profile = profileOfMinutes(deltaKw, stepMinutes, 'private');
  // Where a load shrinks, the moves shrink with it, so that no more is taken away than is there.
  const scaleByYear = growing(
    Math.min(0, ...workshop.series.loads.map(({ growthPerYear }) => growthPerYear)),
    economics.years,
  );
  loads.push({ profile, scaleByYear, limitKw: Infinity });
  return { useIn: () => ({ outputKwh: 0 }), describe: () => moved, columns: () => ({ shiftKw: profile.values }) };
}
