import { InputError } from '../input-error.js';
import { seededRandom, type Random } from '../random.js';
import type { Building, Device } from './building.js';
import { runKwh, scheduledKwh } from './meter.js';
import { drawSchedule, type Run, type Schedule } from './schedule.js';

/** Usage aims this far above the target, since the last step can only take runs away. */
const AIM = 1.03;
const ACCEPTED_EXCESS = 1.08;
const MOST_ROUNDS = 12;
/** Beyond this, more usage is taken to find no more room in the day. */
const MOST_USAGE = 1000;

function shortenTo(kwh: number, device: Device, run: Run): void {
  let [tooShort, longEnough] = [0, run.minutes];
  while (longEnough - tooShort > 1e-6) {
    run.minutes = (tooShort + longEnough) / 2;
    if (runKwh(device, run) < kwh) tooShort = run.minutes;
    else longEnough = run.minutes;
  }
}

/** Leaves out runs picked at random, and cuts the last one short, to save exactly `excessKwh`. */
function withoutExcess(schedules: Schedule[], excessKwh: number, random: Random): Schedule[] {
  const runCount = schedules.reduce((sum, { runs }) => sum + runs.length, 0);
  for (let leftKwh = excessKwh; leftKwh > 0;) {
    let [index, owner] = [Math.floor(random() * runCount), 0];
    while (index >= schedules[owner].runs.length) index -= schedules[owner++].runs.length;
    const { device, runs } = schedules[owner];
    const kwh = runKwh(device, runs[index]);
    if (kwh > leftKwh) shortenTo(kwh - leftKwh, device, runs[index]);
    else runs[index].minutes = 0;
    leftKwh -= kwh;
  }
  return schedules.map(({ device, runs }) => ({ device, runs: runs.filter((run) => run.minutes > 0) }));
}

/** Schedules that use `neededKwh` or a little more; if no usage does, those of the highest. */
function searchUsage(
  building: Building,
  neededKwh: number,
  firstUsage: number,
): { schedules: Schedule[]; kwh: number } {
  const devices = building.devices.filter(({ appliance }) => appliance.use);
  for (let round = 1, usage = firstUsage; ; round++) {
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
  if (neededKwh < 1e-3) {
    const names = [...new Set(unattended.map(({ name }) => name))].join(', ');
    throw new InputError(
      `annualKwh: ${annualKwh} kWh a year is too little, as what runs day and night (${names}) takes ` +
        `${Math.ceil(fixedKwh)} kWh alone. Give more than that, in kWh per year, or use a load file.`,
    );
  }
  const { schedules, kwh } = searchUsage(building, neededKwh, firstUsage);
  if (kwh < neededKwh) {
    throw new InputError(
      `annualKwh: ${annualKwh} kWh a year is too much, as the appliances take only ${Math.floor(fixedKwh + kwh)} kWh ` +
        'when they run whenever they may. Give less, or use a load file.',
    );
  }
  return [...fixed, ...withoutExcess(schedules, kwh - neededKwh, seededRandom(building.seed, 'excess'))];
}
