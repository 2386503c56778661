// Where the first year's energy came from and where it went.
import type { Build } from './build-system.js';
import { yearKwh, type BusFlows } from './bus-flows.js';
import type { FirstYear } from './first-year.js';
import type { EnergyFlows, EnergyLink } from './result.js';
import { sumOf } from './sums.js';

// In each step the sources fill the uses in these orders, so it is PV and wind that are exported and curtailed first.
const SOURCES = ['unmet', 'import', 'battery', 'genset', 'chp', 'pv', 'wind'];
const USES = ['demand', 'standby', 'battery', 'export', 'curtailed'];
const [PV, WIND] = [SOURCES.indexOf('pv'), SOURCES.indexOf('wind')];
/** Below this share of all flows, a link is the rounding noise of 32-bit series. */
const NOISE = 1e-7;

/** The sum of kW over all steps, for each source and use. */
function matchSteps(flows: BusFlows, standbyKw: Float32Array | undefined): Float64Array {
  const none = new Float32Array(flows.load.length);
  const { load, unmet = none, grid = none, battery = none, genset = none, chp = none } = flows;
  const { pv = none, wind = none, curtailed = none } = flows;
  const standby = standbyKw ?? none;
  const sums = new Float64Array(SOURCES.length * USES.length);
  const [offers, needs] = [new Float64Array(PV + 1), new Float64Array(USES.length)];
  for (let step = 0; step < load.length; step++) {
    offers[0] = unmet[step];
    offers[1] = grid[step];
    offers[2] = battery[step];
    offers[3] = genset[step];
    offers[4] = chp[step];
    offers[PV] = pv[step] + wind[step];
    needs[0] = load[step];
    needs[1] = standby[step];
    needs[2] = -battery[step];
    needs[3] = -grid[step];
    needs[4] = curtailed[step];
    for (let source = 0, use = 0; source < offers.length && use < needs.length;) {
      if (!(offers[source] > 0)) source++;
      else if (!(needs[use] > 0)) use++;
      else {
        const kw = Math.min(offers[source], needs[use]);
        const windKw = source === PV && wind[step] > 0 ? (kw * wind[step]) / (pv[step] + wind[step]) : 0;
        sums[source * USES.length + use] += kw - windKw;
        sums[WIND * USES.length + use] += windKw;
        offers[source] -= kw;
        needs[use] -= kw;
      }
    }
  }
  return sums;
}

function electricLinks({ recording, parts }: FirstYear, flows: BusFlows, stepHours: number): EnergyLink[] {
  const sums = matchSteps(flows, recording.standbyKw);
  const links = SOURCES.flatMap((from, source) =>
    USES.map((to, use) => ({ from, to, kwh: sums[source * USES.length + use] * stepHours })),
  );
  const keptKwh = sumOf(links, ({ from, to, kwh }) => (to === 'battery' ? kwh : from === 'battery' ? -kwh : 0));
  const draws = parts.flatMap(({ part, columns }) => {
    const kw = part.type === 'ev' ? columns.chargeKw : columns.electricityKw;
    return kw ? [{ from: 'demand', to: part.type, kwh: yearKwh(kw) }] : [];
  });
  return [
    ...links,
    keptKwh > 0 ? { from: 'battery', to: 'losses', kwh: keptKwh } : { from: 'stored', to: 'battery', kwh: -keptKwh },
    ...(draws.length > 0 ? [{ from: 'demand', to: 'loads', kwh: yearKwh(recording.loadKw) }, ...draws] : []),
  ];
}

function thermalLinks({ recording, parts }: FirstYear, carrier: 'heat' | 'cold', circuit: number): EnergyLink[] {
  const { demandKw, unmetKw } = recording.circuits[circuit];
  const [demandKwh, unmetKwh] = [yearKwh(demandKw), yearKwh(unmetKw)];
  const supplies = parts.flatMap(({ part, columns }) => {
    const kw = columns[`${carrier}Kw`];
    return kw ? [{ from: part.type, to: carrier, kwh: yearKwh(kw) }] : [];
  });
  const keptKwh = sumOf(supplies, ({ kwh }) => kwh) - (demandKwh - unmetKwh);
  return [
    ...supplies,
    { from: carrier, to: 'demand', kwh: demandKwh - unmetKwh },
    { from: 'unmet', to: 'demand', kwh: unmetKwh },
    keptKwh > 0 ? { from: carrier, to: 'losses', kwh: keptKwh } : { from: 'stored', to: carrier, kwh: -keptKwh },
  ];
}

/** One link for each pair of nodes, without those that carry nothing. */
function merged(links: readonly EnergyLink[]): EnergyLink[] {
  const leastKwh = NOISE * sumOf(links, ({ kwh }) => kwh);
  const byPair = new Map<string, EnergyLink>();
  for (const { from, to, kwh } of links)
    byPair.set(`${from} ${to}`, { from, to, kwh: kwh + (byPair.get(`${from} ${to}`)?.kwh ?? 0) });
  return [...byPair.values()].filter(({ kwh }) => kwh > leastKwh);
}

export function energyFlows(firstYear: FirstYear, flows: BusFlows, { system, carriers }: Build): EnergyFlows[] {
  return [
    { carrier: 'electricity', links: merged(electricLinks(firstYear, flows, system.stepMinutes / 60)) },
    ...carriers.map((carrier, circuit) => ({ carrier, links: merged(thermalLinks(firstYear, carrier, circuit)) })),
  ];
}
