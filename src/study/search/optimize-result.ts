import { spreadSubset } from '../../ga/dominance.js';
import { genomeKey } from '../../ga/space.js';
import { designOf } from '../../scenario/design-space.js';
import { describeMisses, keysOfMisses } from '../goal.js';
import { milpWarnings } from '../milp/search.js';
import type { Outline } from '../outline.js';
import type { OptimizeResult, RatedDesign } from '../result.js';
import type { Study } from '../study.js';
import type { Scored } from './archive.js';
import { kneeOf } from './convergence.js';
import type { Found } from './found.js';
import { searchWarnings } from './warnings.js';

/** About 250 outlines of 20 years, which keeps the report within 10 MB. */
const MAX_OUTLINE_CHARACTERS = 1_500_000;
const MAX_BEATEN = 600;

export function optimizeResult(study: Study, found: Found): OptimizeResult {
  const { leaders, evaluations, search } = found;
  const { objectives, constraints } = study.goal;
  const [best] = found.front;
  const { details, warnings: ofDesign } = study.detail(study.evaluator.settingsOf(best.genome));
  const feasible = details.misses.length === 0;
  const front = feasible ? found.front : [];
  const rated = ({ genome, metrics }: Scored): RatedDesign => ({
    design: designOf(study.scenario.openFields, genome),
    metrics,
  });
  const missed = describeMisses(details, study.scenario.settings.economics.currency);
  const warnings = [
    ...(feasible
      ? []
      : [
          `No design meets the constraints. The nearest falls short: ${missed}. Widen the ranges, or relax ${keysOfMisses(details.misses)}.`,
        ]),
    ...ofDesign,
    ...searchWarnings(study, best, search),
    ...milpWarnings(found),
  ];
  const knee = kneeOf(front);
  const outlineOf = ({ outline }: Scored): Outline | null => (outline ? rounded(outline) : null);
  const maxOutlines = Math.ceil(MAX_OUTLINE_CHARACTERS / JSON.stringify(outlineOf(best)).length);
  const outlined = new Set([...spreadSubset(front, Math.max(2, maxOutlines - leaders.length)), front[knee ?? 0]]);
  return {
    command: 'optimize',
    ...study.header(warnings),
    ...{ objectives, constraints, feasible, evaluations, search },
    best: rated(best),
    ...(found.milp && { milp: found.milp }),
    front: front.map(rated),
    ...(knee !== undefined && { knee }),
    architectures: leaders.map((leader) => ({
      types: leader.architecture.split(',').filter(Boolean),
      feasible: leader.fitness.violation === 0,
      ...rated(leader),
    })),
    reference: study.referenceResult(),
    bestDetails: details,
    frontOutlines: front.map((design) => (outlined.has(design) ? outlineOf(design) : null)),
    architectureOutlines: leaders.map(outlineOf),
    dominated: rounded(sampleOfBeaten(found).map(({ metrics }) => objectives.map((name) => metrics[name] ?? NaN))),
  };
}

function sampleOfBeaten({ front, beaten }: Found): Scored[] {
  const onFront = new Set(front.map(({ genome }) => genomeKey(genome)));
  // An estimate may seem to beat the front by its error, and would mislead.
  const isBeaten = ({ fitness }: Scored): boolean =>
    front.some((other) => other.fitness.objectives.every((value, at) => value <= fitness.objectives[at]));
  const usable = beaten.filter(
    ({ genome, fitness }) =>
      fitness.violation === 0 && fitness.objectives.every(Number.isFinite) && !onFront.has(genomeKey(genome)),
  );
  return usable.filter((design, index) => index % Math.ceil(usable.length / MAX_BEATEN) === 0 && isBeaten(design));
}

/** To six digits, which is all that a chart or table shows. */
function rounded<Value>(value: Value): Value {
  return JSON.parse(
    JSON.stringify(value, (_, inner: unknown) => (typeof inner === 'number' ? Number(inner.toPrecision(6)) : inner)),
  ) as Value;
}
