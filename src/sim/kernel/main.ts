// The simulation kernel: the part of TypeScript that AssemblyScript compiles to WebAssembly. See docs/architecture.md.
import { Bank } from './bank.js';
import { Bus } from './bus.js';
import { Data } from './data.js';
import { ageBattery } from './host.js';
import { keep } from './once.js';
import { Pilot } from './pilot.js';
import { Recorder } from './recorder.js';
import { Walk } from './walk.js';

const DAYS_PER_YEAR = 365;

/** Walks a job's days to the end of the year. ../kernel-job.ts has the types of all three objects. */
export function walkDays(jobNode: i32, totalsNode: i32, recordingNode: i32): void {
  const job = new Data(jobNode);
  const bus = keep(new Bus(job));
  const recorder = recordingNode >= 0 ? new Recorder(bus, job.child('load').child('values').integer('length')) : null;
  const pilot = job.has('planning') ? new Pilot(bus, job.child('planning')) : null;
  const plain = pilot !== null || recorder !== null;
  const walk = new Walk(job, plain);
  const ages = job.flag('ages');
  const totals = new Data(totalsNode);
  const interimDays = job.numbers('interimDays');
  for (let day = job.integer('firstDay'), interim = 0; day < DAYS_PER_YEAR; day++) {
    if (plain) walk.plainDay(day, pilot, recorder);
    else walk.day(day);
    if (ages) ageBatteries(bus.bank, day);
    if (interim < interimDays.length && interimDays[interim] === day + 1) {
      walk.report(totals.add('interims'));
      interim++;
    }
  }
  walk.report(totals);
  walk.reportMeters(totals);
  if (recorder) recorder.report(new Data(recordingNode));
  if (recorder && pilot) pilot.report(new Data(recordingNode));
}

function ageBatteries(bank: Bank, day: i32): void {
  for (let index = 0; index < bank.batteries.length; index++) {
    const battery = bank.batteries[index];
    const cycleStress = battery.takeCycleStress(day === DAYS_PER_YEAR - 1);
    battery.resize(ageBattery(index, battery.calendarStress(day), cycleStress, battery.takeCycles()));
  }
  bank.setLevels();
}

// The host copies series into arrays made by these two.

export function newFloats32(length: i32): Float32Array {
  return new Float32Array(length);
}

export function newFloats64(length: i32): Float64Array {
  return new Float64Array(length);
}
