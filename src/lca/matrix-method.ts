// Life-cycle assessment by the matrix method.
import { LuDecomposition, Matrix } from 'ml-matrix';

/** One unit of a process takes or emits an amount of a flow. A flow that is itself a process is an input. */
export interface Exchange {
  readonly process: string;
  readonly flow: string;
  readonly amount: number;
}

/** How much one unit of a flow adds to an indicator. */
export interface Factor {
  readonly indicator: string;
  readonly flow: string;
  readonly factor: number;
}

/** By process, then by indicator. */
export type UnitImpacts = ReadonlyMap<string, ReadonlyMap<string, number>>;

/**
 * The impact of one unit of each process with its whole supply chain, loops included: C·B·(I − A)⁻¹.
 * Undefined if a loop uses up as much as it makes.
 */
export function unitImpacts(exchanges: readonly Exchange[], factors: readonly Factor[]): UnitImpacts | undefined {
  const processes = new Map([...new Set(exchanges.map(({ process }) => process))].map((name, index) => [name, index]));
  const indicators = [...new Set(factors.map(({ indicator }) => indicator))];
  const factorsByFlow = new Map<string, Factor[]>();
  for (const factor of factors) factorsByFlow.set(factor.flow, [...(factorsByFlow.get(factor.flow) ?? []), factor]);

  // A row for each process: its impact, less that of its inputs, is its direct impact.
  const technology = Matrix.eye(processes.size);
  const direct = Matrix.zeros(processes.size, indicators.length);
  for (const { process, flow, amount } of exchanges) {
    const row = processes.get(process) ?? 0;
    const input = processes.get(flow);
    if (input !== undefined) technology.set(row, input, technology.get(row, input) - amount);
    for (const { indicator, factor } of factorsByFlow.get(flow) ?? []) {
      const column = indicators.indexOf(indicator);
      direct.set(row, column, direct.get(row, column) + amount * factor);
    }
  }
  const decomposition = new LuDecomposition(technology);
  if (decomposition.isSingular()) return undefined;
  const isProductive =
    exchanges.some(({ amount }) => amount < 0) || decomposition.solve(Matrix.ones(processes.size, 1)).min() > 0;
  if (!isProductive) return undefined;
  const total = decomposition.solve(direct);
  return new Map(
    [...processes].map(([name, row]) => [
      name,
      new Map(indicators.map((indicator, column) => [indicator, total.get(row, column)])),
    ]),
  );
}
