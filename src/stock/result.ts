// The format of a stock's result.json. Stored results must keep opening: add to it, and change nothing.
import * as z from 'zod';

export const STOCK_METRICS = {
  primaryEnergyTwh: { label: 'Primary energy', unit: 'TWh' },
  co2Mt: { label: 'CO2', unit: 'Mt' },
  fuelCostMillion: { label: 'Fuel cost', unit: 'million' },
  fuelTwh: { label: 'Fuel', unit: 'TWh' },
  peakBackupGw: { label: 'Peak backup power', unit: 'GW' },
  backupTwh: { label: 'Backup energy', unit: 'TWh' },
  peakLoadGw: { label: 'Peak load', unit: 'GW' },
  heatDemandTwh: { label: 'Heat demand', unit: 'TWh' },
  surplusTwh: { label: 'Surplus', unit: 'TWh' },
  usedSurplusTwh: { label: 'Used surplus', unit: 'TWh' },
  chpStartsMean: { label: 'Mean CHP starts', unit: 'starts' },
  chpStartsMax: { label: 'Most CHP starts', unit: 'starts' },
  unmetHeatTwh: { label: 'Unmet heat', unit: 'TWh' },
  unmetElectricityTwh: { label: 'Unmet electricity', unit: 'TWh' },
} as const;

export type StockMetricName = keyof typeof STOCK_METRICS;
export const STOCK_METRIC_NAMES = Object.keys(STOCK_METRICS) as StockMetricName[];

export const ELECTRICITY_SUPPLY = ['wind', 'pv', 'battery', 'stations', 'chp', 'backup', 'unmet'] as const;
export const ELECTRICITY_USE = ['households', 'heatPumps', 'rods', 'battery', 'gridLoss', 'curtailed'] as const;
export const HEAT_SUPPLY = ['solar', 'heatPump', 'chp', 'rod', 'boiler', 'unmet'] as const;
export const HEAT_USE = ['useful', 'pipeLoss', 'networkLoss', 'storeLoss', 'leftInStores'] as const;

function each<const Name extends string, Value extends z.ZodType>(
  names: readonly Name[],
  value: Value,
): z.ZodObject<Record<Name, Value>> {
  return z.object(Object.fromEntries(names.map((name) => [name, value])) as Record<Name, Value>);
}

const number = z.number();
const numbers = z.array(number);
const sentences = z.array(z.string());

const variant = z.object({
  description: z.string().optional(),
  objective: z.enum(['primaryEnergy', 'cost', 'co2']),
  combinations: number,
  metrics: each(STOCK_METRIC_NAMES, number),
  /** The start of the hour; null if no backup runs. */
  peakBackupAt: z.string().nullable(),
  electricityTwh: z.object({ supply: each(ELECTRICITY_SUPPLY, number), use: each(ELECTRICITY_USE, number) }),
  heatTwh: z.object({ supply: each(HEAT_SUPPLY, number), use: each(HEAT_USE, number) }),
  fuelsTwh: z.record(z.string(), number),
  stations: z.record(z.string(), each(['outputTwh', 'peakGw'], number)),
  /** `chpStarts` has an entry for each combination. */
  systems: z.record(z.string(), z.object({ share: number, heatTwh: each(HEAT_SUPPLY, number), chpStarts: numbers })),
  /** The power that is reached in at least so many hours. */
  durationCurves: each(['hours', 'backupGw', 'loadGw', 'surplusGw'], numbers),
  weeks: z
    .array(
      z.object({
        title: z.string(),
        start: z.string(),
        supplyGw: each(ELECTRICITY_SUPPLY, numbers),
        useGw: each(ELECTRICITY_USE, numbers),
        heatGw: each([...HEAT_SUPPLY, 'demand'], numbers),
      }),
    )
    .length(2),
});

export const stockResultSchema = z.object({
  version: z.literal(1),
  command: z.literal('stock'),
  productVersion: z.string(),
  name: z.string(),
  seed: number,
  /** The stock file with its defaults written out. It can be run as it is. */
  scenario: z.record(z.string(), z.unknown()),
  inputs: z.array(z.object({ path: z.string(), sha256: z.string() })),
  assumptions: sentences,
  warnings: sentences,
  variants: z.record(z.string(), variant).refine((variants) => Object.keys(variants).length > 0),
});

export type VariantResult = z.output<typeof variant>;
export type StockResult = z.output<typeof stockResultSchema>;
