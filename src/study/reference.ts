import { boiler } from '../scenario/components/boiler.js';
import { chiller } from '../scenario/components/chiller.js';
import type { FromEuros } from '../scenario/components/component-type.js';
import { genset, type Genset } from '../scenario/components/genset.js';
import type { Component } from '../scenario/components/index.js';
import type { Scenario } from '../scenario/scenario.js';
import { unitsPerEuro, type Plant, type Settings } from '../scenario/settings.js';
import type { Assessment } from './assess.js';
import type { Evaluator } from './evaluator.js';
import { growing } from './parts/part.js';
import type { LoadGroup } from './prepare-loads.js';
import { requiredRatingKw, roundUp, unmetShareAllowed } from './required-rating.js';

/** The system that savings are measured against. */
export interface Reference {
  readonly kind: 'diesel-only' | 'grid' | 'given';
  readonly plant: Plant;
  readonly assessment: Assessment;
}

/** The smaller set's share of the rating is tried at these values, and then ever closer around the best. */
const SMALL_SHARES = [0.05, 0.1, 0.2, 0.3, 0.4, 0.5];
const SHARE_REFINEMENTS = [0.04, 0.02, 0.01];
const MAX_GENSET_KINDS = 3;
/** Cars and chillers draw on top of the fixed loads, so the gensets grow by this until they suffice. */
const GROWTH_STEP = 1.1;
const MAX_GROWTH_STEPS = 60;

type Components = Plant['components'];

/** The scenario's own reference, or the conventional supply. Undefined if that needs a price that is not there. */
export function findReference(scenario: Scenario, evaluator: Evaluator): Reference | undefined {
  const { settings } = scenario;
  const plant = settings.reference ?? new Conventional(scenario, evaluator).plant();
  const kind = settings.reference ? 'given' : settings.grid ? 'grid' : 'diesel-only';
  return plant && { kind, plant, assessment: evaluator.evaluateIn(0, { ...settings, ...plant }, 'full') };
}

/** The same demand, cars included, met by a gas boiler, a chiller, and the grid or the cheapest one or two gensets. */
class Conventional {
  private readonly settings: Settings;
  private readonly offered: readonly Component[];
  private readonly fromEuros: FromEuros | undefined;

  constructor(
    scenario: Scenario,
    private readonly evaluator: Evaluator,
  ) {
    this.settings = scenario.settings;
    this.offered = scenario.variants.flatMap(({ components }) => Object.values(components));
    const rate = unitsPerEuro(this.settings.economics);
    this.fromEuros = rate === undefined ? undefined : (euros) => euros * rate;
  }

  plant(): Plant | undefined {
    const thermal = this.thermalUnits();
    if (!thermal) return undefined;
    const cars = Object.entries(this.settings.components).flatMap(([name, car]) =>
      car.type === 'ev' ? [[name, { ...car, charging: 'immediate' }] as const] : [],
    );
    const users: Components = { ...Object.fromEntries(cars), ...thermal };
    return this.settings.grid ? this.plantOf(users) : this.cheapestDiesel(users);
  }

  /** The scenario's cars keep their names, which may be any. */
  private freeName(name: string): string {
    const { components } = this.settings;
    return Object.hasOwn(components, name) && components[name].type === 'ev' ? this.freeName(`${name} 2`) : name;
  }

  private plantOf(components: Components): Plant {
    const { operatingReserve } = this.settings.dispatch;
    return { components, dispatch: { strategy: 'load-following', batteryRule: 'self-consumption', operatingReserve } };
  }

  private requirement(
    groups: readonly LoadGroup[],
    carrier: 'electricity' | 'heat' | 'cold',
  ): { kw: number; unmetShare: number } {
    const { economics, optimize, stepMinutes } = this.settings;
    const demands = groups.map(({ profile, growthPerYear }) => ({
      profile,
      scaleByYear: growing(growthPerYear, economics.years),
      limitKw: Infinity,
    }));
    const unmetShare = unmetShareAllowed(demands, optimize.constraints, carrier);
    return { kw: requiredRatingKw(demands, unmetShare, stepMinutes), unmetShare };
  }

