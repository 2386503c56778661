import { expect } from 'vitest';

/** Compares the numbers that `expected` names, at any depth, within a relative tolerance. Lists must be equally long. */
export function expectNear(actual, expected, tolerance = 1e-6, path = 'value') {
  if (typeof expected === 'number') {
    expect(actual, path).toBeTypeOf('number');
    const allowed = tolerance * (Math.abs(expected) || 1);
    expect(Math.abs(actual - expected), `${path} is ${actual}, not ${expected}`).toBeLessThanOrEqual(allowed);
  } else if (typeof expected === 'object' && expected !== null) {
    if (Array.isArray(expected)) expect(actual, path).toHaveLength(expected.length);
    for (const [key, inner] of Object.entries(expected)) expectNear(actual[key], inner, tolerance, `${path}.${key}`);
  } else expect(actual, path).toBe(expected);
}

/** The paths of every NaN and infinity. */
export function nonFinitePaths(value, path = '') {
  if (typeof value === 'number') return Number.isFinite(value) ? [] : [path];
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap(([key, inner]) => nonFinitePaths(inner, `${path}.${key}`));
}

export const sum = (values) => values.reduce((total, value) => total + value, 0);
