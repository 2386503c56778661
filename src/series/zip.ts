import { promisify } from 'node:util';
import { crc32 } from 'node:zlib';
import yauzl from 'yauzl';
import { InputError } from '../input-error.js';
import { MAX_BYTES, tooLarge } from './limits.js';

/** Our assumption: far more than a download or a workbook has. */
const MAX_MEMBERS = 2000;

/** The files of an archive by name, each unpacked on demand. */
export type Archive = ReadonlyMap<string, () => Promise<Buffer>>;

/** The limits are checked against the stated sizes, and unpacking stops where a member exceeds its own. */
export async function openZip(path: string, bytes: Buffer): Promise<Archive> {
  const damaged = (error: unknown): never => {
    if (error instanceof InputError) throw error;
    const cure = 'Download or save it again, without a password.';
    throw new InputError(`${path}: the workbook or zip archive is damaged, cut short or locked. ${cure}`);
  };
  const open = promisify<Buffer, yauzl.Options, yauzl.ZipFile>(yauzl.fromBuffer);
  const zip = await open(bytes, { lazyEntries: true, validateEntrySizes: true }).catch(damaged);
  if (zip.entryCount > MAX_MEMBERS) {
    throw new InputError(
      `${path}: the archive holds more than the limit of ${MAX_MEMBERS} files. Unpack the one you need.`,
    );
  }
  const entries = await entriesOf(zip).catch(damaged);
  if (entries.reduce((sum, entry) => sum + entry.uncompressedSize, 0) > MAX_BYTES) throw tooLarge(path);
  const files = entries.filter(({ fileName }) => !/\/$|(?:^|\/)(?:\.|__MACOSX)/.test(fileName));
  return new Map(files.map((entry) => [entry.fileName, () => contentOf(zip, entry).catch(damaged)]));
}

function entriesOf(zip: yauzl.ZipFile): Promise<yauzl.Entry[]> {
  const entries: yauzl.Entry[] = [];
  return new Promise((resolve, reject) => {
    zip.on('entry', (entry: yauzl.Entry) => {
      entries.push(entry);
      zip.readEntry();
    });
    zip.on('end', () => resolve(entries)).on('error', reject);
    zip.readEntry();
  });
}

function contentOf(zip: yauzl.ZipFile, entry: yauzl.Entry): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    zip.openReadStream(entry, (error, stream) => {
      if (error) {
        reject(error);
        return;
      }
      const chunks: Buffer[] = [];
      stream.on('data', (chunk: Buffer) => chunks.push(chunk));
      stream.on('error', reject).on('end', () => {
        const content = Buffer.concat(chunks);
        if (crc32(content) === entry.crc32) resolve(content);
        else reject(new Error('The checksum differs'));
      });
    });
  });
}
