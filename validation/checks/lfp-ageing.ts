import { BatteryHealth, type Stress } from '../../src/components/battery-health.js';
import { lfpHalfCycleStress, lfpHourStress, naumannCalendarRate } from '../../src/components/naumann.js';
import { withinAmount, type Check, type Row } from '../check.js';

const stored = (years: number, temperatureC: number, soc: number): Stress => [
  years * 8760 * lfpHourStress(naumannCalendarRate(temperatureC), soc),
  0,
  0,
];

const cycled = (cRate: number, depth: number, fullCycles: number): Stress => [
  0,
  ((2 * fullCycles) / depth) * lfpHalfCycleStress(depth, cRate),
  fullCycles,
];

function lossPercent(...stresses: Stress[]): number {
  const health = new BatteryHealth({
    model: 'lfp',
    endOfLifeCapacity: 0.3,
    lifetimeYears: Infinity,
    lifetimeCycles: Infinity,
  });
  for (const stress of stresses) health.age(1, stress);
  return 100 * (1 - health.capacityShare);
}

/** Temperature, state of charge, and the capacity in per cent after 1, 10 and 20 years. */
const STORAGE = [
  [25, 0.5, 95.75, 86.56, 80.99],
  [25, 1, 93.23, 78.58, 69.71],
  [40, 0.5, 94.08, 81.28, 73.53],
  [40, 1, 90.57, 70.18, 57.83],
];

/** C-rate, depth, full equivalent cycles, and the loss in per cent. */
const CYCLING = [
  [0.5, 0.8, 3000, 7.921],
  [0.5, 0.8, 2400, 7.084],
  [1, 1, 3000, 11.837],
  [0.25, 0.2, 3000, 5.159],
];

export default {
  title: "LFP ageing, against check values of Naumann's formulas",
  needsSharedData: false,
  rows: (): Row[] => [
    ...STORAGE.flatMap(([temperatureC, soc, ...capacities]) =>
      [1, 10, 20].map((years, index) =>
        withinAmount(
          `Capacity after ${years} a at ${temperatureC} °C, SoC ${soc}, %`,
          100 - lossPercent(stored(years, temperatureC, soc)),
          capacities[index],
          0.005,
        ),
      ),
    ),
    ...CYCLING.map(([cRate, depth, cycles, loss]) =>
      withinAmount(
        `Loss after ${cycles} cycles of depth ${depth} at ${cRate} C, %`,
        lossPercent(cycled(cRate, depth, cycles)),
        loss,
        0.0005,
      ),
    ),
    withinAmount(
      'Loss after a mild year and a hot one, %',
      lossPercent(stored(1, 25, 0.5), stored(1, 40, 1)),
      10.344,
      0.0005,
    ),
    withinAmount(
      'Loss after 10 a and 3000 cycles, %',
      lossPercent(stored(10, 25, 0.5), cycled(0.5, 0.8, 3000)),
      21.365,
      0.0005,
    ),
  ],
} satisfies Check;
