// What the linear model cannot express: it is refused, or listed as simplified.
import { InputError } from '../../input-error.js';
import { sizeOf, typeOf, type Component } from '../../scenario/components/index.js';
import { metricName } from '../../scenario/metric-text.js';
import type { MetricName } from '../../scenario/metrics.js';
import type { OpenField } from '../../scenario/open-fields.js';
import { pathText, valueAt } from '../../scenario/paths.js';
import { errorOfProblems, type Problem } from '../../scenario/problems.js';
import type { Scenario } from '../../scenario/scenario.js';
import type { Settings } from '../../scenario/settings.js';

const COST_OBJECTIVES: readonly MetricName[] = ['annuity', 'annuityNominal', 'npc'];

const LIMITS: Partial<Record<string, 'min' | 'max'>> = {
  supplySecurity: 'min',
  heatSecurity: 'min',
  coldSecurity: 'min',
  unmetKwh: 'max',
  unmetHeatKwh: 'max',
  unmetColdKwh: 'max',
  investment: 'max',
};

/** Whether the linear model can choose this field: a size to which the component's physics is proportional. */
export function isLinearSize({ path }: OpenField, data: unknown): boolean {
  if (path[0] !== 'components' || path.length < 3) return false;
  const component = valueAt(data, path.slice(0, 2)) as Pick<Component, 'type'> & { rotorDiameterM?: unknown };
  const key = pathText(path.slice(2));
  if (key === 'inverter.kw') return true;
  if (key === 'type' || typeof component.type !== 'string') return false;
  if (component.type === 'ev' || component.type === 'load-shifter' || component.rotorDiameterM !== undefined)
    return false;
  return key === typeOf(component).sizeKey;
}

/** Refuses what the linear model cannot do, before any time is spent. */
export function checkMilp(
  scenario: Scenario,
  options: { method?: string; compareMilp?: boolean; resume?: boolean },
): void {
  if (options.method !== 'milp') {
    if (options.compareMilp) refuseWhatIsNotLinear(scenario, 'beside');
    return;
  }
  if (options.compareMilp)
    throw new InputError('--compare-milp compares another method with milp. Leave it out, or use --method ga.');
  if (options.resume) throw new InputError('--resume: --method milp keeps no checkpoint. Leave the flag out.');
  refuseWhatIsNotLinear(scenario, 'alone');
}

/** Beside a search, other open fields take the values of its best design and need not be refused. */
function refuseWhatIsNotLinear({ source, openFields, settings }: Scenario, role: 'alone' | 'beside'): void {
  const { optimize, grid, economics } = settings;
  const otherwise = role === 'alone' ? 'use --method ga' : 'leave out --compare-milp';
  const problems: Problem[] = [];
  const refuse = (path: Problem['path'], cause: string, cure: string): void => {
    problems.push({ path, sentence: `${cause}. ${cure}, or ${otherwise}.` });
  };
  if (!COST_OBJECTIVES.includes(optimize.objectives[0]))
    refuse(
      ['optimize', 'objectives'],
      `begins with ${optimize.objectives[0]}, but the linear model minimises cost`,
      'Put annuity first',
    );
  for (const [name, limits] of Object.entries(optimize.constraints))
    for (const bound of ['min', 'max'] as const)
      if (limits[bound] !== undefined && LIMITS[name] !== bound)
        refuse(
          ['optimize', 'constraints', name, bound],
          'cannot be held by the linear model, which knows only floors on the securities and caps on unmet energy and investment',
          'Remove it',
        );
  for (const field of role === 'alone' ? openFields : [])
    if (!isLinearSize(field, source.data))
      refuse(
        field.path,
        'is open, but the linear model chooses only sizes that scale a component',
        'Give it one value',
      );
  if (grid?.netMetering)
    refuse(['grid', 'netMetering'], 'is not part of the linear model', 'Give a feed-in price instead');
  economics.grants?.forEach(({ exportLimitShare }, index) => {
    if (exportLimitShare !== undefined)
      refuse(
        ['economics', 'grants', index, 'exportLimitShare'],
        'makes the export limit depend on a grant, which is not linear',
        'Move it to grid.exportLimitShare',
      );
  });
  if (economics.interestRate < 0 && grid?.premiums.some(({ fullLoadHours }) => fullLoadHours !== undefined))
    refuse(
      ['economics', 'interestRate'],
      'is negative, and then a premium that ends after fullLoadHours is not linear',
      'Give the premium years instead',
    );
  if (problems.length > 0) throw errorOfProblems(problems, source);
}

