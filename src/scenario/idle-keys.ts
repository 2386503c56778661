import type { Component } from './components/index.js';
import type { Path } from './paths.js';
import type { Problem } from './problems.js';
import type { Grid } from './schema-grid.js';
import type { Settings } from './settings.js';

function idle<Block extends object>(
  base: Path,
  block: Block,
  keys: readonly (keyof Block & string)[],
  reason: string,
): Problem[] {
  const given = keys.filter((key) => block[key] !== undefined && block[key] !== false);
  return given.map((key) => ({ path: [...base, key], sentence: `has no effect ${reason}.` }));
}

/** Keys that are allowed, because another design or case of the same scenario may use them, but do nothing in this one. */
export function idleKeysOf(settings: Settings): Problem[] {
  const { components, dispatch, grid, economics, loads } = settings;
  const unless = (used: boolean, keys: (keyof typeof dispatch)[], reason: string): Problem[] =>
    used ? [] : idle(['dispatch'], dispatch, keys, reason);
  const floors = Object.values(components).flatMap((part) => (part.type === 'battery' ? [part.minSoc] : []));
  const hasCriticalLoads = Object.values(loads).some((load) => load.critical);
  const hasThermalLoads = Object.values(loads).some((load) => load.carrier !== 'electricity');
  return [
    ...Object.entries(components).flatMap(([name, component]) => [
      ...idleInComponent(['components', name], component, settings),
      ...idlePerKwh(['components', name], component),
    ]),
    ...unless(
      dispatch.strategy === 'cycle-charging',
      ['startSoc', 'stopSoc', 'bandMinLoad'],
      'unless the strategy is cycle-charging',
    ),
    ...unless(
      dispatch.strategy !== 'cycle-charging' || floors.length === 0 || (dispatch.stopSoc ?? 1) > Math.min(...floors),
      ['stopSoc'],
      "at or below the batteries' minSoc",
    ),
    ...unless(
      dispatch.batteryRule !== 'self-consumption',
      ['peakLimitKw', 'gridChargeSoc'],
      'with batteryRule: self-consumption',
    ),
    ...unless(dispatch.strategy === 'optimal', ['plan'], 'unless the strategy is optimal'),
    ...unless(dispatch.batteryRule === 'time-of-use', ['minPriceSpread'], 'unless batteryRule is time-of-use'),
    ...unless(grid !== undefined || hasCriticalLoads, ['backupSoc'], 'without a grid or a critical load'),
    ...(grid
      ? [...idle(['economics'], economics, ['gridExtension'], 'with a grid'), ...idleInRules(grid, components)]
      : []),
    ...(grid && !hasThermalLoads
      ? idle(['grid'], grid, ['thermalTariff'], 'on the energy bill without a load of heat or cold')
      : []),
  ];
}

function idleInRules({ feedIn, premiums }: Grid, components: Settings['components']): Problem[] {
  const burnsNothing = (name: string): boolean =>
    (Object.hasOwn(components, name) ? components[name].type : name) !== 'chp';
  return [
    ...feedIn.flatMap((rule, index) =>
      (rule.tiers ?? rule.years) === undefined
        ? idle(['grid', 'feedIn', index], rule, ['otherwisePerKwh'], 'without years or tiers')
        : [],
    ),
    ...premiums.flatMap((rule, index) =>
      rule.on === 'fuel' && burnsNothing(rule.for)
        ? idle(['grid', 'premiums', index], rule, ['perKwh'], `on ${rule.for}, which burns no fuel`)
        : [],
    ),
  ];
}

/** What goes by the kWh of output, on a part that has none. */
function idlePerKwh(path: Path, component: Component): Problem[] {
  if (component.type === 'battery' && component.inverter)
    return idle(
      [...path, 'inverter', 'cost'],
      component.inverter.cost,
      ['omPerKwh'],
      "on an inverter; give it in the battery's cost",
    );
  if (component.type !== 'ev' && component.type !== 'load-shifter') return [];
  const reason = 'on a part without output';
  return [
    ...idle(path, component, ['co2KgPerKwh'], reason),
    ...idle([...path, 'cost'], component.cost, ['omPerKwh'], reason),
  ];
}

function idleInComponent(path: Path, component: Component, { components, dispatch }: Settings): Problem[] {
  const byPlans = 'on the plans of strategy: optimal';
  if (dispatch.strategy === 'optimal') {
    if ('useSurplus' in component) return idle(path, component, ['useSurplus'], byPlans);
    if (component.type === 'ev' && component.charging !== 'immediate')
      return idle(path, component, ['charging'], byPlans);
    if (component.type === 'chp' && component.control !== 'heat-led')
      return idle(path, component, ['control'], byPlans);
  }
  if (component.type === 'battery' && component.ageing !== 'lfp') {
    return idle(
      path,
      component,
      component.ageing === 'none' ? ['temperatureC', 'endOfLifeCapacity'] : ['temperatureC'],
      `with ageing: ${component.ageing}`,
    );
  }
  if (!('useSurplus' in component)) return [];
  const carrier = component.type === 'chiller' ? 'cold' : 'heat';
  const hasStore = Object.values(components).some(
    (store) => store.type === 'thermal-store' && store.carrier === carrier,
  );
  return hasStore ? [] : idle(path, component, ['useSurplus'], `without a thermal-store for ${carrier}`);
}
