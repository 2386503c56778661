import * as z from 'zod';
import { block, conflict, positive } from './fields.js';
import { isBlock, valueAt, withValueAt, type Path } from './paths.js';
import { problemsOfIssues, type Problem } from './problems.js';

const MAX_OPEN_FIELDS = 100;
const MAX_RANGE_VALUES = 1e9;
const MAX_LISTED_VALUES = 1000;
/** A range without a step gets a round one that gives at least this many. */
const DEFAULT_STEPS = 100;

/** Of a component. They name a file, which is read once for all designs. */
export const FIXED_KEYS: readonly string[] = ['profile', 'curve'];

export interface Range {
  readonly min: number;
  readonly max: number;
  readonly step: number;
}

/** A field that the search decides. Its values are numbered from 0 to `count` − 1. */
export interface OpenField {
  readonly path: Path;
  readonly choices: Range | { readonly oneOf: readonly unknown[] };
  readonly count: number;
}

const LIST_EXPECTED = `a list of 1 to ${MAX_LISTED_VALUES} values`;
const listSchema = block({
  oneOf: z.array(z.unknown(), LIST_EXPECTED).min(1, LIST_EXPECTED).max(MAX_LISTED_VALUES, LIST_EXPECTED),
});

const rangeSchema = block({
  min: z.number('a number'),
  max: z.number('a number'),
  step: positive.optional(),
}).superRefine(({ min, max, step }, context) => {
  if (min > max) conflict(context, ['min'], `is ${min}, above max (${max}). Swap them.`);
  else if (step !== undefined && min < max && step > (max - min) * (1 + 1e-9)) {
    conflict(context, ['step'], `is ${step}, wider than the range from ${min} to ${max}. Choose a smaller step.`);
  } else if (step !== undefined && (max - min) / step >= MAX_RANGE_VALUES) {
    conflict(context, ['step'], `is ${step}, which gives more than ${MAX_RANGE_VALUES} values. Choose a larger step.`);
  }
});

export function valueOfField({ choices }: OpenField, index: number): unknown {
  // Rounded, so that 3 × 0.1 is reported and simulated as 0.3.
  return 'oneOf' in choices ? choices.oneOf[index] : Number((choices.min + index * choices.step).toPrecision(13));
}

/** The scenario's data with each open field fixed to its value of that number. */
export function withChoices(data: unknown, fields: readonly OpenField[], indices: readonly number[]): unknown {
  return fields.reduce((fixed, field, at) => withValueAt(fixed, field.path, valueOfField(field, indices[at])), data);
}

export function findOpenFields(data: unknown): { fields: OpenField[]; problems: Problem[] } {
  const fields: OpenField[] = [];
  const problems: Problem[] = [];
  const visit = (path: Path, mayBeOpen: boolean): void => {
    const value = valueAt(data, path);
    if (!isBlock(value) || (path.length > 2 && FIXED_KEYS.includes(String(path[2])))) return;
    const isList = 'oneOf' in value || 'oneof' in value;
    if (!mayBeOpen || !(isList || 'min' in value || 'max' in value || 'step' in value)) {
      for (const key of Object.keys(value)) visit([...path, key], true);
      return;
    }
    const parsed = (isList ? listSchema : rangeSchema).safeParse(value);
    if (parsed.success)
      fields.push('oneOf' in parsed.data ? listField(path, parsed.data.oneOf) : rangeField(path, parsed.data));
    else problems.push(...problemsOfIssues(parsed.error.issues, data, path));
  };
  visit(['components'], false);
  visit(['dispatch'], true);
  if (fields.length > MAX_OPEN_FIELDS) {
    problems.push({
      path: ['components'],
      sentence: `has ${fields.length} open fields, but at most ${MAX_OPEN_FIELDS} can be searched. Fix some.`,
    });
  }
  return { fields, problems };
}

function listField(path: Path, values: readonly unknown[]): OpenField {
  const oneOf = [...new Map(values.map((value) => [JSON.stringify(value), value])).values()];
  // In order, numbers have neighbours that the search can step to.
  if (oneOf.every((value) => typeof value === 'number')) oneOf.sort((a, b) => a - b);
  return { path, choices: { oneOf }, count: oneOf.length };
}

function rangeField(path: Path, { min, max, step }: z.output<typeof rangeSchema>): OpenField {
  step ??= max > min ? Number(`1e${Math.floor(Math.log10((max - min) / DEFAULT_STEPS))}`) : 1;
  return { path, choices: { min, max, step }, count: Math.floor((max - min) / step + 1e-9) + 1 };
}