type Note = readonly [applies: unknown, sentence: string];

const applying = (notes: readonly Note[]): string[] =>
  notes.filter(([applies]) => applies).map(([, sentence]) => sentence);

/** `settings` are those of the largest design. */
export function simplificationsOf(settings: Settings, stepHours: number): string[] {
  const { dispatch, grid, economics, optimize, loads, components } = settings;
  const { kw, loadShare, renewableShare } = dispatch.operatingReserve;
  const present = Object.entries(components).filter(([, component]) => sizeOf(component) > 0);
  return [
    ...applying([
      [
        true,
        'The operation knows the whole year in advance. It follows no dispatch rule, thermostat or charging habit.',
      ],
      [
        60 * stepHours > settings.stepMinutes,
        `All series are means over ${stepHours} h, so shorter peaks are not seen.`,
      ],
      [
        optimize.objectives.length > 1,
        `Only cost is minimised, not ${optimize.objectives.slice(1).map(metricName).join(' or ')}.`,
      ],
      [optimize.robust, 'It sees only the first of the years of optimize.robust.'],
      [
        Object.values(loads).some((load) => load.growthPerYear),
        'Growing demand is taken at its discounted mean, not at its last year.',
      ],
      [kw + loadShare + renewableShare > 0 || dispatch.backupSoc, 'No operating reserve or backup charge is held.'],
      [grid?.outages, 'Outages are rounded to whole steps, and are foreseen.'],
      [grid?.thermalTariff, 'Own electricity goes to the circuit with the higher price, whatever ownPowerFirst says.'],
      [grid?.demandCharge, 'The demand charge is taken on the means of whole steps.'],
      [
        grid && present.filter(([, { type }]) => ['pv', 'wind', 'chp'].includes(type)).length > 1,
        'Of several generators, the best paid exports first.',
      ],
      [grid?.exportLimitShare, 'The export limit as a share of the PV rating holds without PV too.'],
      [
        grid?.feedIn.some(({ tiers, tiering }) => tiers && tiers.length > 0 && tiering !== 'whole'),
        'A blended feed-in price is constant within bands of size that are a quarter wide.',
      ],
      [
        grid?.premiums.some(({ on, fullLoadHours }) => fullLoadHours && (on === 'exported' || on === 'self-consumed')),
        'A premium on export or own use that ends after fullLoadHours is linearised at a design near the optimum.',
      ],
      [
        economics.grants?.some(({ maxKwp, maxPerKwp }) => (maxKwp ?? maxPerKwp) !== undefined),
        "A grant's conditions on the PV rating are judged at a design near the optimum.",
      ],
    ]),
    ...present.flatMap(([name, component]) =>
      applying(notesOn(component)).map((sentence) => `components.${name}: ${sentence}`),
    ),
  ];
}

function notesOn(part: Component): Note[] {
  const cycles = 'minLoad' in part && (part.minLoad > 0 || part.minRunMinutes > 0);
  return [
    [cycles, 'It modulates freely, without minimum load or run time.'],
    [part.type === 'genset', 'Fuel and upkeep per kWh are those of full load, and starts are free.'],
    [
      'lifetimeHours' in part || part.type === 'battery',
      'Its life is that of a simulated design near the optimum, whatever the plan does.',
    ],
    [part.type === 'battery' && part.ageing !== 'none', 'It keeps its full capacity as it ages.'],
    [
      part.type === 'battery' && part.initialSoc !== undefined,
      'The year begins at the level at which it ends, not at initialSoc.',
    ],
    [part.type === 'battery' && part.inverter?.standbyW, "Its inverter's standby power is left out."],
    [part.type === 'pv' && part.degradationPerYear, 'Degradation is taken at its discounted mean.'],
    [
      part.type === 'pv' && part.acKw !== undefined,
      "The inverter clips the steps' means, and has the efficiency that it has with the largest array.",
    ],
    [part.type === 'ev' && part.minChargerKw, 'It charges at any power, however low.'],
    [part.type === 'load-shifter', 'It is paid for, but moves no load.'],
  ];
}
