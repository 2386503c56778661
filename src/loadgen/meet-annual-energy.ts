import { InputError } from '../input-error.js';
import { seededRandom, type Random } from '../random.js';
import type { Building } from './building.js';
import { runKwh, scheduledKwh } from './meter.js';
import { drawSchedule, type Schedule } from './schedule.js';

/** Usage aims this far above the target, since the last step can only take runs away. */
const AIM = 1.1;
const ACCEPTED_EXCESS = 1.25;
const MOST_ROUNDS = 12;
/** Beyond this, more usage is taken to find no more room in the day. */
const MOST_USAGE = 1000;
/** Less is a rounding error. */
const NO_KWH = 1e-6;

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
): { schedules: Schedule[]; kwh: number } {
  const devices = building.devices.filter(({ appliance }) => appliance.use);
  for (let round = 1, usage = AIM * firstUsage; ; round++) {
    const schedules = devices.map((device) => drawSchedule(device, building, usage));
    const kwh = scheduledKwh(schedules);
    const overdue = round >= MOST_ROUNDS;
    const done = kwh < neededKwh ? usage >= MOST_USAGE : overdue || kwh <= neededKwh * ACCEPTED_EXCESS;
    if (done) return { schedules, kwh };
    usage = Math.min(MOST_USAGE, usage * (overdue ? 2 : Math.min(10, (AIM * neededKwh) / kwh)));
  }
}

/** The building's schedules, with appliances used more or less so that the year takes exactly `annualKwh`. */
export function meetAnnualEnergy(building: Building, annualKwh: number, firstUsage: number): Schedule[] {
  const unattended = building.devices.filter(({ appliance }) => !appliance.use);
  const fixed = unattended.map((device) => drawSchedule(device, building));
  const fixedKwh = scheduledKwh(fixed);
  const neededKwh = annualKwh - fixedKwh;
  if (neededKwh < NO_KWH) {
    const names = [...new Set(unattended.map(({ name }) => name))].join(', ');
    throw new InputError(
      `annualKwh: ${annualKwh} kWh a year is too little, as what runs day and night (${names}) takes ` +
        `${Math.ceil(fixedKwh)} kWh alone. Give well above that, in kWh per year, or use a load file.`,
    );
  }
  const { schedules, kwh } = searchUsage(building, neededKwh, firstUsage);
  if (kwh < neededKwh) {
    throw new InputError(
      `annualKwh: ${annualKwh} kWh a year is too much, as the appliances take only ${Math.floor(fixedKwh + kwh)} kWh ` +
        'when they run whenever they may. Give less, or use a load file.',
    );
  }
  removeExcess(schedules, kwh - neededKwh, seededRandom(building.seed, 'excess'));
  return [...fixed, ...schedules];
}
