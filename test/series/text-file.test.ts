import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { readTextFile } from '../../src/series/text-file.js';
import { fileOf, folder } from './scratch.js';

const text = 'Zähler;kWh\n1;2\n';

test.each([
  ['UTF-8 with a mark', Buffer.from(`\ufeff${text}`)],
  ['Latin-1', Buffer.from(text, 'latin1')],
  ['UTF-16 with a mark', Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['UTF-16 without a mark', Buffer.from(text, 'utf16le')],
  ['big-endian UTF-16', Buffer.from(text, 'utf16le').swap16()],
  ['gzip', gzipSync(text)],
  ['CRLF', text.replaceAll('\n', '\r\n')],
  ['CR', text.replaceAll('\n', '\r')],
])('decodes %s', async (_, bytes) => {
  expect(await readTextFile(fileOf(bytes))).toBe(text);
});

test('reads the euro sign of Windows', async () => {
  expect(await readTextFile(fileOf(Buffer.from([0x35, 0x80])))).toBe('5€');
});

test.each([
  [() => `${folder}/absent.csv`, /absent.csv: there is no such file/],
  [() => folder, /is a directory/],
  [() => fileOf('PK\x03\x04rest'), /workbook or a zip/],
  [() => fileOf(Buffer.alloc(100)), /binary data/],
  [() => fileOf(gzipSync(text).subarray(0, 15)), /gzip file is damaged/],
])('refuses with the cause: %#', async (path, message) => {
  await expect(readTextFile(path())).rejects.toThrow(message);
});
