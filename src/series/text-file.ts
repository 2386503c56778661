import { isUtf8 } from 'node:buffer';
import { readFile, stat } from 'node:fs/promises';
import { promisify } from 'node:util';
import { gunzip } from 'node:zlib';
import { InputError } from '../input-error.js';

/** Our assumption: well above ten years of minutes, and below the longest string that Node can hold. */
const MAX_BYTES = 500e6;

/** What Windows-1252 holds at 0x80 to 0x9f, where Latin-1 has control codes. */
const WINDOWS_SIGNS = '€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž??‘’“”•–—˜™š›œ?žŸ';

/**
 * The text of a file that may be gzipped, in UTF-8, UTF-16 or Latin-1.
 * It comes without a byte-order mark, and all its lines end in `\n`.
 */
export async function readTextFile(path: string): Promise<string> {
  const bytes = await unpacked(path, await readBytes(path));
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

function tooLarge(path: string): InputError {
  return new InputError(`${path}: the file holds more than ${MAX_BYTES / 1e6} MB. Cut it to the part you need.`);
}

async function unpacked(path: string, bytes: Buffer): Promise<Buffer> {
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes;
  try {
    return await promisify(gunzip)(bytes, { maxOutputLength: MAX_BYTES, chunkSize: 2 ** 20 });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE') throw tooLarge(path);
    throw new InputError(`${path}: the gzip file is damaged or cut short. Download or pack it again.`);
  }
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
  if (start === '\xd0\xcf\x11\xe0') return 'this is an Excel 97 workbook. Save the sheet as CSV.';
  return 'this is binary data, not text. Save it as text in UTF-8.';
}
