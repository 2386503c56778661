// What PV and wind have in common.
import { addSource } from '../../sim/mixer.js';
import type { Profile } from '../../sim/profile.js';
import type { Source } from '../../sim/system.js';
import { sumOf } from '../sums.js';
import type { Assembly, Behaviour } from './part.js';

export function measuredProfile({ workshop }: Assembly, settings: object): Profile {
  const profile = workshop.series.profiles.get(JSON.stringify(settings));
  if (!profile) throw new Error(`${JSON.stringify(settings)} was not read`);
  return profile;
}

export function addRenewable(assembly: Assembly, source: Source): Behaviour {
  const index = assembly.renewables.push(source) - 1;
  return {
    useIn({ renewablesKwh, exportKwh, chpExportKwh, spilledKwh, meter }) {
      const outputKwh = renewablesKwh[index];
      const byOutput = outputKwh > 0 ? outputKwh / sumOf(renewablesKwh, (kwh) => kwh) : 0;
      const share = meter?.exportShares.some(Boolean) ? meter.exportShares[index] : byOutput;
      return { outputKwh, exportKwh: share * (exportKwh - chpExportKwh), curtailedKwh: share * spilledKwh };
    },
    columns({ loadKw }) {
      const outputKw = new Float32Array(loadKw.length);
      addSource(outputKw, source, 0);
      return { outputKw };
    },
  };
}
