// The building behind a scenario's space heat.
import { linearRegression } from 'simple-statistics';
import { steadyLossWK, type Zone } from '../../components/building.js';
import { InputError } from '../../input-error.js';
import type { PlanSettings } from '../../scenario/schema-plan.js';
import { DAYS_PER_YEAR } from '../../series/calendar.js';
import type { Build } from '../build-system.js';
import type { SharedSeries } from '../prepare.js';
import { resampled, type Slots } from '../slots.js';

// Our assumptions: how the loss divides, the most that any building loses, and the heating days that a slope needs.
const LOSS_SHARES = { opaque: 0.5, windows: 0.2, ventilation: 0.3 };
const MOST_LOSS_WM2K = 10;
const FEWEST_HEATING_DAYS = 20;

/** Both series are in steps of the simulation. */
export interface HeatedRooms {
  readonly zone: Zone;
  readonly circuit: number;
  readonly needKw: Float32Array;
  /** 0 on days without space heat, when nobody wants the rooms warmer. */
  readonly bandK: Float32Array;
}

export function heatedRooms(
  { floorAreaM2, thermalMass, comfortBandK, heatLossWK }: NonNullable<PlanSettings['building']>,
  { system, carriers }: Build,
  { thermal, climate }: SharedSeries,
  slots: Slots,
  year: number,
): HeatedRooms {
  const circuit = carriers.indexOf('heat');
  const needKw = slots.demandStepsKw(system.circuits[circuit].demands.slice(0, thermal.spaceHeatCount), year);
  const daysKw = resampled(needKw, DAYS_PER_YEAR);
  const lossWK = heatLossWK ?? fittedLossWK(daysKw, resampled(climate?.hourlyTemperatureC ?? [0], DAYS_PER_YEAR));
  if (lossWK > MOST_LOSS_WM2K * floorAreaM2) {
    throw new InputError(
      `dispatch.plan.building: a heat loss of ${Math.round(lossWK)} W/K is more than any building of ${floorAreaM2} m² has. Check floorAreaM2 and ${heatLossWK ? 'heatLossWK' : 'the heat load'}.`,
    );
  }
  const stepsPerDay = slots.steps / DAYS_PER_YEAR;
  const bandK = needKw.map((_, step) => (daysKw[Math.floor(step / stepsPerDay)] > 0 ? comfortBandK : 0));
  return { zone: zoneLosing(lossWK, { floorAreaM2, thermalMass }), circuit, needKw, bandK };
}

/** The energy signature: how much more heating a day needs for each kelvin that it is colder. */
function fittedLossWK(daysKw: Float64Array, daysC: Float64Array): number {
  const days = [...daysKw].flatMap((kw, day) => (kw > 0 ? [[daysC[day], kw]] : []));
  const lossWK = days.length >= FEWEST_HEATING_DAYS ? -1000 * linearRegression(days).m : 0;
  if (lossWK > 1) return lossWK;
  throw new InputError(
    'dispatch.plan.building.heatLossWK is missing, and the space heat does not follow the weather enough to derive it. Give it.',
  );
}

/** Walls and windows lie behind the inner surfaces, so their conductance is a little above their share of the loss. */
function zoneLosing(lossWK: number, size: Pick<Zone, 'floorAreaM2' | 'thermalMass'>): Zone {
  const zoneOf = (wk: number): Zone => ({
    ...size,
    opaqueWK: LOSS_SHARES.opaque * wk,
    windowWK: LOSS_SHARES.windows * wk,
    ventilationWK: LOSS_SHARES.ventilation * wk,
  });
  let wk = lossWK;
  for (let round = 0; round < 20; round++) wk *= lossWK / steadyLossWK(zoneOf(wk));
  return zoneOf(wk);
}
