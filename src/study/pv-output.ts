import { LRUCache } from 'lru-cache';
import { pvDcYear, pvInverterKw, type PvArray } from '../components/pv.js';
import { pvArrayAt, type ModelledPv, type Pv } from '../scenario/component-defaults.js';
import { profileOfMinutes, type Profile } from '../sim/profile.js';
import type { Sky } from '../weather/sky.js';

/** The AC output of one kWp in its first year. */
export interface PvOutput {
  readonly profile: Profile;
  /** Both absent for a measured profile. */
  readonly array?: PvArray;
  readonly poaKwhM2?: number;
}

/** What PV output is made from. Plain data in shared memory. */
export interface PvInputs {
  readonly stepMinutes: number;
  readonly sun?: { readonly sky: Sky; readonly latitude: number };
  /** Measured profiles and the baseline's arrays, by `pvKey`. */
  readonly ready: Map<string, PvOutput>;
}

// An entry takes 2 MB in each thread.
const CACHED_PLANES = 4;
const CACHED_OUTPUTS = 20;

const acPerKwp = ({ acKw, kwp }: ModelledPv): number | undefined => (acKw === undefined ? undefined : acKw / kwp);

/** The same for arrays whose output per kWp is the same. */
export function pvKey(pv: Pv): string {
  if (pv.profile) return JSON.stringify(pv.profile);
  return [pv.technology, pv.tiltDeg, pv.azimuthDeg, pv.albedo, pv.losses, pv.inverterEfficiency, acPerKwp(pv)].join();
}

/** Gives each array's output, computing it where orientation or inverter are left open. */
export class PvOutputs {
  private readonly planes = new LRUCache<string, ReturnType<typeof pvDcYear>>({ max: CACHED_PLANES });
  private readonly outputs = new LRUCache<string, PvOutput>({ max: CACHED_OUTPUTS });

  constructor(private readonly inputs: PvInputs) {}

  of(pv: Pv): PvOutput {
    const key = pvKey(pv);
    const ready = this.inputs.ready.get(key);
    if (ready) return ready;
    if (pv.profile) throw new Error(`${pv.profile.file} was not read`);
    const output = this.outputs.get(key) ?? this.model(pv, 'private');
    this.outputs.set(key, output);
    return output;
  }

  model(pv: ModelledPv, memory: 'shared' | 'private'): PvOutput {
    const { sun, stepMinutes } = this.inputs;
    if (!sun) throw new Error('PV was modelled without weather');
    const array = pvArrayAt(sun.latitude, pv);
    const planeKey = JSON.stringify(array);
    const plane = this.planes.get(planeKey) ?? pvDcYear(sun.sky, array);
    this.planes.set(planeKey, plane);

    // A given inverter clips later, after degradation. Without one, 1 kW per kWp is assumed and fades with the array.
    const ratedKw = acPerKwp(pv) ?? 1;
    const limitKw = pv.acKw === undefined ? ratedKw : Infinity;
    const { dcKwPerKwp, poaKwhM2 } = plane;
    const acKw = new Float32Array(dcKwPerKwp.length);
    for (let minute = 0; minute < acKw.length; minute++) {
      const dcKw = dcKwPerKwp[minute];
      if (dcKw > 0) acKw[minute] = Math.min(limitKw, pvInverterKw(dcKw, ratedKw, pv.inverterEfficiency));
    }
    return { profile: profileOfMinutes(acKw, stepMinutes, memory), array, poaKwhM2 };
  }
}
