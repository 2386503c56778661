// What may be written in a tariff-impact file.
import * as z from 'zod';
import { amount, block, choice, conflict, fraction, label, onceValid, positive } from '../scenario/fields.js';
import { refuseBeside, wholeNumberIn } from '../scenario/fields.js';
import { nearestName } from '../scenario/problems.js';
import { chain } from './schema-chain.js';
import { loop } from './schema-loop.js';
import { named, scenarioBlock } from './schema-parts.js';

export const PART_KINDS = ['avoided', 'recovered', 'tax'] as const;

const part = block({ kind: choice(PART_KINDS), perKwh: amount.optional(), rate: fraction.optional() }).superRefine(
  (value, context) => {
    const [needed, other] = value.kind === 'tax' ? (['rate', 'perKwh'] as const) : (['perKwh', 'rate'] as const);
    const rule = 'A tax has a rate on the rest of the price; any other part has perKwh.';
    if (value[other] !== undefined) conflict(context, [other], `does not go with kind ${value.kind}. ${rule}`);
    else if (value[needed] === undefined) conflict(context, [needed], `is missing. ${rule}`);
  },
  onceValid,
);

const price = named(part, 'network: { kind: recovered, perKwh: 0.065 }').superRefine((parts, context) => {
  if (!Object.values(parts).some(({ kind, perKwh = 0 }) => kind === 'recovered' && perKwh > 0))
    conflict(context, [], 'has nothing to recover. Give a part with kind: recovered and a perKwh above 0.');
}, onceValid);

const householdCase = block({
  generatedKwh: amount.optional(),
  avoidedKwh: amount.optional(),
  lostKwh: amount.optional(),
  components: scenarioBlock.optional(),
}).superRefine((value, context) => {
  const { generatedKwh, avoidedKwh, lostKwh = 0, components } = value;
  if (components) refuseBeside(context, value, ['generatedKwh', 'avoidedKwh', 'lostKwh'], 'components');
  else if (generatedKwh === undefined || avoidedKwh === undefined)
    conflict(context, [], 'is incomplete. Give components to simulate, or generatedKwh and avoidedKwh.');
  else if (avoidedKwh + lostKwh > generatedKwh)
    conflict(context, ['avoidedKwh'], `and lostKwh exceed generatedKwh (${generatedKwh}). Lower them.`);
}, onceValid);

const household = block({
  pricePerKwh: positive.optional(),
  feedInPerKwh: amount.default(0),
  site: z.unknown().optional(),
  loads: scenarioBlock.optional(),
  cases: named(householdCase, 'pv: { generatedKwh: 4600, avoidedKwh: 1370 }'),
}).superRefine((value, context) => {
  if (Object.values(value.cases).some(({ components }) => components)) return;
  for (const key of ['site', 'loads'] as const)
    if (value[key] !== undefined) conflict(context, [key], 'has no effect, as no case has components. Remove it.');
}, onceValid);

const keys = block({
  version: z.literal(1, '1; a higher one needs a newer Eigenstrom').default(1),
  name: label.default('Tariff impact'),
  seed: wholeNumberIn(0, Number.MAX_SAFE_INTEGER).default(1),
  currency: label.default('EUR'),
  price,
  demandTwh: positive.optional(),
  selfConsumedTwh: amount.optional(),
  household: household.optional(),
  chain: chain.optional(),
  loop: loop.optional(),
});

export type TariffFile = z.output<typeof keys>;

const PLAIN_KEYS = ['kwpPerHousehold', 'fullLoadHours', 'selfConsumption'] as const;

function checkPlain({ demandTwh, selfConsumedTwh, household, chain }: TariffFile, context: z.RefinementCtx): void {
  if (selfConsumedTwh === undefined && !chain) {
    if (!household) conflict(context, [], 'asks nothing. Add selfConsumedTwh, household or chain.');
  } else if (demandTwh === undefined) {
    conflict(context, ['demandTwh'], 'is missing. Give what all households use in a year, self-consumption included.');
  }
  if (!chain) return;
  if (!chain.buildOut && !chain.transitions)
    conflict(context, ['chain'], 'does not say how households move. Give buildOut or transitions, or add a loop.');
  for (const key of PLAIN_KEYS)
    if (chain[key] === undefined) conflict(context, ['chain', key], 'is missing. A chain without a loop needs it.');
}

function checkLoop(file: TariffFile, context: z.RefinementCtx): void {
  const { chain, loop, price } = file;
  const computed = 'is computed by the loop, from its households. Remove it.';
  if (!chain) conflict(context, ['chain'], 'is missing. A loop needs its households, firstYear and lastYear.');
  if (file.demandTwh !== undefined) conflict(context, ['demandTwh'], computed);
  for (const key of [...PLAIN_KEYS, 'buildOut', 'transitions'] as const)
    if (chain?.[key] !== undefined) conflict(context, ['chain', key], computed);
  if (loop?.economics?.currency !== undefined)
    conflict(context, ['loop', 'economics', 'currency'], 'belongs at the top of the file. Move it there.');
  const recovered = Object.keys(price).filter((name) => price[name].kind === 'recovered');
  for (const [policy, { parts = [] }] of Object.entries(loop?.policies ?? {})) {
    for (const name of parts.filter((one) => !recovered.includes(one))) {
      const meant = nearestName(name, recovered);
      const cure = meant ? `Did you mean ${meant}?` : `Choose from ${recovered.join(', ')}.`;
      conflict(context, ['loop', 'policies', policy, 'parts'], `names ${name}, which is no recovered part. ${cure}`);
    }
  }
}

export const tariffFileSchema = keys.superRefine((file, context) => {
  if (file.loop) checkLoop(file, context);
  else checkPlain(file, context);
  if (file.chain?.oldPlants && !file.chain.buildOut && !file.chain.shares?.pv)
    conflict(
      context,
      ['chain', 'oldPlants'],
      'has no effect, as nobody has PV at first. Give shares.pv, or remove it.',
    );
}, onceValid);
