import type { Scenario } from '../../scenario/scenario.js';
import { errorOfProblems } from '../../scenario/problems.js';

/** Our assumption: more designs than this take most of a night, and their plans hundreds of megabytes. */
const MOST_DESIGNS = 40;

export const runsByPlans = ({ variants }: Scenario): boolean =>
  variants.some(({ dispatch }) => dispatch.strategy === 'optimal');

/** Refuses a search that would have to plan the years of too many designs. */
export function checkSearchCost(scenario: Scenario, designs: number): void {
  if (!runsByPlans(scenario) || designs <= MOST_DESIGNS) return;
  const sentence =
    `is optimal, which takes about a minute for each design where the rules take milliseconds. The open fields give ` +
    `${designs.toLocaleString('en')} designs, so a search could take ${Math.ceil(Math.min(designs, 3000) / 60)} hours or more, and at most ${MOST_DESIGNS} are allowed. ` +
    'Search with --set dispatch.strategy=load-following, then run simulate on the best design, or optimize on a few around it.';
  throw errorOfProblems([{ path: ['dispatch', 'strategy'], sentence }], scenario.source);
}
