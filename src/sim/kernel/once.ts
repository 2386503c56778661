// A walk has one bus, one bank and so on. Each lives at a fixed address, so `bus.fleet.crew` is one read and not three.
// V8 reuses no read of WebAssembly's memory, and these chains would cost an eighth of the time.

/** The present walk's one object of a class. */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- each type gets its own code and address
export function the<Part>(): Part {
  return changetype<Part>(memory.data(offsetof<Part>(), 16));
}

/** Moves a new object to its class's address. Use only what it returns. Nothing is collected before the walk ends. */
export function keep<Part>(part: Part): Part {
  memory.copy(changetype<i32>(the<Part>()), changetype<i32>(part), offsetof<Part>());
  return the<Part>();
}
