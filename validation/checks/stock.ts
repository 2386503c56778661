// The study's results are read from its curves, for the weather of 2012. Ours is synthetic, so few can be held to.
import { fileURLToPath } from 'node:url';
import { stock } from '../../src/stock/stock.js';
import { between, sharedData, shown, type Check, type Row } from '../check.js';

const EXAMPLE = fileURLToPath(new URL('../../examples/stock-germany-2050.yaml', import.meta.url));
const FALLING = { WV5: 'nearly 50', WV7: 'above 20', WV8: 'well below 20', WV9: '0' };

type Variants = Awaited<ReturnType<typeof stock>>['variants'];

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);
const short = (value: number): number => Number(value.toPrecision(3));
/** Hours 550 to 650 of the year, in a week that starts at hour 528. */
const januaryPeak = (weekGw: number[]): number => short(Math.max(...weekGw.slice(22, 123)));

function falls(name: string, peaksGw: number[]): Row {
  const ok = peaksGw.every((gw, at) => at === 0 || gw < peaksGw[at - 1]);
  return { name, ours: peaksGw.map(short).join(' > '), expected: 'WV5 > WV7 > WV8 > WV9', tolerance: 'the order', ok };
}

function peakRows(label: string, variants: Variants): Row[] {
  const names = Object.keys(FALLING);
  const january = names.map((name) => januaryPeak(variants[name].weeks[0].supplyGw.backup));
  return [
    falls(
      `${label}: gas-turbine peak of the year, GW`,
      names.map((name) => variants[name].metrics.peakBackupGw),
    ),
    ...Object.values(FALLING).map((expected, at) =>
      shown(`${label}: ${names[at]}, peak in the January window, GW`, january[at], expected),
    ),
  ];
}

function detailRows({ WV4B, WV5, WV6, WV7, WV8, WV9, WV10 }: Variants): Row[] {
  const pumpPercent = ({ heatTwh }: (typeof WV5.systems)[string]): number =>
    short((100 * heatTwh.heatPump) / sum(Object.values(heatTwh)));
  const percentMore = (value: number, base: number): number => short(100 * (value / base - 1));
  const starts = Object.values(WV8.systems).flatMap(({ chpStarts }) => chpStarts);
  const juneWasteGwh = ({ weeks }: typeof WV8): number => short(sum(weeks[1].useGw.curtailed.slice(26, 127)));
  const solarChange = percentMore(
    WV7.systems['priority-solar'].heatTwh.solar,
    WV6.systems['hybrid-solar'].heatTwh.solar,
  );
  return [
    between("WV5: heat pump's share of system 3 (about 99), %", pumpPercent(WV5.systems.pump), 98, 100),
    shown("WV6: heat pump's share of system 5, %", pumpPercent(WV6.systems.hybrid), 'over 40'),
    shown('WV7: solar yield of system 6a against WV6, %', solarChange, -8),
    between(
      'WV8: heat use added by networks (about 4), %',
      percentMore(WV8.metrics.heatDemandTwh, WV7.metrics.heatDemandTwh),
      3,
      5,
    ),
    shown(`WV8: engines above 1,000 starts, of ${starts.length}`, starts.filter((count) => count > 1000).length, 61),
    shown('WV8: most starts', WV8.metrics.chpStartsMax, 1980),
    shown('WV9: CHP power in the January window, GW', januaryPeak(WV9.weeks[0].supplyGw.chp), 'about 30'),
    shown(
      'WV10: boiler heat against WV8, %',
      percentMore(WV10.heatTwh.supply.boiler, WV8.heatTwh.supply.boiler),
      'far less',
    ),
    shown('WV4B: surplus lost in the June window, GWh', juneWasteGwh(WV4B), 0),
    shown('WV8: surplus lost in the June window, GWh', juneWasteGwh(WV8), 0),
  ];
}

const without = (names: string[]): Record<string, null> =>
  Object.fromEntries(names.map((name) => [`variants.${name}`, null]));

const check: Check = {
  title: 'Building stock against the EE-GebäudeZukunft study',
  needsSharedData: true,
  async rows() {
    const unused = ['WV1', 'WV2', 'WV3', 'WV4'];
    const { variants } = await stock(EXAMPLE, { set: without(unused) });
    const file = sharedData('prices/national-de-2024.csv');
    // Wind is split as it was in 2024.
    const renewables = {
      pv: { type: 'pv', annualGwh: 30_000, profile: { file, column: 'pv_mw' } },
      onshore: { type: 'wind', annualGwh: 48_850, profile: { file, column: 'wind_onshore_mw' } },
      offshore: { type: 'wind', annualGwh: 11_150, profile: { file, column: 'wind_offshore_mw' } },
    };
    const set = { ...without([...unused, 'WV4B', 'WV6', 'WV10']), 'electricity.renewables': renewables };
    const national = await stock(EXAMPLE, { set });
    return [
      ...peakRows('Example', variants),
      ...detailRows(variants),
      ...peakRows('Feed-in of 2024', national.variants),
    ];
  },
};

export default check;
