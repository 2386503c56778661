/** 0 up to `zeroAt`, 1 from `oneAt`, and a straight line between. Either may be the larger. */
export function ramp(value: number, zeroAt: number, oneAt: number): number {
  return Math.max(0, Math.min(1, (value - zeroAt) / (oneAt - zeroAt)));
}
