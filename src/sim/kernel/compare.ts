// Unlike Math.min and Math.max these ignore NaN and −0, which makes them a single instruction.

export function lesser(a: f64, b: f64): f64 {
  return a < b ? a : b;
}

export function greater(a: f64, b: f64): f64 {
  return a > b ? a : b;
}

export function clamp(value: f64, low: f64, high: f64): f64 {
  return lesser(greater(value, low), high);
}
