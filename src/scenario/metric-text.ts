// Numbers and metrics in words, for warnings, the terminal and the report.
import { METRICS, type MetricName } from './metrics.js';

const whole = new Intl.NumberFormat('en-US', { maximumFractionDigits: 0 });
const threeDigits = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 3 });
/** With trailing zeros, so that a column of prices lines up. */
const price = new Intl.NumberFormat('en-US', { minimumSignificantDigits: 3, maximumSignificantDigits: 3 });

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
  const { unit } = METRICS[name];
  if (unit === '¤/kWh' && Math.abs(value) >= 1e-6 && Math.abs(value) < 100) return price.format(value);
  return unit === 'share' ? formatPercent(value) : formatNumber(inShownUnit(name, value));
}

export function formatMetric(name: MetricName, value: number | null, currency: string): string {
  return value === null ? '–' : `${formatMetricValue(name, value)} ${metricUnit(name, currency)}`;
}

/** For use within a sentence. */
export function metricName(name: MetricName): string {
  return METRICS[name].label.replace(/^[A-Z](?=[a-z])/, (letter) => letter.toLowerCase());
}
