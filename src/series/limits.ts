import { InputError } from '../input-error.js';

/** Our assumption: well above ten years of minutes, and below the longest string that Node can hold. */
export const MAX_BYTES = 500e6;

export function tooLarge(path: string): InputError {
  return new InputError(
    `${path}: the file holds more than the limit of ${MAX_BYTES / 1e6} MB, unpacked. Cut it to the part you need.`,
  );
}
