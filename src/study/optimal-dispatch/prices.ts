// What one more kWh costs or earns in a project year, in the money of that year.
import { leviedKwh, runningShares, tieredPrice } from '../../economics/subsidies.js';
import type { Series } from '../../optimal/program.js';
import type { Grid } from '../../scenario/schema-grid.js';
import type { YearTotals } from '../../sim/totals.js';
import type { Build } from '../build-system.js';
import type { Part, Use } from '../parts/part.js';
import { isFor, plantOf } from '../parts/select.js';
import { sumOf } from '../sums.js';

/** Per kWh of electricity: `costPerKwh` of all that is not curtailed, and the feed-in of what is exported. */
interface GeneratorPrices {
  readonly costPerKwh: number;
  readonly feedInPerKwh: Series | undefined;
}

export class Prices {
  /** Where a payment depends on a year's sums, those of `byRules` say whether it applies. */
  constructor(
    private readonly build: Build,
    private readonly year: number,
    private readonly byRules: readonly YearTotals[],
  ) {}

  /** The factor on a first-year price. */
  risen(escalation = this.build.settings.economics.inflationRate): number {
    return (1 + escalation) ** this.year;
  }

  /** Fuel and upkeep. */
  ofUse({ bought, size, fuel }: Part, { outputKwh, runHours = 0, fuelAmount = 0 }: Use): number {
    const { omPerKwh = 0, omPerUnitHour = 0, escalation } = bought.cost;
    const upkeep = (omPerKwh * outputKwh + omPerUnitHour * size * runHours) * this.risen(escalation);
    return upkeep + (fuel ? fuel.price * fuelAmount * this.risen(fuel.escalation) : 0);
  }

  /** `importPerKwh` and `marketPerKwh` are of this year. */
  ofGenerator(part: Part, importPerKwh: Float64Array, marketPerKwh: Float64Array, fuelPerKwh = 0): GeneratorPrices {
    const { grid } = this.build.settings;
    if (!grid) return { costPerKwh: 0, feedInPerKwh: undefined };
    const premium = (on: Grid['premiums'][number]['on']): number =>
      sumOf(grid.premiums, (rule) =>
        rule.on === on && isFor(rule, part) ? rule.perKwh * this.running(part, rule.years, rule.fullLoadHours) : 0,
      );
    // What is paid on own use is paid on all, and given back on what is exported.
    const onOwnUse = this.levyPerKwh(part, grid) - premium('self-consumed');
    const tariff = this.tariffPerKwh(part, grid, importPerKwh, marketPerKwh);
    const onExport = premium('exported') + onOwnUse;
    return {
      costPerKwh: onOwnUse - premium('generated') - premium('fuel') * fuelPerKwh,
      feedInPerKwh: tariff.map((price) => price + onExport),
    };
  }

  private tariffPerKwh(part: Part, grid: Grid, importPerKwh: Float64Array, marketPerKwh: Float64Array): Float64Array {
    const { importKwh, exportKwh } = this.byRules[this.year];
    if (grid.netMetering && exportKwh < importKwh)
      return new Float64Array(importPerKwh.length).fill(importPerKwh.reduce((a, b) => a + b) / importPerKwh.length);
    const rule = grid.feedIn.find((each) => isFor(each, part));
    const running = this.running(part, rule?.years);
    const tiered = rule?.tiers && tieredPrice(rule.tiers, rule.tiering ?? 'blended', this.plantKw(rule));
    return marketPerKwh.map((market) => {
      const priceOf = (price: number | 'market' = grid.feedInPerKwh): number => (price === 'market' ? market : price);
      const { perKwh, uncoveredShare } = tiered ?? { perKwh: priceOf(rule?.perKwh), uncoveredShare: 0 };
      return running * perKwh + (1 - running * (1 - uncoveredShare)) * priceOf(rule?.otherwisePerKwh);
    });
  }

  private levyPerKwh(part: Part, { levies }: Grid): number {
    return sumOf(levies, (levy) => {
      const ownKwh = sumOf(plantOf(this.build, levy), (member) => {
        const { outputKwh, exportKwh = 0, curtailedKwh = 0 } = member.useIn(this.byRules[this.year]);
        return outputKwh - exportKwh - curtailedKwh;
      });
      const applies = isFor(levy, part) && leviedKwh(ownKwh, this.plantKw(levy), levy.exemptUpToKw, levy.exemptKwh) > 0;
      return applies ? levy.perKwh * this.risen(levy.escalation) : 0;
    });
  }

  /** The share of this year for which a payment runs. */
  private running(part: Part, years: number | undefined, fullLoadHours = Infinity): number {
    const outputsKwh = this.byRules.map((totals) => part.useIn(totals).outputKwh);
    return runningShares(outputsKwh, years, fullLoadHours * part.size)[this.year];
  }

  private plantKw(rule: { readonly for: string }): number {
    return sumOf(plantOf(this.build, rule), ({ size }) => size);
  }
}
