import { isMap, isScalar, isSeq, Lexer, LineCounter, parseDocument, type YAMLError } from 'yaml';
import { InputError } from '../input-error.js';
import type { Path } from './paths.js';

// Far above real use, and low enough that a runaway file is refused at once.
const MAX_SCENARIO_CHARACTERS = 500_000;
const MAX_DEPTH = 32;
const MAX_VALUES = 100_000;
const MAX_ALIASES = 1000;

export interface YamlText {
  readonly value: unknown;
  /** The line of the key at the path, or of the nearest block around it. */
  lineOf(path: Path): number;
}

const CURES: Partial<Record<YAMLError['code'], string>> = {
  TAB_AS_INDENT: 'Indent with spaces.',
  MULTIPLE_DOCS: 'Keep one scenario in a file.',
  RESOURCE_EXHAUSTION: `A scenario may be nested ${MAX_DEPTH} levels deep at most.`,
};
const GENERAL_CURE =
  'Check indentation, colons and brackets here and on the line before; put text with ":" or "#" in quotes.';

/** No-break spaces where YAML needs plain ones, as in text that was copied from a web page. */
const PASTED_SPACES = /(?<=^|[:,{[-])[ \u00a0]{1,200}|\u00a0(?=[#}\]]|$)/gm;

function cureOf({ code }: YAMLError, text: string): string {
  if (/^```/m.test(text)) return 'Remove the lines that begin with ```.';
  return CURES[code] ?? (/^[ \t]*\/\//m.test(text) ? 'A comment begins with #, not //.' : GENERAL_CURE);
}

/** Reads YAML, and so JSON too. `place` names a line of it in a message. */
export function parseYaml(written: string, place: (line: number) => string): YamlText {
  const text = written.replace(PASTED_SPACES, (spaces) => ' '.repeat(spaces.length));
  if (text.length > MAX_SCENARIO_CHARACTERS) {
    throw new InputError(
      `${place(1)}: the text is longer than ${MAX_SCENARIO_CHARACTERS} characters. Is it a scenario? Series belong in files of their own.`,
    );
  }
  refuseBeforeParsing(text, place(1));
  const lineCounter = new LineCounter();
  const lineAt = (offset: number): number => Math.max(1, lineCounter.linePos(offset).line);
  // The library compares every pair of keys, which takes minutes on a large block.
  const document = parseDocument(text, {
    lineCounter,
    merge: true,
    prettyErrors: false,
    uniqueKeys: false,
    logLevel: 'error',
  });
  const fault = [...document.errors, ...document.warnings].at(0);
  if (fault) {
    const cause = fault.code === 'MULTIPLE_DOCS' ? 'a second document begins here' : fault.message;
    throw new InputError(`${place(lineAt(fault.pos[0]))}: not valid YAML: ${cause}. ${cureOf(fault, text)}`);
  }
  refuseRepeatedKeys(document.contents, (offset) => place(lineAt(offset)));

  let value: unknown;
  try {
    value = document.toJS({ maxAliasCount: MAX_ALIASES });
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    throw new InputError(`${place(1)}: its aliases (*name) cannot be followed: ${cause}. Write the values out.`);
  }
  refuseRunaway(value, place(1));
  return { value, lineOf: (path) => lineAt(offsetOf(document.contents, path)) };
}

function offsetOf(root: unknown, path: Path): number {
  let node = root;
  let offset = 0;
  for (const part of path) {
    const pair = isMap(node)
      ? node.items.find(({ key }) => isScalar(key) && String(key.value) === String(part))
      : undefined;
    node = isSeq(node) ? node.items[Number(part)] : pair?.value;
    const marker = pair?.key ?? node;
    if (!isScalar(marker) && !isMap(marker) && !isSeq(marker)) break;
    offset = marker.range?.[0] ?? offset;
  }
  return offset;
}

/** What would keep the parser busy for seconds shows in the tokens already. */
function refuseBeforeParsing(text: string, place: string): void {
  let [brackets, dashes, aliases] = [0, 0, 0];
  for (const token of new Lexer().lex(text)) {
    if (token === '[' || token === '{') brackets++;
    if (token === ']' || token === '}') brackets--;
    // Each dash or question mark in a row opens a level.
    if (token === '-' || token === '?') dashes++;
    else if (!/^[ \t]+$/.test(token)) dashes = 0;
    if (brackets + dashes > MAX_DEPTH) throw tooDeep(place);
    if (token.startsWith('*') && ++aliases > MAX_ALIASES)
      throw new InputError(`${place}: it has more than ${MAX_ALIASES} aliases (*name). Write the values out.`);
  }
}

function refuseRepeatedKeys(node: unknown, placeAt: (offset: number) => string, depth = 0): void {
  if (depth > MAX_DEPTH) throw tooDeep(placeAt(0));
  if (isSeq(node)) for (const item of node.items) refuseRepeatedKeys(item, placeAt, depth + 1);
  if (!isMap(node)) return;
  const seen = new Set<string>();
  for (const { key, value } of node.items) {
    // A bare number as a key is half of a decimal comma, which gets a better message later.
    if (isScalar(key) && !(typeof key.value === 'number' && value === null)) {
      const name = String(key.value);
      const place = (): string => placeAt(key.range?.[0] ?? 0);
      if (seen.has(name))
        throw new InputError(`${place()}: ${name} is given twice in this block. Rename or remove one.`);
      seen.add(name);
    }
    refuseRepeatedKeys(value, placeAt, depth + 1);
  }
}

function tooDeep(place: string): InputError {
  return new InputError(
    `${place}: it is nested more than ${MAX_DEPTH} levels deep, or contains itself. Write it flatter.`,
  );
}

/** Refuses what aliases, or a program, can build from little text: endless depth or a vast number of values. */
export function refuseRunaway(root: unknown, place: string): void {
  let values = 0;
  const visit = (value: unknown, depth: number): void => {
    if (depth > MAX_DEPTH) throw tooDeep(place);
    if (++values > MAX_VALUES) {
      throw new InputError(`${place}: it holds more than ${MAX_VALUES} values, aliases expanded. Put series in files.`);
    }
    if (typeof value !== 'object' || value === null) return;
    if (Object.hasOwn(value, '__proto__'))
      throw new InputError(`${place}: __proto__ cannot be a name. Choose another.`);
    for (const inner of Object.values(value)) visit(inner, depth + 1);
  };
  visit(root, 0);
}
