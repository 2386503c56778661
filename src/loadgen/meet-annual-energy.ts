import { InputError } from '../input-error.js';
import { seededRandom, type Random } from '../random.js';
import type { Building } from './building.js';
import { runKwh, scheduledKwh } from './meter.js';
import { drawSchedule, type Schedule } from './schedule.js';

/** Usage aims above the target, since the last step can only take runs away. Many devices allow a closer aim. */
const FEW_DEVICES = { aim: 1.1, accepted: 1.25 };
const MANY_DEVICES = { aim: 1.01, accepted: 1.04 };
const MANY_DEVICES_FROM_KWH = 8000;
const MOST_ROUNDS = 12;
/** Beyond this, more usage is taken to find no more room in the day. */
const MOST_USAGE = 1e5;
/** Less is a rounding error. */
const NO_KWH = 1e-6;

/** No use of this equipment meets the demand. */
export class DemandOutOfReach extends InputError {
  constructor(
    readonly needs: 'less equipment' | 'more equipment',
    message: string,
  ) {
    super(message);
  }
}

function shortenTo(kwh: number, schedule: Schedule, run: number): void {
  let [tooShort, longEnough] = [0, schedule.runs.minutes(run)];
  while (longEnough - tooShort > 1e-6) {
    const minutes = (tooShort + longEnough) / 2;
    schedule.runs.setMinutes(run, minutes);
    if (runKwh(schedule, run) < kwh) tooShort = minutes;
    else longEnough = minutes;
  }
}

/** Leaves out runs picked at random, and cuts the last one short, to save exactly `excessKwh`. */
function removeExcess(schedules: Schedule[], excessKwh: number, random: Random): void {
  const runCount = schedules.reduce((sum, { runs }) => sum + runs.count, 0);
  for (let leftKwh = excessKwh; leftKwh > NO_KWH / 2;) {
    let run = Math.floor(random() * runCount);
    let owner = 0;
    while (run >= schedules[owner].runs.count) run -= schedules[owner++].runs.count;
    const kwh = runKwh(schedules[owner], run);
    if (kwh > leftKwh) shortenTo(kwh - leftKwh, schedules[owner], run);
    else schedules[owner].runs.setMinutes(run, 0);
    leftKwh -= kwh;
  }
}

/** Schedules that use `neededKwh` or a little more; if no usage does, those of the highest. */
function searchUsage(
  building: Building,
  neededKwh: number,
  firstUsage: number,
  mostUsage: number,
): { schedules: Schedule[]; kwh: number } {
  const devices = building.devices.filter(({ appliance }) => appliance.usedAtWill);
  const { aim, accepted } = neededKwh < MANY_DEVICES_FROM_KWH ? FEW_DEVICES : MANY_DEVICES;
  for (let round = 1, usage = aim * firstUsage; ; round++) {
    const schedules = devices.map((device) => drawSchedule(device, building, usage));
    const kwh = scheduledKwh(schedules);
    const overdue = round >= MOST_ROUNDS;
    const done = kwh < neededKwh ? usage >= mostUsage : overdue || kwh <= neededKwh * accepted;
    if (done) return { schedules, kwh };
    usage = Math.min(mostUsage, usage * (overdue ? 2 : Math.min(10, (aim * neededKwh) / kwh)));
  }
}

interface UsageLimits {
  /** Of the year's energy, for what is used at will. */
  readonly leastUsedShare?: number;
  readonly mostUsage?: number;
}

/** The building's schedules, with appliances used more or less so that the year takes exactly `annualKwh`. */
export function meetAnnualEnergy(
  building: Building,
  annualKwh: number,
  firstUsage: number,
  { leastUsedShare = 0, mostUsage = MOST_USAGE }: UsageLimits = {},
): Schedule[] {
  const unattended = building.devices.filter(({ appliance }) => !appliance.usedAtWill);
  const fixed = unattended.map((device) => drawSchedule(device, building));
  const fixedKwh = scheduledKwh(fixed);
  const neededKwh = annualKwh - fixedKwh;
  if (fixedKwh > 0 && neededKwh < Math.max(NO_KWH, leastUsedShare * annualKwh)) {
    const names = [...new Set(unattended.map(({ name }) => name))].join(', ');
    throw new DemandOutOfReach(
      'less equipment',
      `annualKwh: ${annualKwh} kWh a year is too little, as what runs regardless (${names}) takes ` +
        `${Math.ceil(fixedKwh)} kWh alone. Give well above that, in kWh per year, or use a load file.`,
    );
  }
  const { schedules, kwh } = searchUsage(building, neededKwh, firstUsage, mostUsage);
  if (kwh < neededKwh) {
    throw new DemandOutOfReach(
      'more equipment',
      `annualKwh: ${annualKwh} kWh a year is too much, as the appliances take only ${Math.floor(fixedKwh + kwh)} kWh ` +
        'when they run whenever they may. Give less, or use a load file.',
    );
  }
  removeExcess(schedules, kwh - neededKwh, seededRandom(building.seed, 'excess'));
  return [...fixed, ...schedules];
}
