// The parts that a design may have, and the sizes that each may take.
import type { Genome } from '../../ga/space.js';
import { valueOfField, withChoices, type OpenField } from '../../scenario/open-fields.js';
import { pathText } from '../../scenario/paths.js';
import { resolveSettings } from '../../scenario/resolve.js';
import type { Build } from '../build-system.js';
import type { Evaluator } from '../evaluator.js';
import type { Part } from '../parts/part.js';
import { isLinearSize } from './scope.js';

export interface Candidate {
  /** As in the largest design. */
  readonly part: Part;
  /** The place of its open field, or -1. */
  readonly field: number;
  /** Ascending, each with its number among the field's values. */
  readonly values: readonly { readonly size: number; readonly index: number }[];
}

export interface Candidates {
  /** The design with every size at its largest. */
  readonly genome: Genome;
  readonly build: Build;
  readonly list: readonly Candidate[];
}

/** Of a finer range, only so many evenly spread values are offered. */
export const MAX_VALUES = 2000;

/** Fields that are no sizes keep their values in `held`. */
export function candidatesOf(evaluator: Evaluator, held: Genome): Candidates {
  const { data, openFields } = evaluator.problem;
  const isSize = openFields.map((field) => isLinearSize(field, data));
  const indices = held.map((index, at) => (isSize[at] ? openFields[at].count - 1 : index));
  const genome = indices.map((index, at) =>
    isSize[at] && !isPossible(evaluator, held.with(at, index)) ? held[at] : index,
  );
  const build = evaluator.build(evaluator.settingsOf(genome));
  const list = build.parts.map((part): Candidate => {
    const field = openFields.findIndex(
      ({ path }, at) =>
        isSize[at] &&
        path[1] === (part.pieceOf ?? part.name) &&
        (pathText(path.slice(2)) === 'inverter.kw') === (part.pieceOf !== undefined),
    );
    const { minSize = 0 } = part.pieceOf === undefined ? build.settings.components[part.name] : {};
    const values = field < 0 ? [{ size: part.size, index: 0 }] : valuesOf(openFields[field]);
    return { part, field, values: values.filter(({ size }) => size === 0 || size >= minSize) };
  });
  return { genome, build, list: list.map((candidate) => withAbsence(candidate, list)) };
}

function isPossible(evaluator: Evaluator, genome: Genome): boolean {
  const { data, openFields } = evaluator.problem;
  return resolveSettings(withChoices(data, openFields, genome)).settings !== undefined;
}

function valuesOf(field: OpenField): Candidate['values'] {
  const every = Math.ceil(field.count / MAX_VALUES);
  const indices = Array.from({ length: Math.ceil((field.count - 1) / every) + 1 }, (_, at) =>
    Math.min(field.count - 1, at * every),
  );
  return indices.map((index) => ({ index, size: Number(valueOfField(field, index)) }));
}

/** An inverter is not bought where its battery is not, whatever its own field says. */
function withAbsence(candidate: Candidate, all: readonly Candidate[]): Candidate {
  const whole = all.find(({ part }) => part.name === candidate.part.pieceOf);
  const [least] = candidate.values;
  return whole?.values[0].size === 0 && least.size > 0
    ? { ...candidate, values: [{ size: 0, index: least.index }, ...candidate.values] }
    : candidate;
}

/** `selection` has the place of a value for each candidate. */
export function genomeOf({ genome, list }: Candidates, selection: readonly number[]): Genome {
  const chosen = [...genome];
  list.forEach(({ field, values }, at) => {
    if (field >= 0) chosen[field] = values[selection[at]].index;
  });
  return chosen;
}
