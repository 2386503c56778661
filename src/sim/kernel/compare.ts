// Unlike Math.min and Math.max these ignore NaN and −0, which makes them much quicker.

export function lesser(a: f64, b: f64): f64 {
  return a < b ? a : b;
}

export function greater(a: f64, b: f64): f64 {
  return a > b ? a : b;
}

export function clamp(value: f64, low: f64, high: f64): f64 {
  return lesser(greater(value, low), high);
}

/** Sets the lanes whose value is not above the one bound and up to the other. */
export function outsideRange(values: v128, above: v128, upTo: v128): v128 {
  return v128.or(f64x2.le(values, above), f64x2.gt(values, upTo));
}
