// What the terminal and the page both say.
import type { Band, PolicyResult, TariffImpactResult as Result, TariffYear } from '../../tariffimpact/result.js';
import { STATES, type State } from '../../tariffimpact/states.js';
import { formatNumber } from '../format.js';

export const STATE_WORDS: Readonly<Record<State, string>> = {
  none: 'No PV',
  pv: 'PV',
  pvBattery: 'PV and battery',
  offGrid: 'Off the grid',
};

export type Rows = string[][];

/** Prices are shown in hundredths of the currency. */
export const centUnit = (currency: string): string => (currency === 'EUR' ? 'ct/kWh' : `0.01 ${currency}/kWh`);
export const cents = (perKwh: number): string => (Math.abs(perKwh) < 5e-5 ? 0 : 100 * perKwh).toFixed(2);
const percent = (share: number | null): string => (share === null ? '–' : (100 * share).toFixed(1));

function money(amount: number, currency: string): string {
  if (amount >= 1e9) return `${formatNumber(amount / 1e9)} billion ${currency}`;
  return amount >= 1e6 ? `${formatNumber(amount / 1e6)} million ${currency}` : `${formatNumber(amount)} ${currency}`;
}

export const lastOf = <Item>(items: readonly Item[]): Item => items[items.length - 1];

export function tariffAnswer(result: Result): string[] {
  const { metrics, currency, years } = result;
  const unit = centUnit(currency);
  const sentences: string[] = [];
  if (metrics && Object.keys(result.parts).length > 0)
    sentences.push(
      `${formatNumber(metrics.selfConsumedTwh)} TWh of self-consumption add ${cents(metrics.surchargePerKwh)} ${unit} to the price, before tax.`,
      `${money(metrics.revenueLost, currency)} a year must be recovered from the ${formatNumber(metrics.soldTwh)} TWh still sold, which then cost ${cents(metrics.pricePerKwh)} ${unit}.`,
    );
  if (Object.keys(result.policies).length > 0) {
    sentences.push(...policyAnswer(result));
  } else if (years.length > 0) {
    const last = lastOf(years);
    sentences.push(
      `By ${last.year}, self-consumption adds ${cents(last.surchargePerKwh)} ${unit} to the price, before tax.`,
      `${percent(1 - last.shares.none)} % of households then have PV and avoid buying ${formatNumber(last.selfConsumedTwh)} TWh. One without PV pays ${formatNumber(last.billWithoutPv)} ${currency} a year, against ${formatNumber(years[0].billWithoutPv)} in ${years[0].year}.`,
    );
  }
  if (sentences.length > 0) return sentences;
  return Object.entries(result.household).map(
    ([name, { revenueLost, feedInSaved }]) =>
      `With ${name}, others lose ${money(revenueLost, currency)} of revenue a year and save ${money(feedInSaved, currency)} of feed-in payments.`,
  );
}

const typesOf = ({ choices }: PolicyResult): string[] => [...new Set(choices.map(({ type }) => type))];

const lastBillOf = ({ choices }: PolicyResult, type: string): number =>
  lastOf(choices.filter((choice) => choice.type === type)).billWithoutPv;

/** A mean that falls can hide a type that pays more. */
function losersOf(policies: Result['policies'], cheapest: string, dearest: string, currency: string): string[] {
  return typesOf(policies[cheapest]).flatMap((type) => {
    const more = lastBillOf(policies[cheapest], type) - lastBillOf(policies[dearest], type);
    return more > 0
      ? `Yet a household of the type “${type}” pays ${formatNumber(more)} ${currency} more under “${cheapest}” than under “${dearest}”.`
      : [];
  });
}

function policyAnswer({ policies, currency }: Result): string[] {
  const entries = Object.entries(policies);
  const held = entries
    .filter(([, { runAwayYear }]) => runAwayYear === null)
    .map(([name, { years }]) => ({ name, ...lastOf(years) }))
    .sort((a, b) => a.billWithoutPv - b.billWithoutPv);
  const ends = held.length > 1 ? [held[0], lastOf(held)] : held;
  const bills = ends.map(({ name, billWithoutPv }) => `${formatNumber(billWithoutPv)} ${currency} under “${name}”`);
  const owners = ends.map(
    ({ name, shares }, at) =>
      `${percent(1 - shares.none)} % ${at === 0 ? 'of households then have PV ' : ''}under “${name}”`,
  );
  return [
    ...(held.length > 0
      ? [
          `In ${held[0].year}, the mean household without PV pays ${bills.length > 1 ? 'from ' : ''}${bills.join(' to ')}.`,
          `${owners.join(', and ')}.`,
          ...losersOf(policies, held[0].name, lastOf(held).name, currency),
        ]
      : []),
    ...entries.flatMap(([name, { runAwayYear }]) =>
      runAwayYear === null ? [] : `Under “${name}” the price runs away in ${runAwayYear}.`,
    ),
    'How fast households adopt is an assumption: compare the policies, and do not read a path as a forecast.',
  ];
}

