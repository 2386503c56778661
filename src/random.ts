import seedrandom from 'seedrandom';

/** Draws uniformly from [0, 1). */
export type Random = () => number;

/** An independent stream per purpose, so that adding one draw somewhere changes nothing elsewhere. */
export function seededRandom(...purpose: readonly (string | number)[]): Random {
  return seedrandom.alea(purpose.join('/'));
}

/** A standard normal draw, by the Box-Muller transform. */
export function drawNormal(random: Random): number {
  return Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
}
