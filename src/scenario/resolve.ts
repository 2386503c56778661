import { LRUCache } from 'lru-cache';
import type { ZodType } from 'zod';
import type { FromEuros } from './components/component-type.js';
import { component, typeOf, type Component } from './components/index.js';
import { conflictsOf } from './conflicts.js';
import { pathText, valueAt, type Path } from './paths.js';
import { problemsOfIssues, type Problem } from './problems.js';
import { planWithDefaults } from './schema-plan.js';
import { scenarioSchema, type Constraints, type WrittenScenario } from './schema.js';
import { DEFAULT_SUPPLY_SECURITY, isEuro, unitsPerEuro, type Plant, type Settings } from './settings.js';
import { tariffPreset, withPreset } from './tariff-presets.js';

/** Our assumption: diesel sets are near their best efficiency from this load up. */
const DEFAULT_BAND_MIN_LOAD = 0.8;

const REMEMBERED_BLOCKS = 2000;

type Resolution = { settings: Settings; problems?: undefined } | { settings?: undefined; problems: Problem[] };

/** Checks a scenario without open fields, and fills in its defaults. */
export function resolveSettings(given: unknown): Resolution {
  const data = withPreset(given);
  const parsed = scenarioSchema.safeParse(data);
  return parsed.success ? withDefaults(parsed.data) : { problems: problemsOfIssues(parsed.error.issues, data) };
}

/** The same for the designs of one scenario, which differ only in components and dispatch. It reads nothing twice. */
export function designResolver(): (given: unknown) => Settings | undefined {
  const [readComponent, readDispatch] = [remembering(component), remembering(scenarioSchema.shape.dispatch)];
  let rest: WrittenScenario | undefined;
  return (given) => {
    rest ??= scenarioSchema.safeParse(withPreset(given)).data;
    const dispatch = readDispatch(valueAt(given, ['dispatch']));
    const components: WrittenScenario['components'] = {};
    for (const [name, block] of Object.entries(valueAt(given, ['components']) ?? {})) {
      const written = readComponent(block);
      if (!written) return undefined;
      components[name] = written;
    }
    return rest && dispatch && withDefaults({ ...rest, components, dispatch }).settings;
  };
}

function remembering<Output extends object>(schema: ZodType<Output>): (block: unknown) => Output | undefined {
  const known = new LRUCache<string, Output>({ max: REMEMBERED_BLOCKS });
  return (block) => {
    const key = JSON.stringify(block ?? null);
    const output = known.get(key) ?? schema.safeParse(block).data;
    known.set(key, output);
    return output;
  };
}

function withDefaults(written: WrittenScenario): Resolution {
  const unpriced = new Map<string, Path>();
  const rate = unitsPerEuro(written.economics);

  const plantAt = (base: Path, { components, dispatch }: Pick<WrittenScenario, keyof Plant>): Plant => {
    const entries = Object.entries(components).map(([name, part]): [string, Component] => {
      const fromEuros: FromEuros = (euros, inner) => {
        const path = [...base, 'components', name, ...inner];
        if (rate === undefined) unpriced.set(pathText(path), path);
        return euros * (rate ?? 1);
      };
      return [name, typeOf(part).withDefaults(part, fromEuros)];
    });
    const band =
      dispatch.strategy === 'cycle-charging' ? { bandMinLoad: dispatch.bandMinLoad ?? DEFAULT_BAND_MIN_LOAD } : {};
    const plan = dispatch.strategy === 'optimal' ? { plan: planWithDefaults(dispatch.plan, written.stepMinutes) } : {};
    return { components: Object.fromEntries(entries), dispatch: { ...dispatch, ...band, ...plan } };
  };

  const settings: Settings = {
    ...written,
    ...plantAt([], written),
    reference: written.reference && plantAt(['reference'], written.reference),
    optimize: { ...written.optimize, constraints: withReliability(written) },
  };
  const sentence = `is missing, and the default is in euros, not ${written.economics.currency}. Give it, or set economics.unitsPerEuro.`;
  const problems = [...conflictsOf(settings), ...[...unpriced.values()].map((path) => ({ path, sentence }))];
  const currency = tariffPreset(written.grid?.preset)?.currency;
  if (currency !== undefined && isEuro(currency) !== isEuro(written.economics.currency)) {
    problems.push({
      path: ['grid', 'preset'],
      sentence: `is in ${currency}, not ${written.economics.currency}. Write the grid's terms out instead.`,
    });
  }
  return problems.length > 0 ? { problems } : { settings };
}

/** Unless the user has a say on reliability, the cheapest design would be to build nothing. */
function withReliability({ optimize: { objectives, constraints }, loads, grid }: WrittenScenario): Constraints {
  const carriers = Object.values(loads).map(({ carrier }) => carrier);
  const required = Object.entries(RELIABILITY_METRICS).flatMap(([carrier, names]) => {
    // Off the grid, self-sufficiency is one more name for the share that is served.
    const measures = carrier === 'electricity' && !grid ? [...names, 'selfSufficiency' as const] : names;
    const addressed = measures.some((name) => objectives.includes(name) || constraints[name] !== undefined);
    const demanded = carrier === 'electricity' || carriers.some((other) => other === carrier);
    return demanded && !addressed ? [[names[0], { min: DEFAULT_SUPPLY_SECURITY }] as const] : [];
  });
  return { ...Object.fromEntries(required), ...constraints };
}

/** By carrier: the metric that is constrained by default, and others that the user may take in its place. */
const RELIABILITY_METRICS = {
  electricity: ['supplySecurity', 'unmetKwh', 'servedKwh', 'criticalUnmetKwh', 'longestOutageHours'],
  heat: ['heatSecurity', 'unmetHeatKwh'],
  cold: ['coldSecurity', 'unmetColdKwh'],
} as const;
