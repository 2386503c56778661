import { InputError } from '../input-error.js';
import { DAYS_PER_MONTH } from '../series/calendar.js';
import { monthlyMeansOf } from './months.js';
import type { HourlyLimits } from './synthetic-sunshine.js';

/** Twelve values each, January to December. */
export interface MonthlyMeans {
  /** The mean daily irradiation on the horizontal. */
  ghiKwhM2Day: number[];
  temperatureC?: number[];
  /** At 10 m. */
  windMs?: number[];
}

const MONTH_NAMES = 'January February March April May June July August September October November December'.split(' ');
const MJ_PER_KWH = 3.6;
/** Our assumptions: real months lie between these shares of the extraterrestrial irradiation. */
const DULLEST_CLEARNESS = 0.1;
const BRIGHTEST_CLEARNESS = 0.82;
/** In darker months, rounding and twilight make the share meaningless. */
const JUDGED_FROM_KWH_M2_DAY = 1;
/** Nearer the equator, a rainy summer can be darker than the winter. */
const CLEAR_SEASONS_FROM_LATITUDE = 30;

const fault = (key: keyof MonthlyMeans, text: string): InputError => new InputError(`site.monthly.${key}: ${text}`);
const rounded = (value: number): number => Number(value.toPrecision(3));
const kwhPerDay = (hoursWm2: Float64Array): number[] => monthlyMeansOf(hoursWm2).map((mean) => (mean * 24) / 1000);

/** Throws for means that cannot be, and returns warnings for those that are unlikely. */
export function checkMonthlyMeans(monthly: MonthlyMeans, latitude: number, limits: HourlyLimits): string[] {
  const { ghiKwhM2Day, temperatureC, windMs } = monthly;
  checkRange('ghiKwhM2Day', ghiKwhM2Day, 0, Infinity, '0 or more kWh/m² a day');
  if (temperatureC) checkRange('temperatureC', temperatureC, -75, 50, 'a mean from -75 to 50 °C');
  if (windMs) checkRange('windMs', windMs, 0, 30, 'a mean from 0 to 30 m/s');
  checkPossible(ghiKwhM2Day, latitude, kwhPerDay(limits.mostWm2));
  const warnings = clearnessWarnings(ghiKwhM2Day, kwhPerDay(limits.extraterrestrialWm2));
  if (temperatureC && seasonsAreReversed(temperatureC, latitude)) {
    warnings.push(`site.monthly.temperatureC: winter is warmer than summer. ${hemisphereCure(latitude)}`);
  }
  return warnings;
}

function checkRange(key: keyof MonthlyMeans, values: number[], low: number, high: number, expected: string): void {
  if (values.length !== 12) throw fault(key, `has ${values.length} values. Give 12, January to December.`);
  const month = values.findIndex((value) => !(value >= low && value <= high));
  if (month >= 0) throw fault(key, `${MONTH_NAMES[month]} is ${values[month]}, but must be ${expected}.`);
}

function seasonsAreReversed(values: number[], latitude: number): boolean {
  const juneOverDecember = values[4] + values[5] + values[6] - values[10] - values[11] - values[0];
  return Math.abs(latitude) >= CLEAR_SEASONS_FROM_LATITUDE && juneOverDecember * latitude < 0;
}

function hemisphereCure(latitude: number): string {
  return `Is the latitude ${-latitude} rather than ${latitude} (south is negative), and does the list start in January?`;
}

function checkPossible(ghi: number[], latitude: number, most: number[]): void {
  const month = ghi.findIndex((value, index) => value > most[index]);
  if (month >= 0) {
    const cause = `${MONTH_NAMES[month]} has ${ghi[month]} kWh/m² a day, but only ${rounded(most[month])} reach the top of the atmosphere at latitude ${latitude}.`;
    throw fault('ghiKwhM2Day', `${cause} ${likelyCure(ghi, latitude, most)}`);
  }
  if (seasonsAreReversed(ghi, latitude)) {
    throw fault('ghiKwhM2Day', `winter is sunnier than summer. ${hemisphereCure(latitude)}`);
  }
  const dark = ghi.findIndex((value, index) => value === 0 && most[index] > JUDGED_FROM_KWH_M2_DAY);
  if (dark >= 0) {
    const cause = `${MONTH_NAMES[dark]} is 0, but the sun rises then at latitude ${latitude}.`;
    throw fault('ghiKwhM2Day', `${cause} Give the month's mean daily irradiation.`);
  }
}

/** Tries the usual slips, and names the first whose undoing gives a believable year. */
function likelyCure(ghi: number[], latitude: number, most: number[]): string {
  const total = (values: number[]): number => values.reduce((sum, value) => sum + value, 0);
  const believable = (values: number[]): boolean =>
    values.every((value, month) => value <= most[month]) && total(values) > 0.25 * total(most);
  if (believable(ghi.map((_, month) => ghi[(month + 6) % 12]))) return hemisphereCure(latitude);
  if (believable(ghi.map((value) => value / MJ_PER_KWH))) return 'If these are MJ/m² a day, divide them by 3.6.';
  if (believable(ghi.map((value, month) => value / DAYS_PER_MONTH[month]))) {
    return 'These look like monthly sums: divide each by the days of its month. If they are means in W/m², multiply by 0.024.';
  }
  if (believable(ghi.map((value) => value / 1000))) return 'If these are Wh/m² a day, divide them by 1000.';
  return 'Give daily means on the horizontal, not on a tilted plane, and check the latitude (south is negative).';
}

function clearnessWarnings(ghi: number[], extraterrestrial: number[]): string[] {
  const warning = (verdict: string, applies: (clearness: number) => boolean): string[] => {
    const months = MONTH_NAMES.filter(
      (_, month) => extraterrestrial[month] > JUDGED_FROM_KWH_M2_DAY && applies(ghi[month] / extraterrestrial[month]),
    );
    const cure = 'Check the latitude (south is negative), and that the values are kWh/m² a day on the horizontal.';
    return months.length ? [`site.monthly.ghiKwhM2Day: ${verdict} in ${months.join(', ')}. ${cure}`] : [];
  };
  return [
    ...warning('sunnier than a cloudless desert', (clearness) => clearness > BRIGHTEST_CLEARNESS),
    ...warning('darker than unbroken overcast', (clearness) => clearness < DULLEST_CLEARNESS),
  ];
}
