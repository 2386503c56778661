/** When a part was replaced during the project, and what is left of the last one. */
export interface Life {
  readonly replacedAtYears: readonly number[];
  readonly remainingShare: number;
}

/** The share of its life that a part has used up, from its age and the sums of its use. */
export type WearRule = (ageYears: number, use: readonly number[]) => number;

/** A part that wears out exactly at the project's end is not replaced, whatever the rounding. */
const WORN_OUT = 1 + 1e-9;
const BISECTIONS = 50;

/** Follows one part through time, and replaces it at the moment it wears out. */
export class ServiceLife implements Life {
  replacedAtYears: number[] = [];
  private use: number[];
  private ageYears = 0;
  private elapsedYears = 0;
  private readonly trialUse: number[];

  constructor(
    private readonly rule: WearRule,
    kindsOfUse: number,
  ) {
    this.use = new Array<number>(kindsOfUse).fill(0);
    this.trialUse = [...this.use];
  }

  get wear(): number {
    return Math.min(1, this.rule(this.ageYears, this.use));
  }

  get remainingShare(): number {
    return 1 - this.wear;
  }

  /** The sum of one kind of use since the last replacement. */
  used(kind: number): number {
    return this.use[kind];
  }

  /** Lets a period pass, with its use spread evenly over it. */
  pass(years: number, use: readonly number[]): void {
    let shareLeft = 1;
    while (this.wearAfter(shareLeft, years, use) > WORN_OUT) {
      const share = this.shareUntilWornOut(shareLeft, years, use);
      this.elapsedYears += share * years;
      this.replacedAtYears.push(this.elapsedYears);
      this.ageYears = 0;
      this.use.fill(0);
      shareLeft -= share;
    }
    this.elapsedYears += shareLeft * years;
    this.ageYears += shareLeft * years;
    for (let kind = 0; kind < use.length; kind++) this.use[kind] += shareLeft * use[kind];
  }

  copy(): ServiceLife {
    const twin = new ServiceLife(this.rule, this.use.length);
    twin.replacedAtYears = [...this.replacedAtYears];
    twin.use = [...this.use];
    twin.ageYears = this.ageYears;
    twin.elapsedYears = this.elapsedYears;
    return twin;
  }

  private wearAfter(share: number, years: number, use: readonly number[]): number {
    for (let kind = 0; kind < use.length; kind++) this.trialUse[kind] = this.use[kind] + share * use[kind];
    return this.rule(this.ageYears + share * years, this.trialUse);
  }

  private shareUntilWornOut(atMost: number, years: number, use: readonly number[]): number {
    let low = 0;
    let high = atMost;
    for (let round = 0; round < BISECTIONS; round++) {
      const middle = (low + high) / 2;
      if (this.wearAfter(middle, years, use) < 1) low = middle;
      else high = middle;
    }
    return high;
  }
}

/** The life of a part that is worn out by its running hours or by its age, whichever comes first. */
export function lifeByUse(hoursByYear: readonly number[], lifetimeHours = Infinity, lifetimeYears = Infinity): Life {
  const life = new ServiceLife((ageYears, [hours]) => Math.max(ageYears / lifetimeYears, hours / lifetimeHours), 1);
  for (const hours of hoursByYear) life.pass(1, [hours]);
  return life;
}
