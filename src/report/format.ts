// Numbers and designs in words, for the report and the terminal.
import type { Metrics } from '../scenario/metrics.js';
import type { ComponentResult, PartResult, Size } from '../study/result.js';

export * from '../scenario/metric-text.js';

const exact = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 10 });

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

export const formatExact = (value: number): string => exact.format(value);

export function formatSize({ size, sizeUnit, type }: Size): string {
  return `${exact.format(size)} ${sizeUnit} ${typeName(type)}`;
}

export const listed = (items: readonly string[]): string => new Intl.ListFormat('en-GB').format(items);

/** Two parts of one type are told apart by their names. */
export function formatSizes(components: Readonly<Record<string, Size>>): string {
  const present = Object.entries(components).filter(([, { size }]) => size > 0);
  const sizes = present.map(([name, part]) => {
    const hasTwin = present.some(([other, { type }]) => other !== name && type === part.type);
    return `${formatSize(part)}${hasTwin ? ` “${name}”` : ''}`;
  });
  return sizes.length > 0 ? listed(sizes) : 'nothing';
}

/** In the worst year, of the carrier that is served worst. */
export const servedShare = ({ supplySecurity, heatSecurity, coldSecurity }: Metrics): number =>
  Math.min(supplySecurity, heatSecurity, coldSecurity);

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
