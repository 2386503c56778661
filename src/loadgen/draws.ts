import { drawNormal, type Random } from '../random.js';

/** A uniform draw from a range. */
export function drawBetween(random: Random, range: readonly [number, number]): number {
  return range[0] + random() * (range[1] - range[0]);
}

/** A uniform factor from 1 − spread to 1 + spread. */
export function drawFactor(random: Random, spread: number): number {
  return 1 + spread * (2 * random() - 1);
}

/** A log-normal factor with a mean near 1. It is cut at 2.5 standard deviations, so that no freak sizes a system. */
export function drawSkewedFactor(random: Random, sigma: number): number {
  return Math.exp(sigma * Math.max(-2.5, Math.min(2.5, drawNormal(random))) - sigma ** 2 / 2);
}

/** One of the two whole numbers around `mean`, such that many draws average it. */
export function drawCount(random: Random, mean: number): number {
  return Math.floor(mean + random());
}

/** A key, as likely as its share of the odds. */
export function drawKey(random: Random, odds: Readonly<Record<string, number>>): string {
  const keys = Object.keys(odds);
  let left = random() * keys.reduce((sum, key) => sum + odds[key], 0);
  return keys.find((key) => (left -= odds[key]) < 0) ?? keys[0];
}
