import { InputError } from './input-error.js';

const CAUSES: Readonly<Partial<Record<string, string>>> = {
  EEXIST: 'a file of that name is in the way, and is left as it is',
  ENOTDIR: 'a part of that path is a file, not a folder',
  EISDIR: 'a folder of that name is in the way',
  EACCES: 'there is no permission to write there',
  EPERM: 'there is no permission to write there, or another program has the file open',
  EBUSY: 'another program has the file open',
  EROFS: 'that drive is read-only',
  ENOSPC: 'that drive is full',
  ENOENT: 'that folder cannot be made',
  ENAMETOOLONG: 'that name is too long',
};

/** The error to throw for a failed write: the user's to mend where the system says why. */
export function fileFault(path: string, error: unknown): unknown {
  const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ''];
  return cause ? new InputError(`${path}: cannot be written: ${cause}. Mend that, or name another folder.`) : error;
}
