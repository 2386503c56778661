// Long series in result.json. As plain numbers, two weeks of minutes alone would take a megabyte.
import { deflateSync, inflateSync } from 'node:zlib';

export interface Packed {
  /** Every value is a whole multiple of this. */
  readonly resolution: number;
  /** The first multiple, then each one's difference from the last: 32-bit little-endian integers, zlib, base64. */
  readonly deltas: string;
}

const BYTES = 4;
const MAX_VALUES = 525_600;

/** Keeps the values to a thousandth of `scale` or better, which no chart can show. */
export function pack(values: Float32Array, scale: number): Packed {
  const largest = values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  // The second term keeps the multiples within 32 bits.
  const resolution = Number(`1e${Math.floor(Math.log10(Math.max(scale, largest * 1e-4, 1e-6))) - 3}`);
  const bytes = Buffer.alloc(values.length * BYTES);
  let last = 0;
  values.forEach((value, index) => {
    const multiple = Math.round(value / resolution);
    bytes.writeInt32LE(multiple - last, index * BYTES);
    last = multiple;
  });
  return { resolution, deltas: deflateSync(bytes, { level: 3 }).toString('base64') };
}

export function unpack({ resolution, deltas }: Packed): number[] {
  const bytes = inflateSync(Buffer.from(deltas, 'base64'), { maxOutputLength: MAX_VALUES * BYTES });
  // Dividing by a whole number gives 0.3, where multiplying by 0.1 gives 0.30000000000000004.
  const perUnit = Math.round(1 / resolution);
  let multiple = 0;
  return Array.from({ length: bytes.length / BYTES }, (_, index) => {
    multiple += bytes.readInt32LE(index * BYTES);
    return resolution < 1 ? multiple / perUnit : multiple * resolution;
  });
}
