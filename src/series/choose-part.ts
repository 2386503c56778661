import { InputError } from '../input-error.js';
import { quoted, setting } from './messages.js';
import type { Notes } from './series-types.js';
import type { TextPart } from './text-file.js';

/** The sheet or the file of an archive that is asked for; else the one that is ten times as long as any other. */
export function choosePart(
  path: string,
  parts: readonly TextPart[],
  wanted: string | undefined,
  notes: Notes,
): TextPart {
  const names = parts.flatMap(({ name }) => (name === undefined ? [] : [quoted(name)]));
  const cure =
    names.length > 0
      ? `Set ${setting('sheet')} to one of ${names.slice(0, 20).join(', ')}.`
      : `Remove ${setting('sheet')}.`;
  if (wanted !== undefined) {
    const part = parts.find(({ name }) => name?.toLowerCase() === wanted.toLowerCase());
    if (part) return part;
    throw new InputError(`${path}: there is no sheet or packed file named ${quoted(wanted)}. ${cure}`);
  }
  if (parts.length === 1) return parts[0];
  const [longest, second] = parts.toSorted((a, b) => b.text.length - a.text.length);
  if (longest.text.length < 10 * second.text.length) throw new InputError(`${path}: it holds several tables. ${cure}`);
  notes.assumptions.push(
    `${quoted(longest.name ?? '')} is read, as by far the longest table; ${setting('sheet')} can choose another.`,
  );
  return longest;
}
