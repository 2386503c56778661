/** Our assumptions on what the Earth's surface can see; cloud edges lift single minutes far above clear sky. */
export const QUANTITIES = {
  ghiWm2: { name: 'global irradiance', unit: 'W/m²', low: -50, high: 2000 },
  dniWm2: { name: 'direct irradiance', unit: 'W/m²', low: -50, high: 1500 },
  dhiWm2: { name: 'diffuse irradiance', unit: 'W/m²', low: -50, high: 1500 },
  temperatureC: { name: 'temperature', unit: '°C', low: -90, high: 70 },
  // Reanalysis wind dips a little below 0 in a calm.
  windMs: { name: 'wind speed', unit: 'm/s', low: -1, high: 90 },
};

export type Key = keyof typeof QUANTITIES;

export const KEYS = Object.keys(QUANTITIES) as Key[];

/** NaN for a missing value. */
export type Columns = Partial<Record<Key, Float64Array>>;

export function mapColumns(
  columns: Columns,
  change: (values: Float64Array, key: Key) => Float64Array | undefined,
): Columns {
  return Object.fromEntries(KEYS.map((key) => [key, columns[key] && change(columns[key], key)]));
}
