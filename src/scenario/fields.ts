// Building blocks of the schema. Each error text completes the sentence "… must be".
import * as z from 'zod';
import type { Path } from './paths.js';

/** No real size or price comes near this, and products of such numbers stay finite. */
const HUGE = 1e12;

export function numberIn(min: number, max: number, expected = `a number from ${min} to ${max}`): z.ZodNumber {
  return z.number(expected).min(min, expected).max(max, expected);
}

export function wholeNumberIn(min: number, max: number): z.ZodNumber {
  const expected = `a whole number from ${min} to ${max}`;
  return numberIn(min, max, expected).int(expected);
}

export const amount = numberIn(0, HUGE, 'a number from 0 to 1e12');
export const positive = numberIn(1e-9, HUGE, 'a number above 0, up to 1e12');
export const fraction = numberIn(0, 1, 'a fraction from 0 to 1');
export const efficiency = numberIn(0.01, 1, 'a fraction from 0.01 to 1');
export const yearlyRate = numberIn(-0.5, 0.99, 'a fraction per year, from -0.5 to 0.99');
export const lifetimeYears = numberIn(0.1, HUGE, 'a number of years, 0.1 or more');
export const flag = z.boolean('true or false');
export const text = z.string('text').min(1, 'text');
/** A name or label, which YAML may well have read as a number. */
export const label = z.union([text, z.number().transform(String)], 'text');

export function choice<const Names extends readonly string[]>(
  names: Names,
): z.ZodEnum<{ [Name in Names[number]]: Name }> {
  return z.enum(names, `one of ${names.join(', ')}`);
}

/** A block that refuses unknown keys. The message of that issue is the list of known ones, as JSON. */
export function block<Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<Shape, z.core.$strict> {
  const keys = Object.keys(shape);
  return z.strictObject(shape, {
    error: (issue) =>
      issue.code === 'unrecognized_keys'
        ? JSON.stringify(keys)
        : `a block with keys such as ${keys.slice(0, 4).join(', ')}`,
  });
}

/** `[x, y]` pairs by strictly ascending x. */
export function curve(
  x: z.ZodNumber,
  y: z.ZodNumber,
  pair: string,
  minPoints: number,
): z.ZodArray<z.ZodTuple<[z.ZodNumber, z.ZodNumber], null>> {
  const expected = `a list of ${minPoints} or more ${pair} points, in ascending order`;
  return z
    .array(z.tuple([x, y], `a pair ${pair}`), expected)
    .min(minPoints, expected)
    .refine((points) => points.every(([at], index) => index === 0 || at > points[index - 1][0]), expected);
}

/** Reports a fault that no single value has. `sentence` follows the key's name in the message. */
export function conflict(context: z.RefinementCtx, path: Path, sentence: string): void {
  context.addIssue({ code: 'custom', path: [...path], message: sentence, params: { sentence: true } });
}

/** Reports each of the keys that is given although `other` makes it meaningless. */
export function refuseBeside<Value extends object>(
  context: z.RefinementCtx,
  value: Value,
  keys: readonly (keyof Value & string)[],
  other: string,
): void {
  for (const key of keys) {
    if (value[key] !== undefined)
      conflict(context, [key], `cannot be used together with ${other}. Remove one of them.`);
  }
}

/** Rules between keys are checked once each key is right in itself. */
export const onceValid = { when: ({ issues }: z.core.ParsePayload): boolean => issues.length === 0 };
