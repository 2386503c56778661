import { readSeriesFile } from '../../src/series/series-file.js';
import { sharedData, withinAmount, withinShare, type Check, type Row } from '../check.js';

/** File, column, and the documented mean, lowest and highest EUR/MWh, and hours below 0. */
const PRICES: [string, string | undefined, number, number, number, number][] = [
  ['day-ahead-de-2020.csv', undefined, 30.47, -83.94, 200.04, 298],
  ['day-ahead-de-2024.csv', undefined, 78.51, -135.45, 936.28, 457],
  ['raw/smard-prices-2024-hour.csv', 'Deutschland/Luxemburg', 78.51, -135.45, 936.28, 457],
];
const G_PER_KWH = { direct: 273.9, LCA: 332.1 };
const TWH = { load_mw: 465.5, wind_onshore_mw: 112.6, wind_offshore_mw: 25.7, pv_mw: 63.1 };

async function priceRows([file, column, mean, min, max, negative]: (typeof PRICES)[number]): Promise<Row[]> {
  const prices = await readSeriesFile(sharedData(`prices/${file}`), 'price', { column });
  return [
    withinShare(`${file}: mean EUR/MWh`, 1000 * prices.mean, mean, 0.002),
    withinShare(`${file}: highest less lowest`, 1000 * (prices.max - prices.min), max - min, 0.002),
    withinAmount(`${file}: hours below 0`, prices.timeline.values.filter((price) => price < 0).length, negative, 0),
  ];
}

/** The download is in local time with daylight saving, and the other file in UTC. */
async function clockRow(): Promise<Row> {
  const [utc, local] = await Promise.all(
    PRICES.slice(1).map(([file, column]) => readSeriesFile(sharedData(`prices/${file}`), 'price', { column })),
  );
  const differing = utc.timeline.values.filter((price, hour) => price !== local.timeline.values[hour]).length;
  return withinAmount('Hours of 2024 in which the two files differ', differing, 0, 0);
}

async function intensityRow([kind, grams]: [string, number]): Promise<Row> {
  const column = `Carbon Intensity gCO₂eq/kWh (${kind})`;
  const { mean } = await readSeriesFile(sharedData('prices/co2-de-2024.csv'), 'intensity', { column });
  return withinShare(`co2-de-2024.csv, ${kind}: mean g/kWh`, 1000 * mean, grams, 0.002);
}

async function nationalRow([column, twh]: [string, number]): Promise<Row> {
  const { energyKwh } = await readSeriesFile(sharedData('prices/national-de-2024.csv'), 'power', { column });
  return withinShare(`national-de-2024.csv, ${column}: TWh`, energyKwh / 1e9, twh, 0.002);
}

export default {
  title: 'Price, CO2 and national files against their documented figures',
  needsSharedData: true,
  async rows() {
    const others = [
      clockRow(),
      ...Object.entries(G_PER_KWH).map(intensityRow),
      ...Object.entries(TWH).map(nationalRow),
    ];
    return (await Promise.all([...PRICES.map(priceRows), ...others])).flat();
  },
} satisfies Check;
