// Rules that span several parts of a scenario.
import { MAX_GENSETS } from '../sim/commitment.js';
import type { Need } from './components/component-type.js';
import { sizeOf, typeOf, TYPE_NAMES, type Component } from './components/index.js';
import type { Path } from './paths.js';
import { nearestName, type Problem } from './problems.js';
import { planConflicts } from './schema-plan.js';
import type { Plant, Settings } from './settings.js';

const CURES: Readonly<Record<Need, string>> = {
  weather: 'needs weather. Add a site: a bundled one (see eigenstrom init), a weather file or monthly means.',
  heat: 'has nothing to heat. Add a load with carrier: heat, or remove it.',
  cold: 'has nothing to cool. Add a load with carrier: cold, or remove it.',
  grid: 'needs the prices of a grid. Add a grid block, or choose another setting.',
};

/** What makes a design impossible. */
export function conflictsOf(settings: Settings): Problem[] {
  const { site, reference, loads, grid } = settings;
  const carries = (carrier: string): boolean => Object.values(loads).some((load) => load.carrier === carrier);
  const has: Record<Need, boolean> = {
    weather: typeof site === 'string' || site?.weather !== undefined || site?.monthly !== undefined,
    heat: carries('heat'),
    cold: carries('cold'),
    grid: grid !== undefined,
  };
  return [
    ...plantConflicts(settings, has),
    ...(reference ? within(['reference'], plantConflicts(reference, has)) : []),
    ...ruleConflicts(settings),
    ...planConflicts(settings, has),
  ];
}

function within(base: Path, problems: readonly Problem[]): Problem[] {
  return problems.map(({ path, sentence }) => ({ path: [...base, ...path], sentence }));
}

function plantConflicts({ components, dispatch }: Plant, has: Record<Need, boolean>): Problem[] {
  const problems = Object.entries(components).flatMap(([name, component]) =>
    within(['components', name], componentConflicts(component, has)),
  );
  const count = (wanted: string): number => Object.values(components).filter(({ type }) => type === wanted).length;
  const add = (path: Path, sentence: string): number => problems.push({ path, sentence });
  if (count('genset') > MAX_GENSETS)
    add(
      ['components'],
      `has ${count('genset')} gensets, but at most ${MAX_GENSETS} can be dispatched. Merge sets that run together.`,
    );
  if (count('load-shifter') > 1)
    add(['components'], 'has several load shifters, but one moves all appliances. Keep one.');
  const { startSoc, stopSoc, batteryRule } = dispatch;
  if (dispatch.strategy === 'cycle-charging' && startSoc !== undefined && stopSoc !== undefined && stopSoc < startSoc) {
    add(['dispatch', 'stopSoc'], `is ${stopSoc}, below startSoc (${startSoc}). Raise it, or swap the two.`);
  }
  if (batteryRule !== 'self-consumption' && !has.grid) add(['dispatch', 'batteryRule'], CURES.grid);
  if (batteryRule === 'peak-shaving' && dispatch.peakLimitKw === undefined) {
    add(
      ['dispatch', 'peakLimitKw'],
      'is missing. Peak shaving needs the import that it is to hold, in kW; it may be left open.',
    );
  }
  return problems;
}

function componentConflicts(component: Component, has: Record<Need, boolean>): Problem[] {
  const type = typeOf(component);
  const lack = type.needs?.(component).find((need) => !has[need]);
  if (lack) return [{ path: [], sentence: CURES[lack] }];
  const { minSize = 0, co2KgPerUnit, co2KgPerKwh } = component;
  const size = sizeOf(component);
  if (size > 0 && size < minSize)
    return [{ path: [type.sizeKey], sentence: `is ${size}, below minSize (${minSize}). Raise it, or make it 0.` }];
  if (co2KgPerUnit !== undefined && co2KgPerKwh !== undefined) {
    return [{ path: ['co2KgPerKwh'], sentence: 'cannot be used together with co2KgPerUnit. Remove one of them.' }];
  }
  return type.conflicts?.(component) ?? [];
}

const GENERATORS = ['pv', 'wind', 'chp'];

/** A rule is `for` a component's name or for a type. */
function ruleConflicts({ components, reference, grid, economics }: Settings): Problem[] {
  const named = Object.entries({ ...reference?.components, ...components });
  const check = (path: Path, rules: readonly { for: string }[], types: readonly string[]): Problem[] => {
    const known = [...types, ...named.filter(([, { type }]) => types.includes(type)).map(([name]) => name)];
    return rules.flatMap((rule, index) => {
      if (known.includes(rule.for)) return [];
      const meant = nearestName(rule.for, known);
      const cure = meant ? `Did you mean ${meant}?` : `It can be ${[...new Set(known)].join(', ')}.`;
      return [
        {
          path: [...path, index, 'for'],
          sentence: `is "${rule.for}", which is no fitting name or type of a component. ${cure}`,
        },
      ];
    });
  };
  return [
    ...(['feedIn', 'premiums', 'levies'] as const).flatMap((key) =>
      check(['grid', key], grid?.[key] ?? [], GENERATORS),
    ),
    ...check(['economics', 'grants'], economics.grants ?? [], TYPE_NAMES),
  ];
}
