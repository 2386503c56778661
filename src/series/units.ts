import { rateUnitIn } from './rate-units.js';
import type { Quantity, Unit } from './series-types.js';

const UNITS: readonly Unit[] = [
  { name: 'W', quantity: 'power', factor: 0.001, perInterval: false },
  { name: 'kW', quantity: 'power', factor: 1, perInterval: false },
  { name: 'MW', quantity: 'power', factor: 1000, perInterval: false },
  { name: 'Wh', quantity: 'power', factor: 0.001, perInterval: true },
  { name: 'kWh', quantity: 'power', factor: 1, perInterval: true },
  { name: 'MWh', quantity: 'power', factor: 1000, perInterval: true },
  { name: 'W/kWp', quantity: 'powerPerKwp', factor: 0.001, perInterval: false },
  { name: 'kW/kWp', quantity: 'powerPerKwp', factor: 1, perInterval: false },
  { name: 'W/kW', quantity: 'powerPerKwp', factor: 0.001, perInterval: false },
  { name: 'kW/kW', quantity: 'powerPerKwp', factor: 1, perInterval: false },
  { name: 'Wh/kWp', quantity: 'powerPerKwp', factor: 0.001, perInterval: true },
  { name: 'kWh/kWp', quantity: 'powerPerKwp', factor: 1, perInterval: true },
];

export function unitNames(quantity: Quantity): string[] {
  if (quantity === 'price') return ['EUR/MWh', 'EUR/kWh', 'ct/kWh', 'the like in another currency'];
  if (quantity === 'intensity') return ['g/kWh', 'kg/kWh', 'kg/MWh', 't/MWh', 'lb/MWh'];
  return UNITS.filter((unit) => unit.quantity === quantity).map((unit) => unit.name);
}

/** The unit of that name, in any letter case. */
export function findUnit(name: string): Unit | undefined {
  return powerUnit(name) ?? (name.length <= 20 ? rateUnitIn(name) : undefined);
}

function powerUnit(name: string): Unit | undefined {
  const wanted = name.replace(/\s/g, '').toLowerCase();
  return UNITS.find((unit) => unit.name.toLowerCase() === wanted);
}

/** The one unit in a header such as `Load (kW)`, `load_w`, `loadKwh` or `pv_kw_per_kwp`. `W/m2` and `5 kW` are none. */
export function unitInHeader(header: string): Unit | undefined {
  const rate = rateUnitIn(header);
  if (rate) return rate;
  const words = header
    .normalize('NFKC')
    .replace(
      /(kilo|mega)?watts?(?:[ _-]?(hours?|stunden))?(?![a-z])/gi,
      (_, size = '', hour) => ` ${String(size).charAt(0)}W${hour ? 'h' : ''}`,
    )
    // A prefix or an hour that stands apart, as in `k W` or `kw_h`, must not get lost.
    .replace(
      /(?<=(?<!\p{L})[km])[\s_.-](?=w[hp]?(?!\p{L}))|(?<=(?<!\p{L})[km]?[\s_.-]?w)[\s_.·*-](?=h(?!\p{L}))/giu,
      '',
    )
    .replace(/(?<=\p{Ll}{2})(?=(?:Kw|Mw|W)h?(?:$|Per))/gu, ' ')
    .replace(/[\s_]*(?:\/|per)[\s_]*kwp/gi, '/kWp')
    .replace(/(?<=w)[\s_]*(?:\/|per)[\s_]*kw(?![a-z])/gi, '/kW')
    .replace(/(?<![\p{L}\d])\d+(?:[.,]\d+)? ?[km]?wh?\b(?!$)/giu, ' ')
    .replace(/(?<=wh?)[\s_]*(?:\/|per[\s_])[\s_]*(?!kwp)/gi, '/')
    .replace(/ \/ /g, ' ')
    .split(/[^\p{L}\d/]+/u);
  const found = new Set(words.flatMap((word) => powerUnit(word) ?? powerUnit(word.replace(/^[^/]+\//, '')) ?? []));
  return found.size === 1 ? [...found][0] : undefined;
}
