import type { Key } from './quantities.js';

/** `beam` is the direct irradiance on the horizontal; the `plane` kinds are on a surface that may be tilted. */
export type Kind = Key | 'beam' | 'plane' | 'planeBeam' | 'planeDiffuse';

const SUN =
  '(?:solar|horizontal|horiz|hor|irradiance|irradiation|irrad|irr|radiation|rad|strahlung|instant|avg|mean|w|wh|kw|kwh|wm2|whm2|m2|per|in)*';
const UNIT = '(?:avg|mean|in|deg|degrees?|celsius|[ckf]|ms|mps|kmh|mph|kn|knots)*';

/** Matched against a header in lower case, without its unit in brackets and without signs. The first that fits counts. */
const NAMES: readonly [Kind, RegExp][] = [
  [
    'ghiWm2',
    new RegExp(
      `^(?:ghi|gh|ggh|glob|global|glo|shortwave|solar(?=rad|irr)|irradiance|radiation|allskysfcswdwn|swgdn|swdown|ssrd|gs10|fglberg|fgstrahl|(?:irradiance|radiation)surface)${SUN}$`,
    ),
  ],
  ['dniWm2', new RegExp(`^(?:dni|dn|gbn|bni|beam|beamnormal|directnormal|dirnorm|allskysfcswdni)${SUN}$`)],
  ['dhiWm2', new RegExp(`^(?:dhi|df|gdh|dif|diff|diffus|diffuse|allskysfcswdiff|ds10|fdlberg|fdstrahl)${SUN}$`)],
  ['beam', new RegExp(`^(?:bhi|direct(?=rad|hor)|beam(?=hor))${SUN}$`)],
  ['plane', new RegExp(`^(?:gi|gti|poa|poaglobal|globaltilted)${SUN}$`)],
  ['planeBeam', /^gbi$/],
  ['planeDiffuse', /^gdi$/],
  [
    'temperatureC',
    new RegExp(
      `^(?:(?:air|luft|ambient|outdoor|outside|au(?:ß|ss)en|drybulb)?temp(?:erature?)?(?:air)?(?:2m)?|drybulb|tdry|tamb|tair|ta|t2m|tt10|tttu)${UNIT}$`,
    ),
  ],
  [
    'windMs',
    new RegExp(`^(?:wind|windspeed|windvel|windvelocity|windgeschwindigkeit|wspd|ws|ff|ff10)(?:(?:at)?\\d+m)?${UNIT}$`),
  ],
];

/** The weather service's short names carry their unit only in its documentation. */
const JOULES_PER_CM2 = /^(?:[gd]s[_ -]?10|f[gd][_ -]?(?:lberg|strahl))\b/i;

export function kindOfColumn(header: string): Kind | undefined {
  if (header.length > 80) return undefined;
  const name = header
    .normalize('NFKC')
    .toLowerCase()
    .replace(/^(g[bd]?)\(([hni])\)/, '$1$2')
    .replace(/[[(].*|[\s_,](?:[km]?(?:wh?|j)\/c?m|°|m\/s|km\/h).*/, '')
    .replace(/[^\p{L}\d]/gu, '');
  return NAMES.find(([, pattern]) => pattern.test(name))?.[0];
}

/** The height in a name such as `WS50M` or `wind_speed_100m`. */
export function heightM(header: string): number | undefined {
  const metres = /(\d+)[ _]?m(?![a-z/])/i.exec(header)?.[1];
  return metres === undefined || Number(metres) === 0 ? undefined : Number(metres);
}

/** From the file's unit to ours: value × factor + shift. */
export interface Conversion {
  /** Undefined where the text names none. */
  readonly unit?: string;
  readonly factor: number;
  readonly shift?: number;
}

/** The unit that a header, or what the file says about that column, names. */
export function conversionOf(kind: Kind, header: string, remark: string, stepSeconds: number): Conversion {
  const text = `${header} ${remark}`.normalize('NFKC').replace(/(?<=[a-z]{2})(?=[A-Z])|_/g, ' ');
  if (kind === 'temperatureC') {
    if (/(?<![a-z])(?:(?:deg ?)?f|fahrenheit)(?![a-z])/i.test(text))
      return { unit: '°F', factor: 5 / 9, shift: -160 / 9 };
    return /(?<![a-z])(?:k|kelvin)(?![a-z])/i.test(text)
      ? { unit: 'K', factor: 1, shift: -273.15 }
      : { unit: '°C', factor: 1 };
  }
  if (kind === 'windMs') {
    if (/km[/ ]?h|kph/i.test(text)) return { unit: 'km/h', factor: 1 / 3.6 };
    if (/mp\/?h/i.test(text)) return { unit: 'mph', factor: 0.44704 };
    return /(?<![a-z])(?:kn|kts?|knots)(?![a-z])/i.test(text)
      ? { unit: 'knots', factor: 1852 / 3600 }
      : { unit: 'm/s', factor: 1 };
  }
  if (JOULES_PER_CM2.test(header)) return { unit: 'J/cm²', factor: 10_000 / stepSeconds };
  if (/MJ\/hr?\b/.test(text)) return { unit: 'MJ/m² an hour', factor: 1e6 / 3600 };
  const match = /(?<![a-z])([km]?)(w[ -]?hr?|w|j)(?:\/| per | ?)(c?)m(?:\^|\*\*)?-?2/i.exec(text);
  if (!match) return { factor: 1 };
  const [prefix, base, centi] = match.slice(1).map((part) => part.toLowerCase());
  const [name, perSecond] =
    base === 'w' ? ['W', 1] : base === 'j' ? ['J', 1 / stepSeconds] : ['Wh', 3600 / stepSeconds];
  const [letter, size] = prefix === 'k' ? ['k', 1000] : prefix === 'm' ? ['M', 1e6] : ['', 1];
  return { unit: `${letter}${name}/${centi}m²`, factor: size * perSecond * (centi ? 10_000 : 1) };
}
