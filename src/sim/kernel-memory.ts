// Series and names on their way into and out of the kernel's memory.

/** The exports of kernel/main.ts and of the AssemblyScript runtime. Its objects are addresses. */
export interface KernelExports {
  readonly memory: { readonly buffer: ArrayBuffer };
  walkDays(job: number, totals: number, recording: number): void;
  newFloats32(length: number): number;
  newFloats64(length: number): number;
  __pin(address: number): number;
  __unpin(address: number): void;
  __collect(): void;
}

type Floats = Float32Array | Float64Array;

/** Copies beyond this are dropped after a walk, those first that have gone unused longest. */
const KEPT_BYTES = 32e6;
/** Short arrays are cheap to copy again, and come anew with every design. */
const MIN_KEPT_LENGTH = 8000;

/** Kept copies by their originals, the most recently used last. */
const copies = new Map<Floats, { address: number; stale: boolean }>();

/** To be called when a series that the kernel may have seen has been overwritten. */
export function forgetCopy(original: Floats): void {
  const copy = copies.get(original);
  if (copy) copy.stale = true;
}

/** A typed array of the kernel's holds the address of its data in its second word, and their size in its third. */
function bytesAt({ memory }: KernelExports, address: number): Uint8Array {
  const [, start, size] = new Uint32Array(memory.buffer, address, 3);
  return new Uint8Array(memory.buffer, start, size);
}

/** The address of the kernel's copy of a series. */
export function copyIn(kernel: KernelExports, original: Floats): number {
  const known = copies.get(original);
  const address =
    known?.address ?? kernel[original instanceof Float32Array ? 'newFloats32' : 'newFloats64'](original.length);
  if (!known || known.stale)
    bytesAt(kernel, address).set(new Uint8Array(original.buffer, original.byteOffset, original.byteLength));
  if (original.length >= MIN_KEPT_LENGTH) {
    if (!known) kernel.__pin(address);
    copies.delete(original);
    copies.set(original, { address, stale: false });
  }
  return address;
}

export function copyOut(kernel: KernelExports, address: number): ArrayBuffer {
  return bytesAt(kernel, address).slice().buffer;
}

/** Frees what the last walk allocated. */
export function tidyUp(kernel: KernelExports): void {
  let bytes = 0;
  for (const original of copies.keys()) bytes += original.byteLength;
  for (const [original, { address }] of copies) {
    if (bytes <= KEPT_BYTES) break;
    bytes -= original.byteLength;
    kernel.__unpin(address);
    copies.delete(original);
  }
  kernel.__collect();
}

const texts = new Map<number, string>();

/** A string literal of the kernel's: UTF-16, after a word with its size. */
export function textAt({ memory }: KernelExports, address: number): string {
  let text = texts.get(address);
  if (text === undefined) {
    const [size] = new Uint32Array(memory.buffer, address - 4, 1);
    texts.set(address, (text = Buffer.from(memory.buffer, address, size).toString('utf16le')));
  }
  return text;
}
