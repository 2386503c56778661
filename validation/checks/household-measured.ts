import { simulate } from '../../src/index.js';
import { sharedData, type Check } from '../check.js';
import { example, sharesOf } from '../household-cases.js';

const file = sharedData('load/measured/htw-pvprog-household-1min.csv.gz');
const MEASURED_KWH_PER_KWP = 1004;

/** The study's standard case on measured minutes of load and PV, which leaves only the dispatch to differ. */
function measured(kwh: number): ReturnType<typeof simulate> {
  const set = {
    'loads.house': { file, column: 'load_w', unit: 'W', annualKwh: 4307 },
    'components.roof': {
      type: 'pv',
      kwp: 5954 / MEASURED_KWH_PER_KWP,
      profile: { file, column: 'pv_kw_per_kwp', unit: 'kW/kWp' },
    },
    'components.store.kwh': kwh,
    'economics.years': 1,
  };
  return simulate(example('grid-house'), { set });
}

export default {
  title: "A measured household (HTW Berlin), scaled to the study's standard case",
  needsSharedData: true,
  rows: async () => [
    ...sharesOf('5,954 kWh of PV', await measured(0), 22, 30, 4),
    ...sharesOf('The same with 5 kWh', await measured(5), 43, 56, 4),
  ],
} satisfies Check;
