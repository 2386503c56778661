import {
  addItem,
  childOf,
  floats32Of,
  floats64Of,
  itemOf,
  numberAt,
  numberOf,
  setFloats32,
  setFloats64,
  setNumber,
} from './host.js';

/** An object of the host's, read and written by key. Each access is a call out of the kernel: keep it off the walk. */
export class Data {
  constructor(readonly node: i32) {}

  has(key: string): boolean {
    return childOf(this.node, key) >= 0;
  }

  child(key: string): Data {
    return new Data(childOf(this.node, key));
  }

  /** NaN stands for undefined. */
  number(key: string): f64 {
    return numberOf(this.node, key);
  }

  integer(key: string): i32 {
    return numberOf(this.node, key) as i32;
  }

  flag(key: string): boolean {
    return numberOf(this.node, key) > 0;
  }

  numbers(key: string): Float64Array {
    const list = childOf(this.node, key);
    const values = new Float64Array(numberOf(list, 'length') as i32);
    for (let index = 0; index < values.length; index++) values[index] = numberAt(list, index);
    return values;
  }

  /** This object as a list of objects. */
  items(): Data[] {
    const items: Data[] = [];
    for (let index = 0, count = this.integer('length'); index < count; index++)
      items.push(new Data(itemOf(this.node, index)));
    return items;
  }

  /** A long series. The host keeps its copy for the next call. */
  floats32(key: string): Float32Array {
    return floats32Of(this.node, key);
  }

  floats64(key: string): Float64Array {
    return floats64Of(this.node, key);
  }

  set(key: string, value: f64): void {
    setNumber(this.node, key, value);
  }

  setFloats32(key: string, values: Float32Array): void {
    setFloats32(this.node, key, values);
  }

  setFloats64(key: string, values: Float64Array): void {
    setFloats64(this.node, key, values);
  }

  /** Adds an object to the list at the key. */
  add(key: string): Data {
    return new Data(addItem(this.node, key));
  }
}
