// Building types: what may be written of one, the bundled ones, and the zone that each stands for.
import * as z from 'zod';
import { mostOpaqueWK, ventilationWK, type Zone } from '../components/building.js';
import { readDataFile } from '../data-file.js';
import { block, choice, fraction, numberIn, positive, text } from '../scenario/fields.js';
import { isBlock, type Block } from '../scenario/paths.js';
import { problemsOfIssues, type Problem } from '../scenario/problems.js';
import { unknownName } from './names.js';

// Our assumptions.
export const ROOM_HEIGHT_M = 2.5;
/** Cellar and ground are this share of the way from the room's temperature to the outside's. */
export const FLOOR_LOSS_SHARE = 0.5;

const part = {
  m2PerM2: numberIn(0, 5, 'a number of m² per m² of living area, from 0 to 5'),
  uWm2K: numberIn(0, 7),
};

const buildingType = block({
  like: text.optional(),
  livingAreaM2: positive,
  wall: block(part),
  roof: block(part),
  floor: block(part),
  window: block({ ...part, gValue: fraction }),
  thermalBridgeWm2K: numberIn(0, 1),
  thermalMass: choice(['light', 'medium', 'heavy']).default('medium'),
  heatRecovery: z.boolean('true or false').default(false),
  hotWaterKwhM2: numberIn(0, 200),
  internalGainsKwhM2: numberIn(0, 300),
  circulationShare: fraction,
  distribution: block({ heatingShare: fraction, circulationWm2: numberIn(0, 20), hotWaterShare: fraction }),
  storeKwh: positive,
  storeLossKw: numberIn(0, 1e6),
  collectorM2PerM2: numberIn(0, 2),
});

export type BuildingType = z.output<typeof buildingType>;

function bundledTypes(): Block {
  return readDataFile(new URL('../../data/stock/buildings.yaml', import.meta.url)) as Block;
}

/** The bundled types and the file's. One that is `like` an earlier one takes from it whatever it does not say. */
export function resolveBuildingTypes(own: Block): { types: Map<string, BuildingType>; problems: Problem[] } {
  const types = new Map<string, BuildingType>();
  const problems: Problem[] = [];
  for (const [name, written] of [...Object.entries(bundledTypes()), ...Object.entries(own)]) {
    const path = ['buildings', name];
    const like = isBlock(written) && typeof written.like === 'string' ? written.like : undefined;
    if (like !== undefined && !types.has(like)) {
      const sentence = `is ${like}, which ${unknownName(like, [...types.keys()], 'building type that is bundled or stands above')}`;
      problems.push({ path: [...path, 'like'], sentence });
      continue;
    }
    const data = like === undefined ? written : merged(types.get(like), written);
    const parsed = buildingType.safeParse(data);
    if (!parsed.success) problems.push(...problemsOfIssues(parsed.error.issues, { buildings: { [name]: data } }, path));
    else if (zoneOfSquareMetre(parsed.data, 0).opaqueWK < mostOpaqueWK(zoneOfSquareMetre(parsed.data, 0)))
      types.set(name, parsed.data);
    else
      problems.push({ path, sentence: 'loses more heat than ISO 13790 can describe. Check its areas and U-values.' });
  }
  return { types, problems };
}

function merged(base: unknown, changes: unknown): unknown {
  if (!isBlock(base) || !isBlock(changes)) return changes;
  return {
    ...base,
    ...Object.fromEntries(Object.entries(changes).map(([key, value]) => [key, merged(base[key], value)])),
  };
}

export function zoneOfSquareMetre(type: BuildingType, airChangesPerHour: number): Zone {
  const lossWK = ({ m2PerM2, uWm2K }: BuildingType['wall']): number => m2PerM2 * (uWm2K + type.thermalBridgeWm2K);
  return {
    floorAreaM2: 1,
    opaqueWK: lossWK(type.wall) + lossWK(type.roof) + FLOOR_LOSS_SHARE * lossWK(type.floor),
    windowWK: lossWK(type.window),
    ventilationWK: ventilationWK(ROOM_HEIGHT_M, airChangesPerHour),
    thermalMass: type.thermalMass,
  };
}
