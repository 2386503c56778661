// The built-ins of AssemblyScript that the kernel uses, as tsc and ESLint see them.

/** Dividing two `i32` drops the remainder. */
type i32 = number;
type f32 = number;
type f64 = number;

interface Float32Array {
  /** The address of the first value. */
  readonly dataStart: i32;
}

/** Counts trailing zero bits. */
declare function ctz(bits: i32): i32;

/** Two `f64` side by side. A comparison sets all bits of the lanes where it holds. */
interface v128 {
  readonly lanes: unique symbol;
}

declare const v128: {
  /** Two `f32` at an address, for `promote_low_f32x4`. */
  load64_zero(address: i32, offset: i32): v128;
  or(a: v128, b: v128): v128;
  and(a: v128, b: v128): v128;
};

declare const i64x2: {
  /** Bit i tells whether lane i is set. */
  bitmask(lanes: v128): i32;
};

declare const f64x2: {
  (first: f64, second: f64): v128;
  splat(both: f64): v128;
  promote_low_f32x4(floats: v128): v128;
  extract_lane(lanes: v128, lane: i32): f64;
} & Record<'add' | 'sub' | 'mul' | 'gt' | 'le' | 'lt', (a: v128, b: v128) => v128>;
