// Planned against achieved, for the strategy `optimal`.
import type { RunningFigures } from '../study/optimal-dispatch/result.js';
import type { Result } from '../study/result.js';
import { detailsOf } from './answer.js';
import { formatNumber } from './format.js';

/** With its head. Empty where the rules decide. */
export function dispatchRows(result: Result): string[][] {
  const { dispatch } = detailsOf(result);
  if (!dispatch) return [];
  const years = [dispatch.planned, dispatch.achieved, dispatch.byRules];
  const titles: [keyof RunningFigures, string][] = [
    ['runningCost', `Running cost (${result.currency})`],
    ['runningCo2Kg', 'CO2 of running (kg)'],
    ['importKwh', 'Import (kWh)'],
    ['exportKwh', 'Export (kWh)'],
    ['peakImportKw', 'Peak import (kW)'],
  ];
  return [
    ['First year', 'Planned', 'Achieved', 'By the rules'],
    ...titles
      .filter(([key]) => years.some((figures) => figures?.[key]))
      .map(([key, title]) => [title, ...years.map((figures) => (figures ? formatNumber(figures[key]) : 'none'))]),
  ];
}

export function dispatchNotes(result: Result): string[] {
  const { dispatch, years } = detailsOf(result);
  if (!dispatch) return [];
  const { forecast, solvedYears, building } = dispatch;
  return [
    forecast === 'perfect'
      ? 'The plans know the future, so a real controller saves less.'
      : 'The plans expect each day to repeat the last.',
    ...(solvedYears.length < years.length
      ? [`${solvedYears.length} of ${years.length} years ran by plans; the others are estimated.`]
      : []),
    ...(building
      ? [`On heating days the rooms are ${building.meanRiseK.toFixed(1)} K warmer than by thermostat.`]
      : []),
  ];
}
