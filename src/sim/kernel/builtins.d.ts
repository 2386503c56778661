// The built-ins of AssemblyScript that the kernel uses, as tsc and ESLint see them.

/** Dividing two `i32` drops the remainder. */
type i32 = number;
type f32 = number;
type f64 = number;

interface Float32Array {
  /** The address of the first value. */
  readonly dataStart: i32;
}

interface Float64Array {
  readonly dataStart: i32;
}

declare const f32: { load(address: i32): f32 };

/** The same address, as an object of a class or as a number. */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- AssemblyScript compiles it for each type
declare function changetype<To>(value: unknown): To;
/** The size of a class's objects in bytes. */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters, @typescript-eslint/no-unused-vars -- the same
declare function offsetof<Class>(): i32;

declare const memory: {
  /** Reserves bytes for each place in the compiled code that asks, and returns their address. */
  data(size: i32, alignment: i32): i32;
  copy(to: i32, from: i32, size: i32): void;
};

/** Counts trailing zero bits. */
declare function ctz(bits: i32): i32;

/** Sixteen bytes, read as lanes of any one type. A comparison sets all bits of the lanes where it holds. */
interface v128 {
  readonly lanes: unique symbol;
}

type LaneWise<Name extends string> = Record<Name, (a: v128, b: v128) => v128>;

declare const v128: {
  load(address: i32, offset: i32): v128;
  /** Eight bytes into the lower half, or into a half of other lanes. */
  load64_zero(address: i32, offset: i32): v128;
  load64_lane(address: i32, lanes: v128, half: i32): v128;
} & LaneWise<'or' | 'and'>;

declare const i8x16: {
  /** Bit i tells whether lane i is set. */
  bitmask(lanes: v128): i32;
} & LaneWise<'narrow_i16x8_s'>;

declare const i16x8: LaneWise<'narrow_i32x4_s'>;

declare const i32x4: {
  (a: i32, b: i32, c: i32, d: i32): v128;
  splat(all: i32): v128;
  /** Picks lanes by number, those of `b` following those of `a`. */
  shuffle(a: v128, b: v128, ...picks: i32[]): v128;
} & LaneWise<'lt_s'>;

declare const i64x2: {
  bitmask(lanes: v128): i32;
  shuffle(a: v128, b: v128, ...picks: i32[]): v128;
};

declare const f32x4: { splat(all: f32): v128 } & LaneWise<'sub' | 'mul' | 'le'>;

declare const f64x2: {
  (first: f64, second: f64): v128;
  splat(both: f64): v128;
  promote_low_f32x4(floats: v128): v128;
  extract_lane(lanes: v128, lane: i32): f64;
} & LaneWise<'add' | 'sub' | 'mul' | 'div' | 'gt' | 'le'>;
