import { pvDcYear, pvInverterKw } from '../../components/pv.js';
import { planeAt, type ModelledPv, type Pv } from '../../scenario/components/pv.js';
import { profileOfMinutes, type Profile } from '../../sim/profile.js';
import type { Assembly, Behaviour } from './part.js';
import { addRenewable, measuredProfile } from './renewable.js';

export function addPv(pv: Pv, assembly: Assembly): Behaviour {
  const { kwp, acKw = Infinity, degradationPerYear, lifetimeYears } = pv;
  const { profile, ...plane } = pv.profile
    ? { profile: measuredProfile(assembly, pv.profile) }
    : modelledOutput(pv, assembly);
  // The first year has the rated output, and so has the first year of replaced modules.
  const scaleByYear = Array.from(
    { length: assembly.settings.economics.years },
    (_, year) => kwp * (1 - degradationPerYear) ** (year % lifetimeYears),
  );
  return { ...addRenewable(assembly, { profile, scaleByYear, limitKw: acKw }), describe: () => plane };
}

/** The AC output of one new kWp. */
function modelledOutput(
  pv: ModelledPv,
  { workshop, settings }: Assembly,
): { profile: Profile; poaKwhM2: number; tiltDeg: number; azimuthDeg: number } {
  const { sky, latitude } = workshop.climate;
  if (!sky) throw new Error('PV was modelled without a sky');
  const plane = planeAt(latitude, pv);
  const array = { ...plane, technology: pv.technology, albedo: pv.albedo, losses: pv.losses };
  // A given inverter clips later, after degradation. Without one, 1 kW per kWp is assumed and fades with the array.
  const [ratedKw, limitKw] = pv.acKw === undefined ? [1, 1] : [pv.acKw / pv.kwp, Infinity];
  return workshop.derive(['pv ac', array, ratedKw, limitKw, pv.inverterEfficiency], () => {
    const { dcKwPerKwp, poaKwhM2 } = workshop.derive(['pv dc', array], () => pvDcYear(sky, array));
    const acKw = new Float32Array(dcKwPerKwp.length);
    for (let minute = 0; minute < acKw.length; minute++) {
      const dcKw = dcKwPerKwp[minute];
      if (dcKw > 0) acKw[minute] = Math.min(limitKw, pvInverterKw(dcKw, ratedKw, pv.inverterEfficiency));
    }
    return { profile: profileOfMinutes(acKw, settings.stepMinutes, 'private'), poaKwhM2, ...plane };
  });
}
