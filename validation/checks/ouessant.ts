import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { tabulatedCurve } from '../../src/components/wind.js';
import { simulate } from '../../src/index.js';
import { sharedData, withinShare, type Check, type Row } from '../check.js';

type Inputs = Record<string, number>;

interface PeerCase {
  name: string;
  inputs: { project: Inputs; generator: Inputs; battery: Inputs; pv: Inputs; wind: Inputs };
  outputs: { operation: Inputs; npc: number; lcoe: number };
}

const TOLERANCE = 0.0005;

const DATA = sharedData('ouessant/Ouessant_data_2016.csv');

/** The peer's smoothed power curve, tabulated as a user would give it, on the island's wind at the hub. */
function windProfile(): string {
  const share = (ms: number): number =>
    -Math.log(Math.exp(-3.1) + Math.exp((-3.1 * 0.5 * 0.521 * 1.225 * ms ** 3 * Math.PI * 26 ** 2) / 900_000)) / 3.1;
  const curve = tabulatedCurve(
    Array.from({ length: 1251 }, (_, at) => [at / 50, share(at / 50)]),
    1,
  );
  const rows = readFileSync(DATA, 'utf8')
    .trim()
    .split('\n')
    .slice(2)
    .map((line) => line.split(','));
  const output = (hubMs: number): number => (hubMs > 25 ? 0 : curve(hubMs));
  return ['time,Wind', ...rows.map((row) => `${row[0]},${output(1.059 * Number(row[4])).toFixed(9)}`)].join('\n');
}

/** A derated array is a smaller one at the same cost. */
function costOf(part: Inputs): object {
  const derating = part.derating_factor ?? 1;
  return {
    perUnit: part.investment_price / derating,
    replacementShare: part.replacement_price_ratio,
    salvageShare: part.salvage_price_ratio,
    ...('om_price' in part ? { omPerUnitYear: part.om_price / derating } : { omPerUnitHour: part.om_price_hours }),
  };
}

function scenarioOf({ project, generator, battery, pv, wind }: PeerCase['inputs'], windFile: string): object {
  const file = DATA;
  return {
    stepMinutes: Math.round(project.timestep * 60),
    loads: { island: { file, column: 'Load', unit: 'kW' } },
    components: {
      pv: {
        type: 'pv',
        kwp: pv.power_rated * pv.derating_factor,
        profile: { file, column: 'Ppv1k', unit: 'W/kWp' },
        cost: costOf(pv),
        lifetimeYears: pv.lifetime,
      },
      wind: {
        type: 'wind',
        kw: wind.power_rated,
        profile: { file: windFile, unit: 'kW/kW' },
        cost: costOf(wind),
        lifetimeYears: wind.lifetime,
      },
      battery: {
        type: 'battery',
        kwh: battery.energy_rated,
        chargeCRate: battery.charge_rate,
        dischargeCRate: battery.discharge_rate,
        chargeEfficiency: 1 - battery.loss_factor,
        dischargeEfficiency: 1 / (1 + battery.loss_factor),
        minSoc: battery.SoC_min,
        maxSoc: 1,
        initialSoc: battery.SoC_ini,
        ageing: 'none',
        lifetimeYears: battery.lifetime_calendar,
        lifetimeCycles: battery.lifetime_cycles,
        cost: costOf(battery),
      },
      genset: {
        type: 'genset',
        kw: generator.power_rated,
        minLoad: 0,
        minRunMinutes: 0,
        fuel: {
          pricePerLitre: generator.fuel_price,
          idleLitresPerKwHour: generator.fuel_intercept,
          litresPerKwh: generator.fuel_slope,
        },
        cost: costOf(generator),
        lifetimeHours: generator.lifetime_hours,
      },
    },
    economics: { currency: 'USD', years: project.lifetime, interestRate: project.discount_rate, inflationRate: 0 },
  };
}

async function compare({ name, inputs, outputs }: PeerCase, windFile: string): Promise<Row[]> {
  const { metrics, components } = await simulate(scenarioOf(inputs, windFile));
  const peer = outputs.operation;
  const pairs: [string, number, number][] = [
    ['served, kWh', metrics.servedKwh, peer.served_energy],
    ['unmet, kWh', metrics.unmetKwh, peer.shed_energy],
    ['longest outage, h', metrics.longestOutageHours, peer.shed_duration_max],
    ['genset, kWh', components.genset.outputKwh, peer.gen_energy],
    ['genset, h', metrics.gensetHours, peer.gen_hours],
    ['charged, kWh', components.battery.chargedKwh ?? 0, peer.storage_char_energy],
    ['discharged, kWh', components.battery.outputKwh, peer.storage_dis_energy],
    ['curtailed, kWh', metrics.curtailedKwh, peer.spilled_energy],
    ['fuel, l', metrics.fuelLitres, peer.gen_fuel],
    ['net present cost', metrics.npc, outputs.npc],
    ['cost per kWh', metrics.lcoe ?? NaN, outputs.lcoe],
  ];
  return pairs
    .filter(([, ours, expected]) => ours !== 0 || expected !== 0)
    .map(([what, ours, expected]) => withinShare(`${name}: ${what}`, ours, expected, TOLERANCE));
}

export default {
  title: 'Ouessant island, against Microgrids.py 0.3.1',
  needsSharedData: true,
  async rows() {
    const { cases }: { cases: PeerCase[] } = JSON.parse(
      readFileSync(sharedData('ouessant/ouessant-cases.json'), 'utf8'),
    );
    const rows: Row[] = [];
    const folder = mkdtempSync(join(tmpdir(), 'ouessant-'));
    try {
      writeFileSync(join(folder, 'wind.csv'), windProfile());
      for (const peerCase of cases) rows.push(...(await compare(peerCase, join(folder, 'wind.csv'))));
    } finally {
      rmSync(folder, { recursive: true });
    }
    return rows;
  },
} satisfies Check;
