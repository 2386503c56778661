// One window of a rolling horizon, cut from a year as a forecast sees it.
import { mapSeries } from './draft.js';
import type { Series } from './program.js';
import type { FlexibleDemand, Window } from './window.js';

export type Forecast = 'perfect' | 'persistence';

/** A part of a series of the year. */
export type Cut = (series: Series) => Series;

/** The level of every store. Each circuit has one. */
export interface StoreLevels {
  readonly batteriesKwh: readonly number[];
  readonly carsKwh: readonly number[];
  readonly storesKwh: readonly number[];
}

/** What a window begins with. */
export interface Opening extends StoreLevels {
  /** As far as they have faded. */
  readonly capacitiesKwh: readonly number[];
  /** By period of the demand charge. */
  readonly reachedKw: readonly number[];
  readonly flexibleDemands: (circuit: number, forecast: Cut) => FlexibleDemand[];
}

export interface Span {
  readonly from: number;
  readonly steps: number;
  readonly forecast: Forecast;
}

function cutBy(steps: number, yearStepOf: (step: number) => number): Cut {
  return (series) =>
    typeof series === 'number' ? series : Float64Array.from({ length: steps }, (_, step) => series[yearStepOf(step)]);
}

/**
 * Prices, trips and blocking periods are known ahead. Demand, weather and outages are forecast: persistence repeats
 * the last 24 hours, which on 1 January are those of the year's end. `final` holds where the window ends the year.
 */
export function windowOf(year: Window, { from, steps, forecast }: Span, opening: Opening, final: StoreLevels): Window {
  const perDay = Math.round(24 / year.stepHours);
  const known = cutBy(steps, (step) => from + step);
  const guessed =
    forecast === 'perfect'
      ? known
      : cutBy(steps, (step) => (year.steps + from - perDay + (step % perDay)) % year.steps);
  const ifGiven = (series: Series | undefined): Series | undefined => (series === undefined ? series : known(series));
  const levelsOf = (kind: keyof StoreLevels, index: number): { openingKwh: number; finalKwh: number } => ({
    openingKwh: opening[kind][index],
    finalKwh: from + steps === year.steps ? final[kind][index] : 0,
  });
  const { grid } = year;
  return {
    ...year,
    steps,
    loadKw: guessed(year.loadKw),
    renewables: year.renewables.map((source) => ({
      ...source,
      kwPerUnit: guessed(source.kwPerUnit),
      feedInPerKwh: ifGiven(source.feedInPerKwh),
    })),
    batteries: year.batteries.map((battery, index) => {
      const healthShare = opening.capacitiesKwh[index] / Number(battery.kwh);
      return {
        ...battery,
        ...levelsOf('batteriesKwh', index),
        usableShare: battery.usableShare * healthShare,
        reserveShare:
          battery.reserveShare === undefined
            ? undefined
            : mapSeries(guessed(battery.reserveShare), (share) => share * healthShare),
      };
    }),
    cars: year.cars.map((car, index) => ({
      ...car,
      ...levelsOf('carsKwh', index),
      ...{ chargerKw: known(car.chargerKw), tripKwh: known(car.tripKwh), targetKwh: known(car.targetKwh) },
    })),
    circuits: year.circuits.map((circuit, index) => ({
      ...circuit,
      demandKw: guessed(circuit.demandKw),
      flexibleDemands: opening.flexibleDemands(index, guessed),
      collectors: circuit.collectors.map((field) => ({ ...field, kwPerUnit: guessed(field.kwPerUnit) })),
      units: circuit.units.map((unit) => ({
        ...unit,
        kwPerUnit: whileFree(known(unit.kwPerUnit), guessed(unit.kwPerUnit)),
        electricShares: guessed(unit.electricShares),
        feedInPerKwh: ifGiven(unit.feedInPerKwh),
      })),
      stores: circuit.stores.map((store) => ({ ...store, ...levelsOf('storesKwh', index) })),
    })),
    grid: grid && {
      ...grid,
      pricePerKwh: known(grid.pricePerKwh),
      co2KgPerKwh: ifGiven(grid.co2KgPerKwh),
      importLimitKw: guessed(grid.importLimitKw),
      exportLimitKw: guessed(grid.exportLimitKw),
      demandCharge: grid.demandCharge && {
        ...grid.demandCharge,
        periodOfStep: known(grid.demandCharge.periodOfStep),
        reachedKw: opening.reachedKw,
      },
    },
  };
}

/** A capacity is forecast, but its zeros are blocking periods, which are known. */
function whileFree(known: Series, guessed: Series): Series {
  if (typeof known === 'number' || typeof guessed === 'number') return known;
  return Float64Array.from(known, (kw, step) => (kw > 0 && guessed[step] > 0 ? guessed[step] : kw));
}
