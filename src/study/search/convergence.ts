import { paretoFront } from '../../ga/dominance.js';
import { hypervolume } from '../../ga/hypervolume.js';
import type { MetricName } from '../../scenario/metrics.js';
import type { SearchSummary } from '../result.js';
import type { Scored } from './archive.js';

const MAX_HISTORY_POINTS = 200;
/** The hypervolume is measured from this far beyond the front's worst values, as a share of its extent. */
const MARGIN = 0.1;

const isUsable = ({ fitness }: Scored): boolean => fitness.violation === 0 && fitness.objectives.every(Number.isFinite);

/** Maps objectives to 0 at the front's best and 1 at its worst. */
function scaleOf(front: readonly Scored[]): (design: Scored) => number[] {
  const ranges = front[0].fitness.objectives.map((_, at) => {
    const values = front.map(({ fitness }) => fitness.objectives[at]).sort((a, b) => a - b);
    const [low, high] = [values[0], values[values.length - 1]];
    return { low, extent: high - low || Math.abs(low) || 1 };
  });
  return ({ fitness }) => fitness.objectives.map((value, at) => (value - ranges[at].low) / ranges[at].extent);
}

export function historyOf(generations: readonly (readonly Scored[])[], first: MetricName): SearchSummary['history'] {
  const last = paretoFront(generations.flat()).filter(isUsable);
  const scale = last.length > 0 ? scaleOf(last) : undefined;
  const volumeOf = (front: readonly Scored[]): number =>
    scale && front.length > 0
      ? hypervolume(
          front.map(scale),
          front[0].fitness.objectives.map(() => 1 + MARGIN),
        )
      : 0;
  const every = Math.ceil(generations.length / MAX_HISTORY_POINTS);
  const lastVolume = volumeOf(last);
  let front: Scored[] = [];
  let evaluations = 0;
  return generations.flatMap((scored, index) => {
    front = paretoFront([...front, ...scored]);
    evaluations += scored.length;
    if ((generations.length - 1 - index) % every !== 0) return [];
    const best = front[0].fitness.violation === 0 ? front[0].metrics[first] : null;
    const hasVolume = lastVolume > 0 && front[0].fitness.objectives.length > 1;
    return [{ evaluations, best, hypervolume: hasVolume ? volumeOf(front.filter(isUsable)) / lastVolume : null }];
  });
}

/** The design that is nearest to the best in all objectives together, each measured by the front's extent in it. */
export function kneeOf(front: readonly Scored[]): number | undefined {
  const usable = front.filter(isUsable);
  if (usable.length < 3) return undefined;
  const scale = scaleOf(usable);
  const distance = (design: Scored): number => scale(design).reduce((sum, value) => sum + value);
  return front.indexOf(usable.reduce((a, b) => (distance(b) < distance(a) ? b : a)));
}
