// A path of PV and batteries, as transition probabilities.
import { valueIn } from './over-years.js';
import type { Chain } from './schema-chain.js';
import { nobodyMoves, type Shares, type Transitions } from './states.js';
import type { Refuse } from './tariff-file.js';

const KW_PER_GW = 1e6;
const ROUNDING = 1e-9;

export class BuildOut {
  constructor(
    private readonly path: NonNullable<Chain['buildOut']>,
    private readonly households: number,
    private readonly kwpPerHousehold: number,
    private readonly refuse: Refuse,
  ) {}

  ownerShareIn(year: number): number {
    const { pvGw, householdShare } = this.path;
    const share = (valueIn(pvGw, year) * KW_PER_GW * householdShare) / this.kwpPerHousehold / this.households;
    if (share > 1 + ROUNDING)
      this.refuse(
        ['chain', 'buildOut', 'pvGw'],
        `needs ${Number((100 * share).toFixed(1))} % of all households to have PV in ${year}. Lower it or householdShare, or raise kwpPerHousehold.`,
      );
    return Math.min(1, share);
  }

  /** New plants and those without a battery are equally likely to get one. `free` leaves out plants on their old tariff. */
  transitionsInto(year: number, free: Shares): Transitions {
    const { batteriesPerYear } = this.path;
    const newOwners = this.ownerShareIn(year) - this.ownerShareIn(year - 1);
    const batteries = batteriesPerYear ? valueIn(batteriesPerYear, year, 0) / this.households : 0;
    const candidates = free.pv + newOwners;
    if (batteries > candidates + ROUNDING)
      this.refuse(
        ['chain', 'buildOut', 'batteriesPerYear'],
        `is too high in ${year}: only ${Math.floor(candidates * this.households)} self-consuming PV households lack a battery. Lower it from then on.`,
      );
    const buysPv = newOwners > 0 ? Math.min(1, newOwners / free.none) : 0;
    const buysBattery = batteries > 0 ? Math.min(1, batteries / candidates) : 0;
    return {
      ...nobodyMoves(),
      none: { none: 1 - buysPv, pv: buysPv * (1 - buysBattery), pvBattery: buysPv * buysBattery, offGrid: 0 },
      pv: { none: 0, pv: 1 - buysBattery, pvBattery: buysBattery, offGrid: 0 },
    };
  }
}
