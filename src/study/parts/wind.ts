import {
  airDensityKgM3,
  cubicCurve,
  logProfileSpeedMs,
  ratedWindMs,
  standardAirSpeedMs,
  standardPressurePa,
  tabulatedCurve,
  type PowerCurve,
} from '../../components/wind.js';
import { WIND_HEIGHT_M, type ModelledWind, type Wind } from '../../scenario/components/wind.js';
import { profileOfMinutes, type Profile } from '../../sim/profile.js';
import { growing, type Assembly, type Behaviour } from './part.js';
import { addRenewable, measuredProfile } from './renewable.js';

export function addWind(wind: Wind, assembly: Assembly): Behaviour {
  const { profile, ...site } = wind.profile
    ? { profile: measuredProfile(assembly, wind.profile) }
    : modelledOutput(wind, assembly);
  const scaleByYear = growing(0, assembly.settings.economics.years).fill(wind.kw);
  return {
    ...addRenewable(assembly, { profile, scaleByYear, limitKw: Infinity }),
    extraPrice: (wind.cost.perMetre ?? 0) * (wind.hubHeightM ?? 0),
    describe: () => site,
  };
}

/** The output of one kW of rating. */
function modelledOutput(wind: ModelledWind, { workshop, settings }: Assembly): { profile: Profile; hubWindMs: number } {
  const {
    hubHeightM,
    roughnessM,
    displacementM,
    airDensityKgM3: givenDensity,
    cutInMs = 0,
    cutOutMs,
    losses,
    curve,
    rotorDiameterM,
    powerCoefficient = 0,
  } = wind;
  const ratedMs =
    rotorDiameterM === undefined ? (wind.ratedWindMs ?? 0) : ratedWindMs(wind.kw, rotorDiameterM, powerCoefficient);
  const gain = logProfileSpeedMs(1, WIND_HEIGHT_M - displacementM, hubHeightM - displacementM, roughnessM);
  return workshop.derive(['wind', gain, hubHeightM, givenDensity, cutInMs, cutOutMs, losses, curve, ratedMs], () => {
    const { windMs, hourlyTemperatureC, elevationM } = workshop.climate;
    const points = curve && (curve.points ?? workshop.series.powerCurves.get(curve.file ?? ''));
    const powerAt: PowerCurve = points ? tabulatedCurve(points, curve.ratedKw) : cubicCurve(cutInMs, ratedMs);
    const pressurePa = standardPressurePa(elevationM + hubHeightM);
    const kw = new Float32Array(windMs.length);
    let sumMs = 0;
    hourlyTemperatureC.forEach((celsius, hour) => {
      const toStandardAir = standardAirSpeedMs(1, givenDensity ?? airDensityKgM3(pressurePa, celsius));
      for (let minute = 60 * hour; minute < 60 * (hour + 1); minute++) {
        const hubMs = gain * windMs[minute];
        sumMs += hubMs;
        if (hubMs <= cutOutMs) kw[minute] = (1 - losses) * powerAt(hubMs * toStandardAir);
      }
    });
    return { profile: profileOfMinutes(kw, settings.stepMinutes, 'private'), hubWindMs: sumMs / windMs.length };
  });
}
