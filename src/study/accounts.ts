// What each part of a design costs and emits, from how it ran.
import { gensetLife } from '../components/genset.js';
import { lifeByAge, type Life } from '../components/service-life.js';
import type { Finance } from '../economics/annuity.js';
import { purchasePayments, yearlyPayments, type Payment } from '../economics/payments.js';
import { purchasePrice } from '../economics/price-curve.js';
import { manufactureCo2KgPerYear } from '../lca/emissions.js';
import type { Genset } from '../scenario/component-defaults.js';
import type { Cost } from '../scenario/schema-cost.js';
import type { Economics } from '../scenario/settings.js';
import type { Operation } from '../sim/project.js';
import type { GensetTotals } from '../sim/system.js';
import type { Build } from './build-system.js';

export interface Account {
  readonly payments: readonly Payment[];
  readonly co2KgByYear: readonly number[];
  readonly life: Life;
}

/** In the order of the build's lists. */
export interface Accounts {
  readonly arrays: readonly Account[];
  readonly batteries: readonly Account[];
  readonly inverters: readonly (Account | undefined)[];
  readonly gensets: readonly Account[];
  /** Costs that belong to no component. */
  readonly project: readonly Payment[];
}

export function accountsOf({ settings, arrays, batteries, gensets }: Build, operation: Operation): Accounts {
  const { economics } = settings;
  const byAge = (part: Part & { lifetimeYears: number }, size: number): Account =>
    partAccount(part, size, lifeByAge(part.lifetimeYears, economics.years), economics);
  return {
    arrays: arrays.map((pv) => byAge(pv, pv.kwp)),
    batteries: batteries.map((battery, index) =>
      partAccount(battery, battery.kwh, operation.batteryLives[index], economics),
    ),
    inverters: batteries.map(({ inverter }) =>
      inverter && inverter.kw > 0 ? byAge(inverter, inverter.kw) : undefined,
    ),
    gensets: gensets.map((genset, index) =>
      gensetAccount(
        genset,
        operation.years.map((year) => year.gensets[index]),
        economics,
      ),
    ),
    project: projectPayments(economics),
  };
}

export function partAccounts({ arrays, batteries, inverters, gensets }: Accounts): Account[] {
  return [...arrays, ...batteries, ...inverters.filter((account) => account !== undefined), ...gensets];
}

export function allPayments(accounts: Accounts): Payment[] {
  return accounts.project.concat(...partAccounts(accounts).map(({ payments }) => payments));
}

interface Part {
  readonly cost: Cost;
  readonly co2KgPerUnit: number;
}

const everyYear = (amount: number, { years }: Finance): number[] => new Array<number>(years).fill(amount);

/** One function prices every kind of part. */
function partAccount({ cost, co2KgPerUnit }: Part, size: number, life: Life, finance: Finance): Account {
  const escalation = cost.escalation ?? finance.inflationRate;
  const { replacementShare, salvageShare } = cost;
  return {
    payments: [
      ...purchasePayments(
        { price: purchasePrice(cost, size), life, escalation, replacementShare, salvageShare },
        finance,
      ),
      ...yearlyPayments('om', everyYear(cost.omPerYear + cost.omPerUnitYear * size, finance), escalation),
    ],
    co2KgByYear: everyYear(manufactureCo2KgPerYear(co2KgPerUnit * size, life, finance.years), finance),
    life,
  };
}

function gensetAccount(genset: Genset, years: readonly GensetTotals[], finance: Finance): Account {
  const { kw, cost, fuel } = genset;
  const life = gensetLife(
    years.map(({ runHours }) => runHours),
    genset.lifetimeHours,
    genset.lifetimeYears,
  );
  const { payments, co2KgByYear } = partAccount(genset, kw, life, finance);
  const upkeep = years.map(({ runHours }) => cost.omPerUnitHour * kw * runHours);
  const fuelBills = years.map(({ fuelLitres }) => fuel.pricePerLitre * fuelLitres);
  return {
    payments: [
      ...payments,
      ...yearlyPayments('om', upkeep, cost.escalation ?? finance.inflationRate),
      ...yearlyPayments('fuel', fuelBills, fuel.escalation ?? finance.inflationRate),
    ],
    co2KgByYear: co2KgByYear.map((kg, year) => kg + fuel.co2KgPerLitre * years[year].fuelLitres),
    life,
  };
}

function projectPayments(economics: Economics): Payment[] {
  return [
    { kind: 'investment', atYears: 0, amount: economics.fixedInvestment },
    ...yearlyPayments('om', everyYear(economics.fixedPerYear, economics), economics.inflationRate),
  ];
}
