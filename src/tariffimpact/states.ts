/** In the order in which households can pass through them. */
export const STATES = ['none', 'pv', 'pvBattery', 'offGrid'] as const;
export type State = (typeof STATES)[number];
export type Shares = Record<State, number>;
/** The probability of going from the outer key's state to the inner one's within a year. */
export type Transitions = Record<State, Shares>;

export const byState = <Value>(valueOf: (state: State) => Value): Record<State, Value> => ({
  none: valueOf('none'),
  pv: valueOf('pv'),
  pvBattery: valueOf('pvBattery'),
  offGrid: valueOf('offGrid'),
});

export const nobodyMoves = (): Transitions => byState((from) => byState((to) => Number(from === to)));
