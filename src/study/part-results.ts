import { realFmm, type Finance } from '../economics/annuity.js';
import { cashFlow, netPresentCost, presentValuesByKind } from '../economics/payments.js';
import { sizeOf, typeOf, type Component } from '../scenario/components/index.js';
import type { Operation } from '../sim/project.js';
import type { YearTotals } from '../sim/totals.js';
import { allPayments, type Accounts, type PartAccount } from './accounts.js';
import type { Build } from './build-system.js';
import type { ComponentResult, Outline, PartResult, Size } from './outline.js';
import type { Use } from './parts/part.js';
import { meanOf, sumOf } from './sums.js';

export function sizeResult(component: Component): Size {
  return { type: component.type, size: sizeOf(component), sizeUnit: typeOf(component).sizeUnit };
}

function partResult(size: Size, account: PartAccount | undefined, finance: Finance): PartResult {
  const payments = account?.payments ?? [];
  const npc = netPresentCost(payments, finance);
  return {
    ...size,
    annuity: realFmm(npc, finance),
    npc,
    costs: presentValuesByKind(payments, finance),
    co2Kg: account
      ? account.making.co2Kg * account.madePerYear + meanOf(account.runningByYear, (year) => year.co2Kg)
      : 0,
    replacedAtYears: account?.life.replacedAtYears ?? [],
    remainingLifeShare: account?.life.remainingShare ?? 0,
  };
}

function useResult({ part, uses }: PartAccount, onGrid: boolean): Partial<ComponentResult> {
  const mean = (key: keyof Use, name: keyof ComponentResult = key as keyof ComponentResult): object =>
    uses[0][key] === undefined ? {} : { [name]: meanOf(uses, (use) => use[key] ?? 0) };
  return {
    ...mean('outputKwh'),
    ...(onGrid ? mean('exportKwh') : {}),
    ...mean('runHours'),
    ...mean('fuelAmount', part.fuel?.unit === 'litre' ? 'fuelLitres' : 'fuelKwh'),
  };
}

/** Every component of the scenario, the absent ones too, in its order. */
function componentResults(
  { settings }: Build,
  years: readonly YearTotals[],
  accounts: Accounts,
): Record<string, ComponentResult> {
  const results = Object.entries(settings.components).map(([name, component]): [string, ComponentResult] => {
    const account = accounts.parts.find(({ part }) => part.name === name && part.pieceOf === undefined);
    const inverter = accounts.parts.find(({ part }) => part.pieceOf === name);
    return [
      name,
      {
        ...partResult(sizeResult(component), account, settings.economics),
        outputKwh: 0,
        ...(account && { ...useResult(account, settings.grid !== undefined), ...account.part.describe?.(years) }),
        ...(inverter && {
          inverter: partResult(
            { type: 'inverter', size: inverter.part.size, sizeUnit: 'kW' },
            inverter,
            settings.economics,
          ),
        }),
      },
    ];
  });
  return Object.fromEntries(results);
}

export function outlineOf(build: Build, operation: Operation, accounts: Accounts): Outline {
  const { economics } = build.settings;
  const renewables = build.parts.filter(({ type }) => type === 'pv' || type === 'wind');
  return {
    components: componentResults(build, operation.years, accounts),
    projectCosts: presentValuesByKind(accounts.project.payments, economics),
    cashFlow: cashFlow(allPayments(accounts), economics).map((costs, year) => ({ year, ...costs })),
    months: operation.firstMonths().map((month) => {
      const [pv, wind] = ['pv', 'wind'].map((type) =>
        sumOf(renewables, (part, index) => (part.type === type ? month.renewablesKwh[index] : 0)),
      );
      const { loadKwh: load, chpKwh: chp, gensetKwh: genset, unmetKwh: unmet, curtailedKwh: curtailed } = month;
      return { load, pv, wind, chp, genset, import: month.importKwh, export: month.exportKwh, unmet, curtailed };
    }),
  };
}
