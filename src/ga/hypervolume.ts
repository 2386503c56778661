import { Staircase } from './staircase.js';

type Point = readonly number[];

/**
 * The length, area or volume that the points dominate, up to a finite reference point. All axes are minimised.
 * Points that are not finite, or not better than the reference on every axis, add nothing.
 */
export function hypervolume(points: readonly Point[], reference: Point): number {
  if (reference.length < 1 || reference.length > 3) {
    throw new RangeError(`A hypervolume needs one to three objectives, but got ${reference.length}.`);
  }
  // A missing axis is one unit deep, so that a single sweep along z serves all three cases.
  const [cornerX, cornerY = 1, cornerZ = 1] = reference;
  const inside = points
    .filter((point) => reference.every((limit, axis) => Number.isFinite(point[axis]) && point[axis] < limit))
    .map(([x, y = 0, z = 0]) => ({ x, y, z }))
    .sort((a, b) => a.z - b.z || a.x - b.x);
  const slice = new Staircase();
  let volume = 0;
  for (const [at, { x, y, z }] of inside.entries()) {
    slice.add(x, y);
    const depth = (inside.at(at + 1)?.z ?? cornerZ) - z;
    if (depth > 0) volume += depth * slice.area(cornerX, cornerY);
  }
  return volume;
}
