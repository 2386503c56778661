import { InputError } from '../input-error.js';
import { MAX_BYTES, tooLarge } from './limits.js';
import { serialDateText } from './stamp-columns.js';
import type { Archive } from './zip.js';

/** A worksheet as tab-separated text, one line for each of its rows. */
export interface Sheet {
  readonly name: string;
  readonly text: string;
}

interface Book {
  readonly path: string;
  readonly strings: readonly string[];
  /** For each cell style, whether it shows a date or a time. */
  readonly showsDate: readonly boolean[];
  /** Days to add to a date, in a workbook that counts from 1904. */
  readonly epochDays: number;
  /** Characters left, since a shared string or a far cell makes much text from little. */
  room: number;
}

const MOST_ROWS = 1_048_576;
const ENTITIES: Partial<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** The sheets of an xlsx workbook. Formulas give the value that was last computed. */
export async function sheetsOf(path: string, archive: Archive): Promise<Sheet[]> {
  const xml = async (name: string): Promise<string> => {
    const text = (await archive.get(name)?.())?.toString('utf8') ?? '';
    return /<\w+:(?:worksheet|workbook|sst|styleSheet)\b/.test(text.slice(0, 500))
      ? text.replace(/(<\/?)\w+:/g, '$1')
      : text;
  };
  const workbook = await xml('xl/workbook.xml');
  const links = [...elements(await xml('xl/_rels/workbook.xml.rels'), 'Relationship')];
  const book: Book = {
    path,
    strings: Array.from(elements(await xml('xl/sharedStrings.xml'), 'si'), ({ body }) => textIn(body)),
    showsDate: dateStyles(await xml('xl/styles.xml')),
    epochDays: /date1904=["'](?:1|true)/.test(workbook) ? 1462 : 0,
    room: MAX_BYTES / 2,
  };
  const sheets: Sheet[] = [];
  const seen = new Set<string>();
  for (const { tag } of elements(workbook, 'sheet')) {
    const id = /:id=["']([^"']*)/.exec(tag)?.[1];
    const link = links.find((other) => attribute(other.tag, 'Id') === id);
    const target = `xl/${attribute(link?.tag ?? '', 'Target')?.replace(/^\/?xl\//, '') ?? ''}`;
    if (seen.has(target) || /hidden/i.test(attribute(tag, 'state') ?? '')) continue;
    seen.add(target);
    sheets.push({ name: unescaped(attribute(tag, 'name') ?? ''), text: sheetText(await xml(target), book) });
  }
  return sheets;
}

/** The elements of one name, which do not nest in a workbook. One pass, however the text is damaged. */
function* elements(xml: string, name: string): Generator<{ tag: string; body: string }> {
  for (let at = xml.indexOf(`<${name}`); at >= 0; at = xml.indexOf(`<${name}`, at + 1)) {
    if (!' />\n\r\t'.includes(xml.charAt(at + name.length + 1))) continue;
    const tagEnd = xml.indexOf('>', at);
    const end = xml[tagEnd - 1] === '/' ? tagEnd : xml.indexOf(`</${name}>`, tagEnd);
    if (tagEnd < 0 || end < 0) return;
    yield { tag: xml.slice(at, tagEnd), body: xml.slice(tagEnd + 1, end) };
    at = end;
  }
}

function attribute(tag: string, name: string): string | undefined {
  const at = tag.indexOf(` ${name}=`);
  const from = at + name.length + 3;
  return at < 0 ? undefined : tag.slice(from, tag.indexOf(tag[from - 1], from));
}

function unescaped(text: string): string {
  return text.replace(/&(#x?)?(\w{1,6});/g, (whole, mark: string | undefined, name: string) =>
    mark
      ? String.fromCharCode(parseInt(name, mark === '#' ? 10 : 16))
      : Object.hasOwn(ENTITIES, name)
        ? (ENTITIES[name] ?? '')
        : whole,
  );
}

function textIn(body: string): string {
  return unescaped(Array.from(elements(body, 't'), (run) => run.body).join('')).replace(/[\t\r\n"]/g, ' ');
}

function dateStyles(styles: string): boolean[] {
  const codes = new Map(
    Array.from(elements(styles, 'numFmt'), ({ tag }) => [attribute(tag, 'numFmtId'), attribute(tag, 'formatCode')]),
  );
  const cellStyles = [...elements(styles, 'cellXfs')].at(0)?.body ?? '';
  return Array.from(elements(cellStyles, 'xf'), ({ tag }) => {
    const id = attribute(tag, 'numFmtId');
    const code = codes.get(id)?.slice(0, 255);
    if (code !== undefined)
      return /[dyh]/i.test(unescaped(code).replace(/"[^"]*"|\[[^\]]{2,}\]|\\.|standard|[km]?wh/gi, ''));
    // The built-in formats for dates and times.
    return (Number(id) >= 14 && Number(id) <= 22) || (Number(id) >= 45 && Number(id) <= 47);
  });
}

function sheetText(xml: string, book: Book): string {
  const lines: string[] = [];
  for (const row of elements(xml, 'row')) {
    const cells: string[] = [];
    for (const { tag, body } of elements(row.body, 'c')) {
      const text = cellText(tag, body, book);
      const column = columnOf(attribute(tag, 'r'));
      if (column === undefined) cells.push(text);
      else if (text !== '') cells[column] = text;
      book.room -= text.length;
    }
    const number = Number(attribute(row.tag, 'r') ?? lines.length + 1);
    if (!(number > lines.length && number <= MOST_ROWS)) {
      throw new InputError(`${book.path}: the workbook's rows are damaged. Open it and save it again.`);
    }
    book.room -= cells.length + number - lines.length;
    if (book.room < 0) throw tooLarge(book.path);
    lines[number - 1] = cells.join('\t');
  }
  return lines.join('\n');
}

function columnOf(reference: string | undefined): number | undefined {
  const letters = /^[A-Z]{1,3}/.exec(reference ?? '')?.[0];
  return letters ? parseLetters(letters) - 1 : undefined;
}

function parseLetters(letters: string): number {
  let column = 0;
  for (let at = 0; at < letters.length; at++) column = 26 * column + letters.charCodeAt(at) - 64;
  return column;
}

function cellText(tag: string, body: string, book: Book): string {
  const type = attribute(tag, 't') ?? 'n';
  if (type === 'inlineStr') return textIn(body);
  const value = [...elements(body, 'v')].at(0)?.body ?? '';
  if (value === '') return '';
  if (type === 's') return book.strings.at(Number(value)) ?? '';
  if (type !== 'n') return textIn(`<t>${value}</t>`);
  const number = Number(value);
  if (book.showsDate[Number(attribute(tag, 's') ?? 0)]) {
    if (number === 1) return '24:00';
    return number < 1 ? serialDateText(number).slice(11) : serialDateText(number + book.epochDays);
  }
  // A fourth decimal shows that the point is no thousands mark.
  return /\.\d{3}$/.test(String(number)) ? `${number}0` : String(number);
}
