// Rules that span several fields.
import { fuelCurveOfEfficiencies, litresPerKwHourAt } from '../components/genset.js';
import { MAX_GENSETS } from '../sim/commitment.js';
import type { Battery, Component, Genset } from './component-defaults.js';
import type { Path } from './paths.js';
import type { Problem } from './problems.js';
import type { Plant, Settings } from './settings.js';

/** What makes a design impossible. */
export function conflictsOf(settings: Settings): Problem[] {
  const { site, reference } = settings;
  const hasWeather = typeof site === 'string' || site?.weather !== undefined || site?.monthly !== undefined;
  return [
    ...plantConflicts(settings, hasWeather),
    ...(reference ? within(['reference'], plantConflicts(reference, hasWeather)) : []),
  ];
}

function within(base: Path, problems: readonly Problem[]): Problem[] {
  return problems.map(({ path, sentence }) => ({ path: [...base, ...path], sentence }));
}

function plantConflicts({ components, dispatch }: Plant, hasWeather: boolean): Problem[] {
  const problems = Object.entries(components).flatMap(([name, component]) =>
    within(['components', name], componentConflicts(component, hasWeather)),
  );
  const gensets = Object.values(components).filter(({ type }) => type === 'genset').length;
  if (gensets > MAX_GENSETS) {
    problems.push({
      path: ['components'],
      sentence: `has ${gensets} gensets, but at most ${MAX_GENSETS} can be dispatched. Merge sets that run together.`,
    });
  }
  const { startSoc, stopSoc } = dispatch;
  if (dispatch.strategy === 'cycle-charging' && startSoc !== undefined && stopSoc !== undefined && stopSoc < startSoc) {
    problems.push({
      path: ['dispatch', 'stopSoc'],
      sentence: `is ${stopSoc}, below startSoc (${startSoc}). Raise it, or swap the two.`,
    });
  }
  return problems;
}

function componentConflicts(component: Component, hasWeather: boolean): Problem[] {
  const cure = 'Add a site: a bundled one (see eigenstrom init), a weather file or monthly means';
  switch (component.type) {
    case 'pv':
      return hasWeather || component.profile
        ? []
        : [{ path: [], sentence: `needs weather. ${cure}; or give it a profile.` }];
    case 'battery':
      return component.temperatureC === 'ambient' && !hasWeather
        ? [{ path: ['temperatureC'], sentence: `is ambient, which needs weather. ${cure}.` }]
        : batteryConflicts(component);
    case 'genset':
      return gensetConflicts(component);
  }
}

function batteryConflicts({ minSoc, maxSoc, initialSoc }: Battery): Problem[] {
  if (minSoc >= maxSoc) return [{ path: ['minSoc'], sentence: `is ${minSoc}, but must be below maxSoc (${maxSoc}).` }];
  if (initialSoc === undefined || (initialSoc >= minSoc && initialSoc <= maxSoc)) return [];
  return [
    { path: ['initialSoc'], sentence: `is ${initialSoc}, but must lie from minSoc (${minSoc}) to maxSoc (${maxSoc}).` },
  ];
}

function gensetConflicts({ fuel, minLoad }: Genset): Problem[] {
  if (!fuel.efficiency) return [];
  const curve = fuelCurveOfEfficiencies(fuel.efficiency, fuel.kwhPerLitre);
  const uses = [minLoad, ...curve.loads, 1].sort((a, b) => a - b).map((load) => litresPerKwHourAt(curve, load));
  if (uses.every((use, index) => use >= (index === 0 ? 0 : uses[index - 1]) - 1e-12)) return [];
  const sentence = `implies a fuel use that is negative at minLoad (${minLoad}), or falls as the load rises. Check its points, and begin them at minLoad.`;
  return [{ path: ['fuel', 'efficiency'], sentence }];
}

/** Keys that are allowed, because another design of the same scenario may use them, but do nothing in this one. */
export function idleKeysOf({ components, dispatch }: Plant): Problem[] {
  const idle = <Block extends object>(
    base: Path,
    block: Block,
    keys: (keyof Block & string)[],
    reason: string,
  ): Problem[] =>
    keys
      .filter((key) => block[key] !== undefined)
      .map((key) => ({ path: [...base, key], sentence: `has no effect ${reason}.` }));
  const ofBatteries = Object.entries(components).flatMap(([name, battery]) => {
    if (battery.type !== 'battery' || battery.ageing === 'lfp') return [];
    const keys: (keyof Battery)[] =
      battery.ageing === 'none' ? ['temperatureC', 'endOfLifeCapacity'] : ['temperatureC'];
    return idle(['components', name], battery, keys, `with ageing: ${battery.ageing}`);
  });
  if (dispatch.strategy === 'cycle-charging') return ofBatteries;
  return [
    ...ofBatteries,
    ...idle(['dispatch'], dispatch, ['startSoc', 'stopSoc', 'bandMinLoad'], 'unless the strategy is cycle-charging'),
  ];
}
