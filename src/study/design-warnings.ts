// What is worth knowing of one design, beyond its figures.
import { litresPerKwHourAt } from '../components/genset.js';
import type { Build } from './build-system.js';
import { sumOf } from './sums.js';

/** The best large diesel engines reach about half of the 10 kWh in a litre. */
const LEAST_LITRES_PER_KWH = 0.18;

export function designWarnings({ system, parts }: Build): string[] {
  const warnings = parts
    .filter(({ type }) => type === 'genset')
    .flatMap(({ name }, index) => {
      const litres = litresPerKwHourAt(system.gensets[index].fuelCurve, 1);
      const use = `components.${name}.fuel: ${Number(litres.toPrecision(3))} litres per kWh at full load`;
      return litres > 0 && litres < LEAST_LITRES_PER_KWH
        ? [`${use} is less than any engine uses. Real sets use 0.25 to 0.4.`]
        : [];
    });
  const { reserve, loads, gensets, batteries, grid } = system;
  const peakKw = Math.max(0, ...loads.map(({ profile, scaleByYear }) => profile.peakKw * Math.max(...scaleByYear)));
  const firmKw =
    (grid?.importLimitKw ?? 0) +
    sumOf(gensets, (set) => set.ratedKw) +
    sumOf(batteries, (battery) => battery.dischargeKw);
  const requiredKw = peakKw * (1 + reserve.loadShare) + reserve.kw;
  if (requiredKw > peakKw && requiredKw > firmKw * (1 + 1e-6)) {
    const figures = `${Number(requiredKw.toPrecision(3))} kW at the peak, and the design has ${Number(firmKw.toPrecision(3))}`;
    warnings.push(`The operating reserve cannot always be held: it takes ${figures}. That counts as no outage.`);
  }
  return warnings;
}
