// The households of the closed loop: for each type, the share of all households that has each design.
import { sumOf } from '../study/sums.js';
import { adoptionProbability, type Adoption } from './adoption.js';
import { annuityOf, type Candidate, type Market } from './candidates.js';
import { byState, nobodyMoves, STATES, type Shares, type Transitions } from './states.js';

export interface HouseholdType {
  readonly name: string;
  readonly share: number;
  /** The first is to have nothing. */
  readonly candidates: readonly Candidate[];
}

export type Mean = Candidate['mean'];

/** Nobody sells equipment, so what is kept costs the same on both sides of a comparison. */
const isUpgrade = (from: Candidate, to: Candidate): boolean =>
  STATES.indexOf(to.state) > STATES.indexOf(from.state) && to.pvKwp >= from.pvKwp && to.batteryKwh >= from.batteryKwh;

/** The index of the cheapest that is allowed; -1 if none is. */
export function cheapest(annuities: readonly number[], allowed: (index: number) => boolean): number {
  return annuities.reduce((best, cost, at) => ((best < 0 || cost < annuities[best]) && allowed(at) ? at : best), -1);
}

export const adopterShare = (types: readonly HouseholdType[]): number =>
  sumOf(types, ({ share, candidates }) => (candidates.length > 1 ? share : 0));

export class Population {
  private readonly groups: (HouseholdType & {
    free: number[];
    firstPvShare: number;
    firstPv: number;
    locked: number;
  })[];

  /** The first owners are spread evenly over the types that can adopt, and have their state's cheapest design. */
  constructor(types: readonly HouseholdType[], first: Shares, market: Market) {
    this.groups = types.map((type) => {
      const annuities = type.candidates.map((candidate) => annuityOf(candidate, market));
      const best = byState((state) => cheapest(annuities, (at) => type.candidates[at].state === state));
      const weight = type.candidates.length > 1 && type.share > 0 ? type.share / adopterShare(types) : 0;
      const free = type.candidates.map(({ state }, at) => (at > 0 && best[state] === at ? weight * first[state] : 0));
      free[0] = Math.max(0, type.share - sumOf(free, (share) => share));
      return { ...type, free, firstPv: best.pv, firstPvShare: weight * first.pv, locked: 0 };
    });
  }

  /** Sets the share of the first PV households that feed in everything and do not move. */
  holdOnTariff(share: number): void {
    for (const group of this.groups.filter(({ firstPvShare }) => firstPvShare > 0)) {
      const locked = share * group.firstPvShare;
      group.free[group.firstPv] = Math.max(0, group.free[group.firstPv] + group.locked - locked);
      group.locked = locked;
    }
  }

  /** One year's purchases. Each household weighs its best upgrade against what it has. */
  move(market: Market, adoption: Adoption): Transitions {
    const flows = byState(() => byState(() => 0));
    for (const { candidates, free } of this.groups) {
      const bill = annuityOf(candidates[0], market);
      const barrier = adoption.offGridBarrier * bill;
      const felt = candidates.map((one) => annuityOf(one, market) + (one.state === 'offGrid' ? barrier : 0));
      [...free].forEach((share, from) => {
        if (share === 0) return;
        const { state } = candidates[from];
        const to = cheapest(felt, (at) => isUpgrade(candidates[from], candidates[at]));
        const moving = to < 0 ? 0 : share * adoptionProbability((felt[from] - felt[to]) / bill, adoption);
        flows[state][state] += share - moving;
        if (moving === 0) return;
        flows[state][candidates[to].state] += moving;
        free[from] -= moving;
        free[to] += moving;
      });
    }
    return byState((from) => {
      const sum = sumOf(STATES, (to) => flows[from][to]);
      return sum > 0 ? byState((to) => flows[from][to] / sum) : nobodyMoves()[from];
    });
  }

  get fullFeedInShare(): number {
    return sumOf(this.groups, ({ locked }) => locked);
  }

  shares(): Shares {
    const shares = { none: 0, pv: this.fullFeedInShare, pvBattery: 0, offGrid: 0 };
    for (const { candidates, free } of this.groups)
      free.forEach((share, at) => (shares[candidates[at].state] += share));
    return shares;
  }

  mean(): Mean {
    const sum = { connected: 0, importKwh: 0, peakKw: 0, leviedKwh: 0, generatedKwh: 0, ownUseKwh: 0 };
    const add = (share: number, mean: Mean): void => {
      if (share > 0) for (const key of Object.keys(sum) as (keyof Mean)[]) sum[key] += share * mean[key];
    };
    for (const { candidates, free, locked, firstPv } of this.groups) {
      free.forEach((share, at) => add(share, candidates[at].mean));
      if (locked > 0) add(locked, { ...candidates[0].mean, generatedKwh: candidates[firstPv].mean.generatedKwh });
    }
    return sum;
  }
}
