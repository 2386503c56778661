import { collectorYieldWm2, glazedPlaneHoursWm2 } from '../../components/solar-thermal.js';
import { planeAt } from '../../scenario/components/pv.js';
import type { SolarThermal } from '../../scenario/components/solar-thermal.js';
import { sumOf, sumOfSeries } from '../sums.js';
import { circuitIndex } from './converter.js';
import type { Assembly, Behaviour } from './part.js';

const totalOf = (values: Float32Array): number => values.reduce((sum, value) => sum + value, 0);

/** In each hour of the year. */
export function collectorYieldKw(field: SolarThermal, workshop: Assembly['workshop']): Float32Array {
  const { sky, latitude, hourlyTemperatureC } = workshop.climate;
  if (!sky) throw new Error('A collector was modelled without a sky');
  const plane = planeAt(latitude, field);
  const lightWm2 = workshop.derive(['collector', plane], () =>
    glazedPlaneHoursWm2(sky, plane.tiltDeg, plane.azimuthDeg),
  );
  return lightWm2.map(
    (wm2, hour) =>
      (field.areaM2 * collectorYieldWm2(field, wm2, field.fluidTemperatureC - hourlyTemperatureC[hour])) / 1000,
  );
}

export function addSolarThermal(field: SolarThermal, assembly: Assembly): Behaviour {
  const plane = planeAt(assembly.workshop.climate.latitude, field);
  const yieldKw = collectorYieldKw(field, assembly.workshop);
  const circuit = circuitIndex(assembly, 'heat');
  const { collectorsKw } = assembly.circuits[circuit];
  collectorsKw.push(yieldKw);
  let share: number | undefined;
  return {
    thermalShare: 1,
    // What several fields could not get rid of is shared by their yields.
    useIn: ({ circuits }) => ({
      outputKwh: circuits[circuit].solarKwh * (share ??= totalOf(yieldKw) / sumOf(collectorsKw, totalOf) || 0),
    }),
    describe: () => plane,
    columns({ circuits }) {
      const { solarKw } = circuits[circuit];
      const allKw = sumOfSeries(yieldKw.length, collectorsKw);
      const hourOf = (step: number): number => Math.floor((step * yieldKw.length) / solarKw.length);
      return { heatKw: solarKw.map((kw, step) => (kw > 0 ? (kw * yieldKw[hourOf(step)]) / allKw[hourOf(step)] : 0)) };
    },
  };
}
