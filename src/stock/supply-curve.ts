// What it costs one system to draw less electricity or give more, while it meets its heat demand.

/** What a system can do in one step. A weight is the objective's value of one kWh of fuel. */
export class Offer {
  heatKw = 0;
  /** Electricity that is settled already, as by priority charging. Positive is given. */
  settledKw = 0;
  gridEfficiency = 1;
  rodKw = 0;
  heatPumpKw = 0;
  cop = 1;
  boilerKw = 0;
  boilerEfficiency = 1;
  boilerWeight = 0;
  chpLeastFuelKw = 0;
  chpMostFuelKw = 0;
  /** When no heat is taken. */
  chpElectricEfficiency = 1;
  /** At most. */
  chpHeatEfficiency = 1;
  /** Electricity lost per heat taken: 0 for an engine. */
  chpPowerLoss = 0;
  chpWeight = 0;
}

/** How a system runs. */
export class Operation {
  rodKw = 0;
  heatPumpKw = 0;
  boilerKw = 0;
  /** The heat that meets demand. */
  chpKw = 0;
  chpFuelKw = 0;
  /** At the system, before grid losses. Positive is given. */
  netKw = 0;
}

// The sources of heat. A CHP unit is two: heat from fuel that burns anyway, and heat that takes more fuel.
const [ROD, HEAT_PUMP, BOILER, CHP_BURNING, CHP_EXTRA, SOURCES] = [0, 1, 2, 3, 4, 5];
// A point of the curve is the heat of each source, and then these.
const [FUEL, NET, GRID, SLOPE, WIDTH] = [5, 6, 7, 8, 9];
/** Each pair of sources swaps at most twice; the start, the CHP's full load and E = 0 add a point each. */
export const MOST_POINTS = 24;

// Scratch space, by source: the most heat, and the electricity and the objective per unit of heat.
const [most, power, cost] = [0, 1, 2].map(() => new Float64Array(SOURCES));
const present = new Int32Array(SOURCES);
const now = new Float64Array(WIDTH);

/** A convex curve of the objective over the electricity that reaches the grid, from the least to the most. */
export class SupplyCurve {
  /** Blocks are counted from 1: block n leads from point n − 1 to point n. */
  blocks = 0;
  unmetKw = 0;
  private readonly points = new Float64Array(MOST_POINTS * WIDTH);
  private sources = 0;

  gridKw(point: number): number {
    return this.points[point * WIDTH + GRID];
  }

  slope(block: number): number {
    return this.points[block * WIDTH + SLOPE];
  }

  /** Starts where electricity is free, and then always takes the swap of one source for another that costs least. */
  build(offer: Offer): void {
    this.listSources(offer);
    this.fillCheapestFirst(offer);
    const { sources } = this;
    const fullLoadSlope = offer.chpWeight / offer.chpElectricEfficiency;
    let belowFullLoad = offer.chpMostFuelKw > offer.chpLeastFuelKw;
    for (;;) {
      let slope = Infinity;
      let up = -1;
      let down = -1;
      for (let a = 0; a < sources; a++) {
        const rising = present[a];
        if (now[rising] >= most[rising]) continue;
        for (let b = 0; b < sources; b++) {
          const falling = present[b];
          if (now[falling] <= 0 || power[rising] <= power[falling]) continue;
          const swapSlope = (cost[rising] - cost[falling]) / (power[rising] - power[falling]);
          if (swapSlope >= slope) continue;
          slope = swapSlope;
          up = rising;
          down = falling;
        }
      }
      if (belowFullLoad && fullLoadSlope < slope) {
        belowFullLoad = false;
        slope = fullLoadSlope;
        runAtFullLoad(offer);
      } else if (up >= 0) swap(up, down, belowFullLoad ? 1 / offer.chpHeatEfficiency : 0);
      else return;
      this.extend(slope, offer.gridEfficiency);
    }
  }

  /** Where the curve stands once it gives `raisedKw` more than at its start. */
  operationAt(raisedKw: number, operation: Operation): void {
    const { points, blocks } = this;
    const gridKw = points[GRID] + raisedKw;
    let point = 0;
    while (point < blocks && this.gridKw(point + 1) <= gridKw) point++;
    const from = point * WIDTH;
    const to = point < blocks ? from + WIDTH : from;
    const share = point < blocks ? (gridKw - points[from + GRID]) / (points[to + GRID] - points[from + GRID]) : 0;
    // All but the one curve at the margin stand on a point.
    const values = share === 0 ? points : now;
    const first = share === 0 ? from : 0;
    if (share !== 0)
      for (let at = 0; at <= NET; at++) now[at] = points[from + at] + share * (points[to + at] - points[from + at]);
    operation.rodKw = values[first + ROD];
    operation.heatPumpKw = values[first + HEAT_PUMP];
    operation.boilerKw = values[first + BOILER];
    operation.chpKw = values[first + CHP_BURNING] + values[first + CHP_EXTRA];
    operation.chpFuelKw = values[first + FUEL];
    operation.netKw = values[first + NET];
  }