export function partRows({ parts, metrics, currency }: Result): Rows {
  const [unit, all] = [centUnit(currency), Object.values(parts)];
  if (!metrics || all.length === 0) return [];
  const row = (name: string, kind: string, perKwh: number, lost: number, surcharge: number): string[] => [
    ...[name, kind, cents(perKwh)],
    ...(lost > 0 ? [formatNumber(lost / 1e6), cents(surcharge)] : ['–', '–']),
  ];
  const fullPerKwh = all.reduce((sum, { perKwh }) => sum + perKwh, 0);
  return [
    ['Part', 'Kind', `Price (${unit})`, `Lost (million ${currency}/a)`, `Surcharge (${unit})`],
    ...Object.entries(parts).map(([name, one]) =>
      row(name, one.kind, one.perKwh, one.revenueLost, one.surchargePerKwh),
    ),
    row('Total', '', fullPerKwh, metrics.revenueLost, metrics.surchargePerKwh),
  ];
}

export function householdRows({ household, currency }: Result, byPart: boolean): Rows {
  const cases = Object.values(household);
  if (cases.length === 0) return [];
  const row = (title: string, amountOf: (one: (typeof cases)[number]) => number): string[] => [
    title,
    ...cases.map((one) => formatNumber(amountOf(one))),
  ];
  const parts = byPart ? Object.keys(cases[0].revenueLostByPart) : [];
  return [
    ['One household, per year', ...Object.keys(household)],
    row('Generated (kWh)', (one) => one.generatedKwh),
    row('Purchases avoided (kWh)', (one) => one.avoidedKwh),
    row(`Revenue lost (${currency})`, (one) => one.revenueLost),
    ...parts.map((part) => row(`– of ${part}`, (one) => one.revenueLostByPart[part])),
    row(`Feed-in paid (${currency})`, (one) => one.feedInPaid),
    row(`Feed-in saved (${currency})`, (one) => one.feedInSaved),
    row(`Net cost to other customers (${currency})`, (one) => one.costToOthers),
  ];
}

export function yearRows(years: readonly TariffYear[], currency: string): Rows {
  const unit = centUnit(currency);
  const states = STATES.filter((state) => state !== 'none' && years.some(({ shares }) => shares[state] > 0));
  const head = ['Self-consumption (%)', 'Not sold (TWh)', `Surcharge (${unit})`, `Price (${unit})`];
  return [
    ['Year', ...states.map((state) => `${STATE_WORDS[state]} (%)`), ...head],
    ...years.map((one) => [
      String(one.year),
      ...states.map((state) => percent(one.shares[state])),
      ...[percent(one.selfConsumption), one.selfConsumedTwh.toFixed(1)],
      ...[cents(one.surchargePerKwh), cents(one.pricePerKwh)],
    ]),
  ];
}

const bandText = ({ low, high }: Band): string =>
  low === null ? 'runs away' : `${formatNumber(low)} to ${high === null ? 'run-away' : formatNumber(high)}`;

/** The policies side by side, in their last year. */
export function policyRows({ policies, currency, draws }: Result): Rows {
  const all = Object.values(policies);
  const row = (title: string, textOf: (last: TariffYear, policy: PolicyResult) => string): string[] => [
    title,
    ...all.map((policy) => textOf(lastOf(policy.years), policy)),
  ];
  const [unit, types] = [centUnit(currency), typesOf(all[0])];
  return [
    ['Policy', ...Object.keys(policies)],
    row('Year', ({ year }, { runAwayYear }) => `${year}${runAwayYear === null ? '' : ', then runs away'}`),
    row(`Bill without PV (${currency}/a)`, (last) => formatNumber(last.billWithoutPv)),
    ...(draws > 0 ? [row('– in 8 of 10 draws', (_, { bands }) => bandText(lastOf(bands).billWithoutPv))] : []),
    ...types.map((type) => row(`– of the type ${type}`, (_, policy) => formatNumber(lastBillOf(policy, type)))),
    row(`Price (${unit})`, (last) => cents(last.pricePerKwh)),
    row(`Fixed fee (${currency}/a)`, (last) => formatNumber(last.feePerYear)),
    row(`Demand charge (${currency}/kW a)`, (last) => formatNumber(last.demandChargePerKw)),
    row(`Levy (${unit})`, (last) => cents(last.levyPerKwh)),
    ...STATES.map((state) => row(`${STATE_WORDS[state]} (%)`, (last) => percent(last.shares[state]))),
    row('PV generated (TWh)', (last) => last.generatedTwh.toFixed(1)),
    row('Not sold (TWh)', (last) => last.selfConsumedTwh.toFixed(1)),
  ];
}
