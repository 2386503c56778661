// Numbers and designs in words, for the report and the terminal.
import { METRICS, type MetricName } from '../scenario/metrics.js';
import type { ComponentResult, PartResult, Size } from '../study/result.js';

const whole = new Intl.NumberFormat('en-US', { maximumFractionDigits: 0 });
const threeDigits = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 3 });
const exact = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 10 });

export function formatNumber(value: number): string {
  if (Math.abs(value) < 1e-6) return '0';
  return (Math.abs(value) >= 100 ? whole : threeDigits).format(value);
}

/** Close to 100 %, digits are added until the remainder shows. */
function formatPercent(share: number): string {
  const remainder = (1 - share) * 100;
  const decimals = remainder < 1e-7 ? 0 : Math.min(6, Math.max(1, 1 - Math.floor(Math.log10(remainder))));
  return (share * 100).toFixed(decimals).replace(/(\.\d+?)0+$/, '$1');
}

export function metricUnit(name: MetricName, currency: string): string {
  const { unit } = METRICS[name];
  return unit === 'share' || unit === 'rate' ? '%' : unit.replace('¤', () => currency);
}

/** Fractions are shown in per cent. */
export function inShownUnit(name: MetricName, value: number): number {
  return metricUnit(name, '') === '%' ? 100 * value : value;
}

export function metricTitle(name: MetricName, currency: string): string {
  return `${METRICS[name].label} (${metricUnit(name, currency)})`;
}

/** In the unit of {@link metricUnit}, without it. */
export function formatMetricValue(name: MetricName, value: number | null): string {
  if (value === null) return '–';
  return METRICS[name].unit === 'share' ? formatPercent(value) : formatNumber(inShownUnit(name, value));
}

export function formatMetric(name: MetricName, value: number | null, currency: string): string {
  return value === null ? '–' : `${formatMetricValue(name, value)} ${metricUnit(name, currency)}`;
}

const TYPE_NAMES: Readonly<Partial<Record<string, string>>> = {
  pv: 'PV',
  wind: 'wind turbine',
  ev: 'car',
  chp: 'CHP',
  'heat-pump': 'heat pump',
  heater: 'heating rod',
  'solar-thermal': 'solar collector',
  'thermal-store': 'thermal store',
  'load-shifter': 'load shifter',
};

export const typeName = (type: string): string => TYPE_NAMES[type] ?? type;

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** Such as `PV + battery`. */
export function architectureName(types: readonly string[], onGrid: boolean): string {
  if (types.length === 0) return onGrid ? 'Grid only' : 'Nothing';
  return capitalised(types.map(typeName).join(' + '));
}

/** For use within a sentence. */
export function metricName(name: MetricName): string {
  return METRICS[name].label.replace(/^[A-Z](?=[a-z])/, (letter) => letter.toLowerCase());
}

export const formatExact = (value: number): string => exact.format(value);

export function formatSize({ size, sizeUnit, type }: Size): string {
  return `${exact.format(size)} ${sizeUnit} ${typeName(type)}`;
}

export function formatSizes(components: Readonly<Record<string, Size>>): string {
  const sizes = Object.values(components)
    .filter(({ size }) => size > 0)
    .map(formatSize);
  return sizes.length > 0 ? new Intl.ListFormat('en-GB').format(sizes) : 'nothing';
}

export function formatDesignValue(value: unknown): string {
  return typeof value === 'string' ? value : JSON.stringify(value);
}

/** What is bought: the components that are present, and a battery's inverter as a part of its own. */
export function partsOf(
  components: Readonly<Record<string, ComponentResult>>,
): [name: string, part: PartResult & Partial<ComponentResult>][] {
  return Object.entries(components)
    .filter(([, { size }]) => size > 0)
    .flatMap(([name, component]): [string, PartResult][] =>
      component.inverter
        ? [
            [name, component],
            [`${name} inverter`, component.inverter],
          ]
        : [[name, component]],
    );
}
