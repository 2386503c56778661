// What each part of a design costs and emits, from how it ran.
import { lifeByUse, type Life } from '../components/service-life.js';
import type { Finance } from '../economics/annuity.js';
import { purchasePayments, yearlyPayments, type Payment } from '../economics/payments.js';
import { purchasePrice } from '../economics/price-curve.js';
import { grantAmount } from '../economics/subsidies.js';
import { partsPerYear } from '../lca/emissions.js';
import type { Settings } from '../scenario/settings.js';
import type { Operation } from '../sim/project.js';
import type { YearTotals } from '../sim/totals.js';
import type { Build } from './build-system.js';
import { billPayments, generatorPayments } from './grid-bill.js';
import type { Part, Use } from './parts/part.js';
import { burnersByConnection, isFor, kwOf } from './parts/select.js';
import { constantCo2 } from './prepare-grid.js';

/** Our assumption for manufacture, where its primary energy is not given: mostly coal and gas. */
const PRIMARY_KWH_PER_KG_CO2 = 3;

export interface Footprint {
  readonly co2Kg: number;
  readonly primaryKwh: number;
}

export interface Account {
  readonly payments: readonly Payment[];
  /** Of making it once, and how often per year that is. */
  readonly making: Footprint;
  readonly madePerYear: number;
  readonly runningByYear: readonly Footprint[];
}

export interface PartAccount extends Account {
  readonly part: Part;
  readonly uses: readonly Use[];
  readonly life: Life;
}

export interface Accounts {
  readonly parts: readonly PartAccount[];
  /** What belongs to no component: fixed costs, and the grid. */
  readonly project: Account;
}

export function accountsOf({ settings, parts }: Build, operation: Operation): Accounts {
  const { economics, grid } = settings;
  const used = parts.map((part) => ({ part, uses: operation.years.map((year) => part.useIn(year)) }));
  const generators = used.filter(({ uses }) => uses[0].exportKwh !== undefined);
  const payers = burnersByConnection(parts).map((burners) => burners[burners.length - 1]);
  const accounts = used.map((own): PartAccount => {
    const { part, uses } = own;
    const { lifetimeHours, lifetimeYears } = part.bought;
    const life =
      part.life?.(operation) ??
      lifeByUse(
        uses.map(({ runHours = 0 }) => runHours),
        lifetimeHours,
        lifetimeYears,
      );
    const price = purchasePrice(part.bought.cost, part.size) + (part.extraPrice ?? 0);
    const payments = [
      ...partPayments(part, price, uses, life, economics),
      ...payers.flatMap((payer) => (payer.part === part ? feePayments(part, payer.feePerYear, economics) : [])),
      ...grantPayments(part, price, parts, settings),
      ...(grid && generators.includes(own) ? generatorPayments(own, generators, grid, operation.years, economics) : []),
    ];
    return {
      part,
      uses,
      life,
      payments,
      madePerYear: partsPerYear(life, economics.years),
      ...footprintsOf(part, uses),
    };
  });
  return { parts: accounts, project: projectAccount(settings, operation.years) };
}

export const allAccounts = ({ parts, project }: Accounts): Account[] => [...parts, project];

export const allPayments = (accounts: Accounts): Payment[] => allAccounts(accounts).flatMap(({ payments }) => payments);

/** One function prices every kind of part. */
export function partPayments(
  { bought, size, fuel }: Part,
  price: number,
  uses: readonly Use[],
  life: Life,
  finance: Finance,
): Payment[] {
  const {
    omPerYear,
    omPerUnitYear,
    omPerUnitHour = 0,
    omPerKwh = 0,
    replacementShare,
    salvageShare,
    escalation = finance.inflationRate,
  } = bought.cost;
  const upkeep = uses.map(
    ({ outputKwh, runHours = 0 }) =>
      omPerYear + size * (omPerUnitYear + omPerUnitHour * runHours) + omPerKwh * outputKwh,
  );
  const fuelBills = fuel ? uses.map(({ fuelAmount = 0 }) => fuel.price * fuelAmount) : [];
  return [
    ...purchasePayments({ price, life, escalation, replacementShare, salvageShare }, finance),
    ...yearlyPayments('om', upkeep, escalation),
    ...yearlyPayments('fuel', fuelBills, fuel?.escalation ?? finance.inflationRate),
  ];
}

function feePayments({ fuel }: Part, feePerYear: number, { years, inflationRate }: Finance): Payment[] {
  return yearlyPayments('fuel', new Array<number>(years).fill(feePerYear), fuel?.escalation ?? inflationRate);
}

export function grantPayments(part: Part, price: number, parts: readonly Part[], { economics }: Settings): Payment[] {
  const grants = economics.grants?.filter((grant) => isFor(grant, part)) ?? [];
  const amount = grants.reduce((sum, grant) => sum + grantAmount(grant, price, part.size, kwOf(parts, 'pv')), 0);
  return amount > 0 ? [{ kind: 'grant', atYears: 0, amount: -Math.min(price, amount) }] : [];
}

function footprintsOf({ bought, size, fuel }: Part, uses: readonly Use[]): Pick<Account, 'making' | 'runningByYear'> {
  const { co2KgPerUnit = 0, co2KgPerKwh = 0, primaryKwhPerUnit } = bought;
  const primaryPerKg = primaryKwhPerUnit === undefined ? PRIMARY_KWH_PER_KG_CO2 : 0;
  return {
    making: { co2Kg: co2KgPerUnit * size, primaryKwh: ((primaryKwhPerUnit ?? 0) + primaryPerKg * co2KgPerUnit) * size },
    runningByYear: uses.map(({ outputKwh, fuelAmount = 0 }) => ({
      co2Kg: co2KgPerKwh * outputKwh + (fuel?.co2Kg ?? 0) * fuelAmount,
      primaryKwh: primaryPerKg * co2KgPerKwh * outputKwh + (fuel?.primaryKwh ?? 0) * fuelAmount,
    })),
  };
}

/** What counts as drawn from the grid, for its footprint. */
export function netImportKwh({ grid }: Settings, { importKwh, exportKwh }: YearTotals): number {
  return importKwh - (grid?.exportCredit ? exportKwh : 0);
}

function projectAccount(settings: Settings, years: readonly YearTotals[]): Account {
  const { economics, grid } = settings;
  const payments: Payment[] = [
    { kind: 'investment', atYears: 0, amount: economics.fixedInvestment },
    ...yearlyPayments(
      'om',
      years.map(() => economics.fixedPerYear),
      economics.inflationRate,
    ),
    ...(grid ? billPayments(grid, years, economics) : []),
  ];
  const runningByYear = years.map((year) => {
    if (!grid) return { co2Kg: 0, primaryKwh: 0 };
    const [kwh, { meter }] = [netImportKwh(settings, year), year];
    const co2Kg =
      grid.co2 && meter ? meter.importCo2Kg - (grid.exportCredit ? meter.exportCo2Kg : 0) : constantCo2(grid) * kwh;
    return { co2Kg, primaryKwh: grid.primaryKwhPerKwh * kwh };
  });
  return { payments, making: { co2Kg: 0, primaryKwh: 0 }, madePerYear: 0, runningByYear };
}