  private listSources(offer: Offer): void {
    const { chpHeatEfficiency, chpPowerLoss, chpLeastFuelKw } = offer;
    this.sources = 0;
    now[HEAT_PUMP] = now[ROD] = now[BOILER] = now[CHP_BURNING] = now[CHP_EXTRA] = 0;
    if (offer.heatPumpKw > 0) this.addSource(HEAT_PUMP, offer.heatPumpKw, -1 / offer.cop, 0);
    if (offer.rodKw > 0) this.addSource(ROD, offer.rodKw, -1, 0);
    if (offer.boilerKw > 0) this.addSource(BOILER, offer.boilerKw, 0, offer.boilerWeight / offer.boilerEfficiency);
    if (chpLeastFuelKw === 0 && offer.chpMostFuelKw === 0) return;
    this.addSource(CHP_BURNING, chpHeatEfficiency * chpLeastFuelKw, -chpPowerLoss, 0);
    this.addSource(
      CHP_EXTRA,
      chpHeatEfficiency * (offer.chpMostFuelKw - chpLeastFuelKw),
      offer.chpElectricEfficiency / chpHeatEfficiency - chpPowerLoss,
      offer.chpWeight / chpHeatEfficiency,
    );
  }

  /** Keeps the list in the order of the objective and, among equals, of the electricity. */
  private addSource(source: number, mostKw: number, powerPerHeat: number, costPerHeat: number): void {
    if (mostKw <= 0) return;
    most[source] = mostKw;
    power[source] = powerPerHeat;
    cost[source] = costPerHeat;
    let at = this.sources++;
    for (; at > 0; at--) {
      const other = present[at - 1];
      if (cost[other] < costPerHeat || (cost[other] === costPerHeat && power[other] >= powerPerHeat)) break;
      present[at] = other;
    }
    present[at] = source;
  }

  private fillCheapestFirst(offer: Offer): void {
    let leftKw = offer.heatKw;
    let netKw = offer.settledKw + offer.chpLeastFuelKw * offer.chpElectricEfficiency;
    for (let at = 0; at < this.sources; at++) {
      const source = present[at];
      now[source] = Math.min(leftKw, most[source]);
      leftKw -= now[source];
      netKw += now[source] * power[source];
    }
    now[FUEL] = offer.chpLeastFuelKw + now[CHP_EXTRA] / offer.chpHeatEfficiency;
    now[NET] = netKw;
    now[GRID] = netKw > 0 ? netKw * offer.gridEfficiency : netKw;
    now[SLOPE] = 0;
    for (let at = 0; at < WIDTH; at++) this.points[at] = now[at];
    this.unmetKw = leftKw;
    this.blocks = 0;
  }

  /** Adds the present state as a point, after one at E = 0 if it lies beyond, since only exports meet grid losses. */
  private extend(slope: number, gridEfficiency: number): void {
    const fromKw = this.points[this.blocks * WIDTH + NET];
    const toKw = now[NET];
    if (toKw <= fromKw) return;
    if (fromKw < 0 && toKw > 0) this.addPoint(fromKw / (fromKw - toKw), 0, slope);
    if (toKw > 0) this.addPoint(1, toKw * gridEfficiency, slope / gridEfficiency);
    else this.addPoint(1, toKw, slope);
  }

  private addPoint(shareOfWay: number, gridKw: number, slope: number): void {
    const { points } = this;
    const from = this.blocks++ * WIDTH;
    const to = from + WIDTH;
    for (let at = 0; at <= NET; at++) points[to + at] = shareOfWay * now[at] + (1 - shareOfWay) * points[from + at];
    points[to + GRID] = gridKw;
    // Rounding must not put a block before the one that it follows.
    points[to + SLOPE] = Math.max(slope, points[from + SLOPE]);
  }
}

function swap(up: number, down: number, fuelPerExtraHeat: number): void {
  const roomKw = most[up] - now[up];
  const heatKw = Math.min(roomKw, now[down]);
  now[up] = heatKw === roomKw ? most[up] : now[up] + heatKw;
  now[down] -= heatKw;
  now[NET] += heatKw * (power[up] - power[down]);
  if (up === CHP_EXTRA) now[FUEL] += heatKw * fuelPerExtraHeat;
}

/** From here on all the unit's fuel burns anyway, and its heat costs only electricity. */
function runAtFullLoad(offer: Offer): void {
  now[NET] += (offer.chpMostFuelKw - now[FUEL]) * offer.chpElectricEfficiency;
  now[FUEL] = offer.chpMostFuelKw;
  power[CHP_EXTRA] = -offer.chpPowerLoss;
  cost[CHP_EXTRA] = 0;
}
