// Heat pumps and chillers: output and COP change with the hour's temperatures.
import {
  chillerCapacityShare,
  chillerCop,
  heatPumpCapacityShare,
  SOIL_TO_SOURCE_K,
  when2HeatCop,
} from '../../components/heat-pump.js';
import { interpolate } from '../../components/part-load.js';
import { boreholeTemperatureC, soilTemperatureC, surfaceWaveOf } from '../../components/soil.js';
import type { Chiller } from '../../scenario/components/chiller.js';
import type { HeatPump, ModelledHeatPump } from '../../scenario/components/heat-pump.js';
import { DAYS_PER_YEAR } from '../../series/calendar.js';
import type { ConverterSpec } from '../../sim/system.js';
import type { ThermalCarrier } from '../prepare-thermal.js';
import type { Workshop } from '../workshop.js';
import { addConverter, ALWAYS_FULL } from './converter.js';
import type { Assembly, Behaviour } from './part.js';

type Performance = Pick<ConverterSpec, 'capacityShares' | 'electricShares'>;

const constantPerformance = (cop: number): Performance => ({
  capacityShares: ALWAYS_FULL,
  electricShares: Float32Array.of(1 / cop),
});

function addCompressor(
  unit: HeatPump | Chiller,
  carrier: ThermalCarrier,
  performance: Performance,
  assembly: Assembly,
): Behaviour {
  const { kw, minLoad, minRunMinutes, useSurplus, blocked } = unit;
  return addConverter(assembly, carrier, {
    ...performance,
    ratedKw: kw,
    isBase: true,
    minLoad,
    minRunMinutes,
    usesSurplus: useSurplus,
    blocked,
  });
}

export function addChiller(chiller: Chiller, assembly: Assembly): Behaviour {
  if (chiller.cop !== undefined) return addCompressor(chiller, 'cold', constantPerformance(chiller.cop), assembly);
  const { ratedCop, flowTemperatureC } = chiller;
  const { hourlyTemperatureC } = assembly.workshop.climate;
  const performance = assembly.workshop.derive(['chiller', ratedCop, flowTemperatureC], () => ({
    capacityShares: hourlyTemperatureC.map((airC) => chillerCapacityShare(airC, flowTemperatureC)),
    electricShares: hourlyTemperatureC.map((airC) => 1 / chillerCop(ratedCop, airC, flowTemperatureC)),
  }));
  return addCompressor(chiller, 'cold', performance, assembly);
}

export function addHeatPump(pump: HeatPump, assembly: Assembly): Behaviour {
  if (pump.cop !== undefined) return addCompressor(pump, 'heat', constantPerformance(pump.cop), assembly);
  const { workshop } = assembly;
  const inputs = [
    'heat pump',
    pump.source,
    pump.flowTemperatureC,
    pump.hotWaterTemperatureC,
    pump.copFactor,
    pump.depthM,
    pump.soil,
  ];
  return addCompressor(
    pump,
    'heat',
    workshop.derive(inputs, () => heatPumpPerformance(pump, workshop)),
    assembly,
  );
}

/** Space heat and hot water share one circuit, so each hour has the day's mix of their two flow temperatures. */
function heatPumpPerformance(pump: ModelledHeatPump, workshop: Workshop): Performance {
  const { source, hotWaterTemperatureC, copFactor } = pump;
  const airC = workshop.climate.hourlyTemperatureC;
  const sourcesC = sourceTemperaturesC(pump, airC);
  const flowAt = heatingCurve(pump.flowTemperatureC);
  const mixed = (valueAt: (sourceC: number, flowC: number) => number): Float32Array =>
    sourcesC.map((sourceC, hour) => {
      const waterShare = workshop.series.thermal.hotWaterShares[Math.floor(hour / 24)];
      return (
        waterShare * valueAt(sourceC, hotWaterTemperatureC) + (1 - waterShare) * valueAt(sourceC, flowAt(airC[hour]))
      );
    });
  return {
    capacityShares: mixed((sourceC, flowC) => heatPumpCapacityShare(source, sourceC, flowC)),
    electricShares: mixed((sourceC, flowC) => 1 / Math.max(1, copFactor * when2HeatCop(source, flowC - sourceC))),
  };
}

function heatingCurve(flow: ModelledHeatPump['flowTemperatureC']): (airC: number) => number {
  if (typeof flow === 'number') return () => flow;
  const [airsC, flowsC] = [0, 1].map((column) => Float64Array.from(flow, (point) => point[column]));
  return (airC) => interpolate(airsC, flowsC, Math.min(airsC[airsC.length - 1], Math.max(airsC[0], airC)));
}

function sourceTemperaturesC({ source, depthM = 0, soil }: ModelledHeatPump, airC: Float32Array): Float32Array {
  if (source === 'air') return airC;
  const surface = { ...surfaceWaveOf(airC), ...soil };
  const soilAt = source === 'borehole' ? boreholeTemperatureC : soilTemperatureC;
  const daysC = Array.from(
    { length: DAYS_PER_YEAR },
    (_, day) => soilAt(surface, depthM, day + 0.5) - SOIL_TO_SOURCE_K,
  );
  return airC.map((_, hour) => daysC[Math.floor(hour / 24)]);
}
