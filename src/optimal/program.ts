// A linear programme while it is written down. It knows nothing of energy or of a solver.

/** One value for all steps, or one for each. */
export type Series = number | ArrayLike<number>;

export const at = (series: Series, step: number): number => (typeof series === 'number' ? series : series[step]);

/** A figure that is still to be chosen, by its place among the open ones. */
export interface OpenSize {
  readonly open: number;
  readonly max: number;
}

export type Size = number | OpenSize;

export const largest = (size: Size): number => (typeof size === 'number' ? size : size.max);

/** A column for each step. */
export type Columns = Int32Array;

/** Stands for a column that would always be 0, and is left out. */
export const NONE = -1;

export type Term = readonly [column: number, factor: number];

export interface ColumnTerms {
  /** 0 by default. */
  readonly lower?: Series;
  readonly upper?: Series;
  /** It is also at most each of these sizes times its factor. */
  readonly within?: readonly (readonly [size: Size, factor: Series])[];
  /** Money. */
  readonly cost?: Series;
  /** Minimised along with the cost, but not paid. */
  readonly steering?: Series;
  readonly co2Kg?: Series;
  /** Marks a way out that is taken only where nothing else works. */
  readonly isSlack?: boolean;
}

export type Range = readonly [column: number, lower: number, upper: number];

/** Either all ranges of the one side hold, or all of the other. Their columns need finite bounds. */
export type Choice = readonly [readonly Range[], readonly Range[]];

export class Program {
  readonly lower: number[] = [];
  readonly upper: number[] = [];
  readonly cost: number[] = [];
  readonly steering: number[] = [];
  readonly co2Kg: number[] = [];
  readonly slacks: number[] = [];
  readonly integers: number[] = [];
  readonly rows = {
    lower: [] as number[],
    upper: [] as number[],
    starts: [0],
    columns: [] as number[],
    factors: [] as number[],
  };
  /** Upper bounds that grow with an open size. As bounds they cost the solver far less than rows would. */
  readonly scaled = { columns: [] as number[], opens: [] as number[], factors: [] as number[] };
  readonly choices: Choice[] = [];

  /** One column for each of `count` steps. */
  columns(count: number, terms: ColumnTerms): Columns {
    return Int32Array.from({ length: count }, (_, step) => this.column(terms, step));
  }

  column(terms: ColumnTerms, step = 0): number {
    const { lower = 0, upper = Infinity, within = [], cost = 0, steering = 0, co2Kg = 0 } = terms;
    let most = at(upper, step);
    for (const [size, factor] of within) most = Math.min(most, largest(size) * at(factor, step) || 0);
    if (most <= 0 && at(lower, step) === 0) return NONE;
    const column = this.lower.push(at(lower, step)) - 1;
    this.upper.push(most);
    this.cost.push(at(cost, step));
    this.steering.push(at(steering, step));
    this.co2Kg.push(at(co2Kg, step));
    if (terms.isSlack) this.slacks.push(column);
    for (const [size, factor] of within) {
      if (typeof size === 'number' || at(factor, step) === Infinity) continue;
      this.scaled.columns.push(column);
      this.scaled.opens.push(size.open);
      this.scaled.factors.push(at(factor, step));
    }
    return column;
  }

  integer(terms: ColumnTerms): number {
    const column = this.column(terms);
    if (column !== NONE) this.integers.push(column);
    return column;
  }

  /** `lower <= sum of terms <= upper`. A column may come up more than once. */
  row(lower: number, upper: number, terms: Iterable<Term>): void {
    const factors = new Map<number, number>();
    for (const [column, factor] of terms) if (column !== NONE) factors.set(column, (factors.get(column) ?? 0) + factor);
    const { rows } = this;
    for (const [column, factor] of factors) {
      if (factor === 0) continue;
      rows.columns.push(column);
      rows.factors.push(factor);
    }
    if (rows.columns.length === rows.starts.at(-1) && lower <= 0 && upper >= 0) return;
    rows.starts.push(rows.columns.length);
    rows.lower.push(lower);
    rows.upper.push(upper);
  }

  upperOf(column: number): number {
    return column === NONE ? 0 : this.upper[column];
  }

  /** The columns of at most one of two groups are above 0. */
  exclude(one: readonly number[], other: readonly number[]): void {
    const [first, second] = [one, other].map((group) =>
      group.filter((column) => column !== NONE).map((column): Range => [column, 0, 0]),
    );
    if (first.length > 0 && second.length > 0) this.choices.push([first, second]);
  }

  /** The column is 0, or at least this. */
  offOrAtLeast(column: number, least: number): void {
    if (column !== NONE && least > 0) this.choices.push([[[column, 0, 0]], [[column, least, this.upper[column]]]]);
  }
}