  /** At the scenario's prices where it offers such a unit, else at the default ones. */
  private thermalUnits(): Components | undefined {
    const { offered, fromEuros } = this;
    const { thermal, climate } = this.evaluator.problem.series;
    const units: Record<string, Component> = {};
    if (thermal.heat.length > 0) {
      const gas = offered.flatMap((unit) => (unit.type === 'chp' && unit.fuel.kind === 'gas' ? [unit.fuel] : [])).at(0);
      const unit =
        offered.filter((part) => part.type === 'boiler').find(({ fuel }) => fuel.kind === 'gas') ??
        (fromEuros && boiler.withDefaults({ type: 'boiler', kw: 0, fuel: gas }, fromEuros));
      if (!unit) return undefined;
      units[this.freeName('gas boiler')] = {
        ...unit,
        blocked: undefined,
        kw: this.requirement(thermal.heat, 'heat').kw,
      };
    }
    if (thermal.cold.length > 0) {
      const unit =
        offered.find((part) => part.type === 'chiller') ??
        (fromEuros && chiller.withDefaults({ type: 'chiller', kw: 0, cop: climate ? undefined : 2.7 }, fromEuros));
      if (!unit) return undefined;
      units[this.freeName('chiller')] = {
        ...unit,
        blocked: undefined,
        minLoad: 0,
        useSurplus: false,
        kw: this.requirement(thermal.cold, 'cold').kw,
      };
    }
    return units;
  }

  /** The scenario's gensets without their sizes, or the default one. */
  private gensetKinds(): Genset[] {
    const kinds = new Map(
      this.offered.filter((part) => part.type === 'genset').map((set) => [JSON.stringify({ ...set, kw: 0 }), set]),
    );
    if (kinds.size > 0) return [...kinds.values()].slice(0, MAX_GENSET_KINDS);
    return this.fromEuros ? [genset.withDefaults({ type: 'genset', kw: 0 }, this.fromEuros)] : [];
  }

  private tryOut(components: Components): Candidate {
    const plant = this.plantOf(components);
    return { plant, metrics: this.evaluator.evaluateIn(0, { ...this.settings, ...plant }, 'estimate').metrics };
  }

  private totalKw(users: Components, kind: Genset): number {
    const { kw, unmetShare } = this.requirement(this.evaluator.problem.series.loads, 'electricity');
    const drawing = Object.values(users).filter(({ type }) => type !== 'boiler');
    if (drawing.length === 0) return kw;
    const ample = this.tryOut({ ...users, [this.freeName('genset')]: { ...kind, kw: 1e9 } }).metrics;
    let totalKw = Math.max(kw, roundUp(ample.loadKwh / 8760));
    for (let step = 0; step < MAX_GROWTH_STEPS; step++, totalKw = roundUp(totalKw * GROWTH_STEP)) {
      const { supplySecurity, coldSecurity } = this.tryOut({
        ...users,
        [this.freeName('genset')]: { ...kind, kw: totalKw },
      }).metrics;
      if (supplySecurity >= Math.min(1 - unmetShare, ample.supplySecurity) && coldSecurity >= ample.coldSecurity - 1e-3)
        break;
    }
    return totalKw;
  }

  private cheapestDiesel(users: Components): Plant | undefined {
    const kinds = this.gensetKinds();
    if (kinds.length === 0) return undefined;
    const totalKw = this.totalKw(users, kinds[0]);
    const bestPair = (small: Genset, large: Genset): Candidate => {
      const split = (share: number): Candidate & { share: number } => {
        const smallKw = roundUp(share * totalKw);
        return {
          ...this.tryOut({
            ...users,
            [this.freeName('small')]: { ...small, kw: smallKw },
            [this.freeName('large')]: { ...large, kw: roundUp(totalKw - smallKw) },
          }),
          share,
        };
      };
      let best = cheapestOf(SMALL_SHARES.map(split));
      for (const step of SHARE_REFINEMENTS) {
        const shares = [best.share - step, best.share + step].filter((share) => share > 0.005 && share <= 0.5);
        best = cheapestOf([best, ...shares.map(split)]);
      }
      return best;
    };
    const singles = kinds.map((kind) => this.tryOut({ ...users, [this.freeName('genset')]: { ...kind, kw: totalKw } }));
    return cheapestOf([...singles, ...kinds.flatMap((small) => kinds.map((large) => bestPair(small, large)))]).plant;
  }
}

interface Candidate {
  readonly plant: Plant;
  readonly metrics: Assessment['metrics'];
}

function cheapestOf<Item extends Candidate>(items: readonly Item[]): Item {
  return items.reduce((best, item) => (item.metrics.annuity < best.metrics.annuity * (1 - 1e-9) ? item : best));
}
