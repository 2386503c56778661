import type { ThermalStore } from '../../scenario/components/thermal-store.js';
import type { CircuitSpec } from '../../sim/system.js';
import { meanOf, sumOf } from '../sums.js';
import { circuitIndex } from './converter.js';
import type { Assembly, Behaviour } from './part.js';

/** The stores of one circuit work as one, all equally full. */
export function pooledStore(stores: readonly ThermalStore[]): CircuitSpec['store'] {
  const capacityKwh = sumOf(stores, ({ kwh }) => kwh);
  return {
    capacityKwh,
    startKwh: sumOf(stores, ({ kwh, startSoc }) => kwh * startSoc),
    stopKwh: sumOf(stores, ({ kwh, stopSoc }) => kwh * stopSoc),
    lossPerHour: sumOf(stores, ({ kwh, lossPerHour }) => (kwh * lossPerHour) / capacityKwh),
  };
}

export function addThermalStore(store: ThermalStore, assembly: Assembly): Behaviour {
  const circuit = circuitIndex(assembly, store.carrier);
  const { stores } = assembly.circuits[circuit];
  stores.push(store);
  return {
    thermalShare: 1,
    useIn: ({ circuits }) => ({
      outputKwh: (circuits[circuit].drawnKwh * store.kwh) / pooledStore(stores).capacityKwh,
    }),
    describe(years) {
      const { capacityKwh, lossPerHour } = pooledStore(stores);
      const share = (store.kwh * store.lossPerHour) / (capacityKwh * lossPerHour) || 0;
      return { lossKwh: share * meanOf(years, ({ circuits }) => circuits[circuit].lossKwh) };
    },
    columns({ circuits }) {
      const { capacityKwh } = pooledStore(stores);
      return { soc: circuits[circuit].levelKwh.map((kwh) => kwh / capacityKwh) };
    },
  };
}
