// The simulation kernel: the part of TypeScript that AssemblyScript compiles to WebAssembly. See docs/architecture.md.
import { Battery } from './battery.js';
import { Bus } from './bus.js';
import { Data } from './data.js';
import { Fleet } from './fleet.js';
import { ageBattery } from './host.js';
import { Recorder } from './recorder.js';
import { Series } from './series.js';
import { Walk } from './walk.js';

const DAYS_PER_YEAR = 365;

/** Walks a job's days to the end of the year. ../kernel-job.ts has the types of all three objects. */
export function walkDays(jobNode: i32, totalsNode: i32, recordingNode: i32): void {
  const job = new Data(jobNode);
  const bus = busOf(job);
  const load = new Series(job.child('load'));
  const recorder = recordingNode >= 0 ? new Recorder(bus, load.steps) : null;
  const stepsPerHour = 60 / job.child('system').integer('stepMinutes');
  const walk = new Walk(bus, load, new Series(job.child('renewable')), stepsPerHour, recorder);
  const ages = job.flag('ages');
  for (let day = job.integer('firstDay'); day < DAYS_PER_YEAR; day++) {
    walk.day(day);
    if (ages) ageBatteries(bus, day);
  }
  bus.report(new Data(totalsNode));
  if (recorder) recorder.report(new Data(recordingNode));
}

function busOf(job: Data): Bus {
  const system = job.child('system');
  const stepMinutes = system.number('stepMinutes');
  const specs = system.child('batteries').items();
  const openings = job.child('openings').items();
  const batteries: Battery[] = [];
  for (let index = 0; index < specs.length; index++)
    batteries.push(new Battery(specs[index], openings[index], stepMinutes / 60));
  return new Bus(
    system,
    batteries,
    new Fleet(system.child('gensets').items(), stepMinutes),
    job.number('negligibleKw'),
  );
}

function ageBatteries(bus: Bus, day: i32): void {
  for (let index = 0; index < bus.batteries.length; index++) {
    const battery = bus.batteries[index];
    const cycleStress = battery.takeCycleStress(day === DAYS_PER_YEAR - 1);
    battery.resize(ageBattery(index, battery.calendarStress(day), cycleStress, battery.takeCycles()));
  }
  bus.readCapacities();
}

// The host copies series into arrays made by these two.

export function newFloats32(length: i32): Float32Array {
  return new Float32Array(length);
}

export function newFloats64(length: i32): Float64Array {
  return new Float64Array(length);
}
