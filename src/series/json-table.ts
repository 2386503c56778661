import { InputError } from '../input-error.js';

type Block = Readonly<Record<string, unknown>>;

const MAX_DEPTH = 8;

/** Our assumption: JSON takes many times its size in memory. */
const MAX_CHARACTERS = 100e6;

const isBlock = (value: unknown): value is Block =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const isList = (value: unknown): value is unknown[] => Array.isArray(value);

function cellOf(value: unknown): string {
  if (typeof value === 'string') return value.replace(/[\t\r\n"]/g, ' ');
  if (typeof value !== 'number') return '';
  // A fourth decimal shows that the point is no thousands mark.
  return /\.\d{3}$/.test(String(value)) ? `${value}0` : String(value);
}

/**
 * JSON as a text table; any other text as it is. The table is the longest list of records, or of lists side by side.
 * Single values stand above it as `name: value`.
 */
export function jsonAsTable(path: string, text: string): string {
  if (!/^\s*(?:\{\s*"|\[\s*\{)/.test(text.slice(0, 1000))) return text;
  const facts: string[] = [];
  let longest: unknown[][] = [];
  const visit = (value: unknown, name: string, depth: number): void => {
    const rows = rowsOf(value);
    if (rows) longest = rows.length > longest.length ? rows : longest;
    else if (name === 'coordinates' && isList(value)) {
      // A GeoJSON point.
      facts.push(...['longitude', 'latitude', 'elevation'].map((key, at) => `${key}: ${cellOf(value[at])}`));
    } else if (isBlock(value) && depth < MAX_DEPTH) {
      for (const [key, inner] of Object.entries(value))
        visit(inner, /^(?:value|units?)$/.test(key) && depth > 0 ? name : key, depth + 1);
    } else if (cellOf(value) !== '' && facts.length < 200) facts.push(`${cellOf(name)}: ${cellOf(value)}`);
  };
  visit(parseJson(path, text), '', 0);
  return [...facts, ...longest.map((row) => row.map(cellOf).join('\t'))].join('\n');
}

export function parseJson(path: string, text: string): unknown {
  if (text.length > MAX_CHARACTERS)
    throw new InputError(`${path}: the JSON is over the limit of ${MAX_CHARACTERS / 1e6} MB. Download it as CSV.`);
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new InputError(`${path}: the JSON is damaged (${(error as Error).message}). Download the file again.`);
  }
}

/** With the header first. */
function rowsOf(value: unknown): unknown[][] | undefined {
  if (isList(value) && isBlock(value[0])) {
    const names = Object.keys(value[0]).slice(0, 200);
    return [names, ...value.map((record) => names.map((name) => (isBlock(record) ? record[name] : '')))];
  }
  if (!isBlock(value)) return undefined;
  const names = Object.keys(value).slice(0, 200);
  const lists = names.map((name) => value[name]);
  if (names.length > 1 && lists.every(isList) && !lists.some((list) => isBlock(list[0])))
    return [names, ...lists[0].map((_, row) => lists.map((list) => list[row]))];
  // Or each column maps stamps to values.
  if (names.length === 0 || !lists.every(isBlock)) return undefined;
  const stamps = Object.keys(lists[0]);
  if (stamps.length === 0 || !stamps.every((stamp) => /^\d{4}-?\d\d-?\d\d/.test(stamp))) return undefined;
  return [['time', ...names], ...stamps.map((stamp) => [stamp, ...lists.map((list) => list[stamp])])];
}
