import { distance } from 'fastest-levenshtein';
import type { z } from 'zod';
import { InputError } from '../input-error.js';
import { isBlock, pathText, valueAt, type Path } from './paths.js';
import { keyOf, type ScenarioSource } from './source.js';

const MAX_PROBLEMS_SHOWN = 10;

/** What people call a type of component, where spelling would not lead to ours. */
const OTHER_WORDS = new Map([
  ['solar', 'pv'],
  ['photovoltaic', 'pv'],
  ['diesel', 'genset'],
  ['generator', 'genset'],
  ['storage', 'battery'],
  ['turbine', 'wind'],
  ['car', 'ev'],
]);

/** Something wrong with a scenario, or worth a warning. `sentence` follows the key's name. */
export interface Problem {
  readonly path: Path;
  readonly sentence: string;
}

export function describeProblem({ path, sentence }: Problem, source: ScenarioSource): string {
  return `${source.placeOf(path)}: ${keyOf(source, path) || 'the scenario'} ${sentence}`;
}

export function errorOfProblems(problems: readonly Problem[], source: ScenarioSource): InputError {
  const lines = problems.slice(0, MAX_PROBLEMS_SHOWN).map((problem) => describeProblem(problem, source));
  if (problems.length > lines.length) lines.push(`… and ${problems.length - lines.length} more.`);
  return new InputError(lines.join('\n'));
}

/** The known name that a typo most likely meant, if any is near. */
export function nearestName(typed: string, known: readonly string[]): string | undefined {
  const lower = typed.toLowerCase().slice(0, 60);
  const scored = known.map((name) => {
    const other = name.toLowerCase();
    const edits = distance(lower, other);
    const contained = Math.min(lower.length, other.length) >= 3 && (other.includes(lower) || lower.includes(other));
    return { name, edits: contained ? Math.min(edits, 1.5 + edits / 100) : edits };
  });
  const nearest = scored.sort((a, b) => a.edits - b.edits).at(0);
  return nearest && nearest.edits <= Math.max(2, lower.length / 3) ? nearest.name : undefined;
}

/** Puts zod's issues into words. `base` is the path of the value that was checked. */
export function problemsOfIssues(issues: readonly z.core.$ZodIssue[], data: unknown, base: Path = []): Problem[] {
  const problems = issues.flatMap((issue): Problem[] => {
    const path = [...base, ...(issue.path as Path)];
    if (issue.code === 'unrecognized_keys') {
      const known = JSON.parse(issue.message) as string[];
      return issue.keys.map((key) => unknownKey([...path, key], known, data));
    }
    const meant = issue.code === 'invalid_union' ? likeliestBranch(issue.errors) : undefined;
    if (meant) return problemsOfIssues(meant, data, path);
    if (issue.code === 'custom' && issue.params?.sentence) return [{ path, sentence: issue.message }];
    return [{ path, sentence: wrongValue(valueAt(data, path), issue.message, path) }];
  });
  // A misspelt key is also missing; the first message is the helpful one.
  const isMissing = ({ path }: Problem): number => Number(valueAt(data, path) === undefined);
  const distinct = new Map(problems.map((problem) => [pathText(problem.path), problem]));
  return [...distinct.values()].sort((a, b) => isMissing(a) - isMissing(b));
}

/** Of the forms that a value may take, the one that it comes closest to. */
function likeliestBranch(branches: readonly z.core.$ZodIssue[][]): z.core.$ZodIssue[] | undefined {
  const wrongKind = ({ path, code }: z.core.$ZodIssue): boolean =>
    path.length === 0 && (code === 'invalid_type' || code === 'invalid_value');
  const faults = (issues: z.core.$ZodIssue[]): number =>
    issues.reduce((sum, issue) => sum + (issue.code === 'unrecognized_keys' ? 2 * issue.keys.length : 1), 0);
  return branches
    .filter((issues) => !issues.some(wrongKind))
    .sort((a, b) => faults(a) - faults(b))
    .at(0);
}

function unknownKey(path: Path, known: readonly string[], data: unknown): Problem {
  const key = String(path.at(-1));
  const bare = valueAt(data, path) === null;
  if (bare && /^\d+%?$/.test(key)) {
    const sentence = `has a stray "${key}": a comma inside { } ends a value. Write numbers with a decimal point and no thousands mark, as in 1200.5.`;
    return { path: path.slice(0, -1), sentence };
  }
  if (bare && key.includes(':')) return { path, sentence: 'is not a known key. Put a space after the colon.' };
  const home = ['components', 'loads'].find((block) => path.length === 1 && valueAt(data, [block, key]));
  const meant = home ? `${home}.${key}` : nearestName(key, known);
  return {
    path,
    sentence: `is not a known key. ${meant ? `Did you mean ${meant}?` : `Known here: ${known.join(', ')}.`}`,
  };
}

export function showValue(value: unknown): string {
  if (value === null) return 'empty';
  if (typeof value === 'number' || typeof value === 'bigint') return String(value);
  const json = (JSON.stringify(value) as string | undefined) ?? typeof value;
  return json.length > 60 ? `${json.slice(0, 59)}…` : json;
}

function wrongValue(value: unknown, expected: string, path: Path): string {
  if (value === undefined) return `is missing. It must be ${expected}.`;
  return `is ${showValue(value)}, but must be ${expected}.${hint(value, expected, path)}`;
}

function hint(value: unknown, expected: string, path: Path): string {
  if (typeof value === 'number' && expected.includes('fraction') && Math.abs(value) >= 1 && Math.abs(value) <= 100) {
    return ` Did you mean ${Number((value / 100).toPrecision(10))}?`;
  }
  if (isBlock(value) && ('oneOf' in value || ('min' in value && 'max' in value)) && path[0] !== 'optimize') {
    return ' Only fields of components and dispatch can be left open, and not within a oneOf or a profile.';
  }
  const mayBeOpen =
    (path[0] === 'components' || path[0] === 'dispatch') && /^(a number|a fraction|one of)/.test(expected);
  if (mayBeOpen && Array.isArray(value) && value.length > 1 && value.every((item) => typeof item !== 'object'))
    return ` To let the search choose, write { oneOf: [${value.slice(0, 12).join(', ')}] }.`;
  if (typeof value !== 'string') return '';
  const range = /^(\d+(?:\.\d+)?) *(?:-|–|\.\.|to) *(\d+(?:\.\d+)?)$/.exec(value);
  if (mayBeOpen && range) return ` To let the search choose, write { min: ${range[1]}, max: ${range[2]} }.`;
  if (pathText(path) === 'site' && /\.\w{2,4}$/.test(value)) return ` For a file, write site: { weather: ${value} }.`;
  const names = /one of (.*?)(?:;|$)/.exec(expected)?.[1].split(', ');
  const meant =
    names && (names.find((name) => name === OTHER_WORDS.get(value.toLowerCase())) ?? nearestName(value, names));
  if (meant) return ` Did you mean ${meant}?`;
  if (!/number|fraction/.test(expected)) return '';
  const [, digits, unit] = /^\s*(-?[\d.,]*\d)\s*(.*)$/.exec(value) ?? [];
  if (!digits) return '';
  const number = Number(digits.replace(',', '.'));
  if (unit === '%') return ` Write a fraction without the percent sign: ${Number((number / 100).toPrecision(10))}.`;
  if (digits.includes(',')) return ' Write it with a decimal point, not a decimal comma, and without thousands marks.';
  return ` Write the bare number, without ${unit ? 'a unit' : 'quotes'}.`;
}
