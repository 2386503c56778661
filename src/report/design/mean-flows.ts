// A design's electricity in a mean year, from its totals alone.
import type { Metrics } from '../../scenario/metrics.js';
import type { ComponentResult, EnergyLink, Outline } from '../../study/result.js';
import { sumOf } from '../../study/sums.js';

/** Below this share of the supply, a link is the rounding of an outline. */
const NOISE = 2e-5;

/** Totals do not tell which source went where, so all meet at the bus. The battery serves the demand first. */
export function meanFlows({ components }: Outline, metrics: Metrics): EnergyLink[] {
  const total = (type: string, key: keyof Pick<ComponentResult, 'outputKwh' | 'chargedKwh'> = 'outputKwh'): number =>
    sumOf(Object.values(components), (part) => (part.type === type ? (part[key] ?? 0) : 0));
  const { servedKwh, unmetKwh, importKwh, exportKwh, curtailedKwh } = metrics;
  const [chargedKwh, dischargedKwh] = [total('battery', 'chargedKwh'), total('battery')];
  const batteryToDemandKwh = Math.min(dischargedKwh, servedKwh);
  const batteryToExportKwh = Math.min(dischargedKwh - batteryToDemandKwh, exportKwh);
  const batteryKeptKwh = chargedKwh - batteryToDemandKwh - batteryToExportKwh;
  const supplies = [
    { from: 'import', to: 'bus', kwh: importKwh },
    ...['genset', 'chp', 'pv', 'wind'].map((type) => ({ from: type, to: 'bus', kwh: total(type) })),
  ];
  const uses = [
    { from: 'bus', to: 'demand', kwh: servedKwh - batteryToDemandKwh },
    { from: 'bus', to: 'battery', kwh: chargedKwh },
    { from: 'bus', to: 'export', kwh: exportKwh - batteryToExportKwh },
    { from: 'bus', to: 'curtailed', kwh: curtailedKwh },
  ];
  const [suppliedKwh, usedKwh] = [supplies, uses].map((links) => sumOf(links, ({ kwh }) => kwh));
  const links = [
    { from: 'unmet', to: 'demand', kwh: unmetKwh },
    ...supplies,
    ...uses,
    { from: 'bus', to: 'standby', kwh: suppliedKwh - usedKwh },
    { from: 'battery', to: 'demand', kwh: batteryToDemandKwh },
    { from: 'battery', to: 'export', kwh: batteryToExportKwh },
    { from: 'battery', to: 'losses', kwh: batteryKeptKwh },
    { from: 'stored', to: 'battery', kwh: -batteryKeptKwh },
  ];
  return links
    .filter(({ kwh }) => kwh > NOISE * suppliedKwh)
    .map((link) => ({ ...link, kwh: Number(link.kwh.toPrecision(6)) }));
}
