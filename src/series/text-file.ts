import { isUtf8 } from 'node:buffer';
import { readFile, stat } from 'node:fs/promises';
import { promisify } from 'node:util';
import { createGunzip, gunzip } from 'node:zlib';
import { InputError } from '../input-error.js';
import { MAX_BYTES, tooLarge } from './limits.js';
import type { Archive } from './zip.js';

/** What Windows-1252 holds at 0x80 to 0x9f, where Latin-1 has control codes. */
const WINDOWS_SIGNS = '€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž??‘’“”•–—˜™š›œ?žŸ';

/** A file, a file in an archive or a sheet of a workbook. Its text has no byte-order mark, and lines end in `\n`. */
export interface TextPart {
  /** For messages. */
  readonly path: string;
  readonly text: string;
  /** Of the sheet, or of the file in its archive. */
  readonly name?: string;
}

/** Deflate spends at least 2 bits on 258 bytes. */
const MOST_PACKING = 1032;
const GUNZIP_OPTIONS = { chunkSize: 2 ** 20 };

const NO_TABLE = /\.(?:html?|pdf|xml|png|jpe?g|docx?|zip|xlsx?)$/i;

/** The text of a file that may be gzipped, in UTF-8, UTF-16 or Latin-1. */
export async function readTextFile(path: string): Promise<string> {
  return textOf(path, await unpacked(path, await readBytes(path), MAX_BYTES));
}

/** The same, or else the sheets of a workbook or the text files in a zip archive. There is at least one part. */
export async function readTextParts(path: string): Promise<TextPart[]> {
  const bytes = await unpacked(path, await readBytes(path), MAX_BYTES);
  if (bytes.toString('latin1', 0, 4) !== 'PK\x03\x04') return [{ path, text: textOf(path, bytes) }];
  const archive = await (await import('./zip.js')).openZip(path, bytes);
  const parts = archive.has('xl/workbook.xml')
    ? await (await import('./workbook.js')).sheetsOf(path, archive)
    : await textsIn(path, archive);
  const filled = parts.filter(({ text }) => /\S/.test(text));
  if (filled.length === 0)
    throw new InputError(
      `${path}: the workbook or archive holds no table that can be read. Save the data as CSV or xlsx.`,
    );
  return filled.map((part) => ({ ...part, path: filled.length > 1 ? `${path} (${part.name})` : path }));
}

async function textsIn(path: string, archive: Archive): Promise<{ name: string; text: string }[]> {
  const texts = [];
  let room = MAX_BYTES;
  for (const [name, content] of archive) {
    if (NO_TABLE.test(name)) continue;
    const bytes = await unpacked(path, await content(), room);
    room -= bytes.length;
    if (room <= 0) throw tooLarge(path);
    texts.push({ name, text: textOf(`${path} (${name})`, bytes) });
  }
  return texts;
}

function textOf(path: string, bytes: Buffer): string {
  const text = decode(bytes).replace(/^\ufeff+/, '');
  // eslint-disable-next-line no-control-regex -- control codes are what tells binary data from text
  if (/[\x00-\x08\x0e-\x19]/.test(text.slice(0, 4096))) throw new InputError(`${path}: ${binaryCause(bytes)}`);
  return text.includes('\r') ? text.replace(/\r+\n|\r/g, '\n') : text;
}

async function readBytes(path: string): Promise<Buffer> {
  const refuse = (error: unknown): never => {
    throw new InputError(`${path}: ${systemCause(error as NodeJS.ErrnoException)}`);
  };
  const entry = await stat(path).catch(refuse);
  if (entry.isDirectory()) throw new InputError(`${path}: this is a directory. Name a file in it.`);
  if (!entry.isFile() && !entry.isFIFO()) throw new InputError(`${path}: this is not a regular file. Name a file.`);
  if (entry.size > MAX_BYTES) throw tooLarge(path);
  return readFile(path).catch(refuse);
}

function systemCause({ code, message }: NodeJS.ErrnoException): string {
  if (code === 'ENOENT' || code === 'ENOTDIR') return 'there is no such file. Check the name and the folder.';
  if (code === 'EACCES' || code === 'EPERM') return 'you may not read this file. Check its permissions.';
  return `the file cannot be read (${code ?? message}). Check the name, and close programs that hold it open.`;
}

async function unpacked(path: string, bytes: Buffer, room: number): Promise<Buffer> {
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes;
  // The last four bytes state the size. Those of a cut file are random, and mostly more than gzip can pack.
  const stated = bytes.length >= 18 ? bytes.readUInt32LE(bytes.length - 4) : 0;
  if (stated > room && stated <= MOST_PACKING * bytes.length && stated > 100 * bytes.length) throw tooLarge(path);
  try {
    if (await unpacksWithin(bytes, room)) return await promisify(gunzip)(bytes, GUNZIP_OPTIONS);
  } catch {
    throw new InputError(`${path}: the gzip file is damaged or cut short. Download or pack it again.`);
  }
  throw tooLarge(path);
}

/** It counts and keeps nothing, so that a refusal needs little time and memory. */
async function unpacksWithin(bytes: Buffer, room: number): Promise<boolean> {
  if (MOST_PACKING * bytes.length <= room) return true;
  let size = 0;
  for await (const chunk of createGunzip(GUNZIP_OPTIONS).end(bytes) as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > room) return false;
  }
  return true;
}

function decode(bytes: Buffer): string {
  const order = utf16Order(bytes);
  if (order) {
    const pairs = bytes.subarray(0, bytes.length - (bytes.length % 2));
    return (order === 'big' ? pairs.swap16() : pairs).toString('utf16le');
  }
  if (isUtf8(bytes)) return bytes.toString('utf8');
  return bytes
    .toString('latin1')
    .replace(/^\xef\xbb\xbf/, '')
    .replace(/[\x80-\x9f]/g, (sign) => WINDOWS_SIGNS[sign.charCodeAt(0) - 0x80]);
}

/** Without a byte-order mark, UTF-16 shows in the zero half of each digit and Latin letter. */
function utf16Order(bytes: Buffer): 'little' | 'big' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'little';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'big';
  const head = bytes.subarray(0, 1024);
  const zeros = (parity: number): number => head.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  if (zeros(1) > head.length / 4) return 'little';
  return zeros(0) > head.length / 4 ? 'big' : undefined;
}

function binaryCause(bytes: Buffer): string {
  const start = bytes.toString('latin1', 0, 4);
  if (start === 'PK\x03\x04') return 'this is a workbook or a zip archive. Save the sheet as CSV, or unpack the file.';
  if (start === '\xd0\xcf\x11\xe0')
    return 'this is an Excel 97 workbook, or one with a password. Save it as xlsx or CSV.';
  return 'this is binary data, not text. Save it as text in UTF-8.';
}
