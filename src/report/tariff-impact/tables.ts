import type { TariffImpactResult } from '../../tariffimpact/result.js';
import { csv } from '../tables.js';

/** What the header of each table holds, by which one from an earlier run is known. */
export const TARIFF_TABLE_MARKS = {
  'price-parts.csv': 'perKwh,notPaid,revenueLost',
  'household.csv': 'generatedKwh,avoidedKwh,exportKwh',
  'price-years.csv': 'shares.offGrid,fullFeedInShare',
  'price-bands.csv': 'year,runAwayShare',
  'choices.csv': 'type,billWithoutPv,state',
};

/** Each value under its dotted path in result.json. */
const flat = (row: object, prefix = ''): [string, unknown][] =>
  Object.entries(row).flatMap(([key, value]: [string, unknown]) =>
    typeof value === 'object' && value !== null ? flat(value, `${prefix}${key}.`) : [[prefix + key, value]],
  );

function tableOf(rows: readonly object[]): string {
  const cells = rows.map((row) => flat(row));
  return csv([cells[0].map(([name]) => name), ...cells.map((row) => row.map(([, value]) => value))]);
}

/** The CSV files, by name. One without rows is left out. */
export function tariffTables({ parts, household, years, policies }: TariffImpactResult): Record<string, string> {
  const byPolicy = (key: 'years' | 'bands' | 'choices'): object[] =>
    Object.entries(policies).flatMap(([policy, result]) => result[key].map((row) => ({ policy, ...row })));
  const rows: Record<keyof typeof TARIFF_TABLE_MARKS, readonly object[]> = {
    'price-parts.csv': Object.entries(parts).map(([part, row]) => ({ part, ...row })),
    'household.csv': Object.entries(household).map(([name, row]) => ({ case: name, ...row })),
    'price-years.csv': Object.keys(policies).length > 0 ? byPolicy('years') : years,
    'price-bands.csv': byPolicy('bands'),
    'choices.csv': byPolicy('choices'),
  };
  const filled = Object.entries(rows).filter(([, table]) => table.length > 0);
  return Object.fromEntries(filled.map(([name, table]) => [name, tableOf(table)]));
}
