import { readFileSync } from 'node:fs';
import { simulate } from '../../src/index.js';
import { sharedData, withinShare, type Check, type Row } from '../check.js';

type Inputs = Record<string, number>;

interface PeerCase {
  name: string;
  inputs: { project: Inputs; generator: Inputs; battery: Inputs; pv: Inputs; wind: Inputs };
  outputs: { operation: Inputs; npc: number; lcoe: number };
}

const TOLERANCE = 0.0005;

function costOf(part: Inputs): object {
  return {
    perUnit: part.investment_price,
    replacementShare: part.replacement_price_ratio,
    salvageShare: part.salvage_price_ratio,
    ...('om_price' in part ? { omPerUnitYear: part.om_price } : { omPerUnitHour: part.om_price_hours }),
  };
}

function scenarioOf({ project, generator, battery, pv }: PeerCase['inputs']): object {
  const file = sharedData('ouessant/Ouessant_data_2016.csv');
  return {
    stepMinutes: Math.round(project.timestep * 60),
    loads: { island: { file, column: 'Load', unit: 'kW' } },
    components: {
      pv: {
        type: 'pv',
        kwp: pv.power_rated,
        profile: { file, column: 'Ppv1k', unit: 'W/kWp' },
        cost: costOf(pv),
        lifetimeYears: pv.lifetime,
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

async function compare({ name, inputs, outputs }: PeerCase): Promise<Row[]> {
  const { metrics, components } = await simulate(scenarioOf(inputs));
  const peer = outputs.operation;
  const pairs: [string, number, number][] = [
    ['served, kWh', metrics.servedKwh, peer.served_energy],
    ['genset, kWh', components.genset.outputKwh, peer.gen_energy],
    ['genset, h', metrics.gensetHours, peer.gen_hours],
    ['charged, kWh', components.battery.chargedKwh ?? 0, peer.storage_char_energy],
    ['discharged, kWh', components.battery.outputKwh, peer.storage_dis_energy],
    ['curtailed, kWh', metrics.curtailedKwh, peer.spilled_energy],
    ['fuel, l', metrics.fuelLitres, peer.gen_fuel],
    ['net present cost', metrics.npc, outputs.npc],
    ['cost per kWh', metrics.lcoe ?? NaN, outputs.lcoe],
  ];
  return pairs.map(([what, ours, expected]) => withinShare(`${name}: ${what}`, ours, expected, TOLERANCE));
}

export default {
  title: 'Ouessant island, against Microgrids.py 0.3.1',
  needsSharedData: true,
  async rows() {
    const { cases }: { cases: PeerCase[] } = JSON.parse(
      readFileSync(sharedData('ouessant/ouessant-cases.json'), 'utf8'),
    );
    const rows: Row[] = [];
    for (const peerCase of cases.filter(({ inputs }) => inputs.wind.power_rated === 0))
      rows.push(...(await compare(peerCase)));
    return rows;
  },
} satisfies Check;
