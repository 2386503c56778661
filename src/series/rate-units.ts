import type { Unit } from './series-types.js';

const SIGNS: Partial<Record<string, string>> = { '€': 'EUR', euro: 'EUR', euros: 'EUR', '£': 'GBP', us$: 'USD' };
/** Hundredths, with the currency where only one uses the word. */
const CENTS = new Map<string, string | undefined>([
  ...['c', 'ct', 'cts', 'cent', 'cents', '¢', 'öre', 'øre', 'ore'].map((word) => [word, undefined] as const),
  ...['eurct', 'eurocent', 'eurocents', '€ct', 'c€', 'ct€'].map((word) => [word, 'EUR'] as const),
  ['p', 'GBP'],
  ['pence', 'GBP'],
  ['rp', 'CHF'],
  ['rappen', 'CHF'],
]);
const KG_PER: Partial<Record<string, number>> = { g: 0.001, kg: 1, t: 1000, lb: 0.45359237, lbs: 0.45359237 };
const CURRENCIES = new Set(Intl.supportedValuesOf('currency'));

/** A price or a CO2 intensity per kWh or MWh, as in `€/MWh`, `eur_per_mwh` or `gCO₂eq/kWh`. */
export function rateUnitIn(text: string): Unit | undefined {
  const words = text
    .normalize('NFKC')
    .replace(/(?<=\p{Ll}{2})(?=\p{Lu})|(?<=\p{Lu})(?=Per)/gu, ' ')
    .toLowerCase()
    .replace(/[\s_]*co_?2[\s_-]*(?:eq?|äq)?\.?(?!\p{L})/gu, ' ')
    .replace(/_/g, ' ')
    .replace(/ (?:per|pro|je) /g, '/');
  const match = /(?:(\p{L}{3,4})[ -])?([\p{L}€£$¢]+)\.? *[/ ] *([km])wh(?!\p{L})/u.exec(words);
  if (!match) return undefined;
  const [, before = '', word, prefix] = match;
  const [per, kwh] = prefix === 'k' ? ['kWh', 1] : ['MWh', 1000];
  const kg = Object.hasOwn(KG_PER, word) ? KG_PER[word] : undefined;
  if (kg) return { name: `${word}/${per}`, quantity: 'intensity', factor: kg / kwh, perInterval: false };
  const price = { quantity: 'price', perInterval: false } as const;
  // Without a slash, `P kWh` is an energy.
  if (CENTS.has(word) && (word.length > 1 || match[0].includes('/'))) {
    return { ...price, name: `ct/${per}`, factor: 0.01 / kwh, currency: CENTS.get(word) ?? currencyOf(before) };
  }
  const currency = currencyOf(word);
  // Some codes are words too, as in `all kWh`.
  const isWord = ['all', 'top', 'try', 'gel', 'sos'].includes(word) && !match[0].includes('/');
  if ((!currency && !['$', 'kr'].includes(word)) || isWord) return undefined;
  return { ...price, name: `${currency ?? word}/${per}`, factor: 1 / kwh, currency };
}

function currencyOf(word: string): string | undefined {
  if (Object.hasOwn(SIGNS, word)) return SIGNS[word];
  return CURRENCIES.has(word.toUpperCase()) ? word.toUpperCase() : undefined;
}
