import { fileURLToPath } from 'node:url';

/** One comparison of the product with an outside result. */
export interface Row {
  name: string;
  ours: number | string;
  expected: number | string;
  /** The allowed range, in words. */
  tolerance: string;
  /** Undefined for a row that is only shown. */
  ok: boolean | undefined;
  /** It is outside its tolerance for a known cause, by no more than docs/validation.md says. */
  knownMiss?: boolean;
}

/** The default export of each file in validation/checks. */
export interface Check {
  title: string;
  needsSharedData: boolean;
  rows(): Row[] | Promise<Row[]>;
}

/** A file of the reference data, which lie beside the checkout and are not part of it. */
export function sharedData(path = ''): string {
  return fileURLToPath(new URL(`../../shared/data/${path}`, import.meta.url));
}

export function withinShare(name: string, ours: number, expected: number, share: number): Row {
  const ok = Math.abs(ours - expected) <= share * Math.abs(expected);
  return { name, ours, expected, tolerance: `±${Number((share * 100).toPrecision(3))} %`, ok };
}

export function withinAmount(name: string, ours: number, expected: number, amount: number): Row {
  return { name, ours, expected, tolerance: `±${amount}`, ok: Math.abs(ours - expected) <= amount };
}

export function between(name: string, ours: number, low: number, high: number): Row {
  return { name, ours, expected: `${low} to ${high}`, tolerance: 'in range', ok: ours >= low && ours <= high };
}

export function shown(name: string, ours: number | string, expected: number | string): Row {
  return { name, ours, expected, tolerance: 'shown only', ok: undefined };
}

/** A target that we are known to miss. It is still judged, and fails the run once it is farther off than `byAtMost`. */
export function knownMiss(row: Row, byAtMost: number): Row {
  return { ...row, knownMiss: row.ok === false && Math.abs(Number(row.ours) - Number(row.expected)) <= byAtMost };
}
