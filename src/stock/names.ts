import { nearestName } from '../scenario/problems.js';

/** The end of a sentence about a name that nothing has. */
export function unknownName(name: string, known: readonly string[], kind: string): string {
  const meant = nearestName(name, known);
  return `is no ${kind}. ${meant ? `Did you mean ${meant}?` : `Known here: ${known.join(', ') || 'none'}.`}`;
}
