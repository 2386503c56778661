import { LRUCache } from 'lru-cache';
import type { Climate, SharedSeries } from './prepare.js';

/** A year of minutes takes 2 MB, in each thread. */
const CACHED_SERIES = 24;
const MIN_CACHED_SERIES = 4;

/** The shared series, and what one thread has derived from them for the designs it has seen. */
export class Workshop {
  private readonly cache: LRUCache<string, object>;

  /** Several workshops of one thread share the room between them. */
  constructor(
    readonly series: SharedSeries,
    workshops = 1,
  ) {
    this.cache = new LRUCache({ max: Math.max(MIN_CACHED_SERIES, Math.floor(CACHED_SERIES / workshops)) });
  }

  /** The scenario's checks have made sure of it for every component that asks. */
  get climate(): Climate {
    if (!this.series.climate) throw new Error('A component was modelled without weather');
    return this.series.climate;
  }

  /** `inputs` must name what is made, and hold everything but the shared series that it depends on. */
  derive<Value extends object>(inputs: readonly unknown[], make: () => Value): Value {
    const key = JSON.stringify(inputs);
    const value = (this.cache.get(key) as Value | undefined) ?? make();
    this.cache.set(key, value);
    return value;
  }
}
