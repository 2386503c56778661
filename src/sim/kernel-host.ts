// Runs the WebAssembly kernel, and answers the calls that kernel/host.ts declares. There is one kernel in each thread.
import { readFileSync } from 'node:fs';
import type { KernelJob, KernelServices, KernelTotals, Recording } from './kernel-job.js';
import { copyIn, copyOut, textAt, tidyUp, type KernelExports } from './kernel-memory.js';
import type { PlantState } from './plan.js';

// Node has WebAssembly, but its types come only with the DOM's.
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: KernelExports };
};

type Node = Record<string | number, unknown>;

/** The objects of the present walk. The kernel knows them by their place here. */
const nodes: Node[] = [];
let services: KernelServices;
let loaded: KernelExports | undefined;

const lists = (): object => ({ batteries: [], gensets: [], cars: [], circuits: [] });
const nodeOf = (value: unknown): number => (value === undefined ? -1 : nodes.push(value as Node) - 1);

function load(): KernelExports {
  const key = (address: number): string => textAt(kernel, address);
  const valueOf = (node: number, address: number): unknown => {
    if (!(key(address) in nodes[node])) throw new Error(`The kernel asked for ${key(address)}, which is not there`);
    return nodes[node][key(address)];
  };
  const floatsOf = (node: number, address: number): number => copyIn(kernel, valueOf(node, address) as Float32Array);
  const host = {
    childOf: (node: number, address: number) => nodeOf(valueOf(node, address)),
    itemOf: (node: number, index: number) => nodeOf(nodes[node][index]),
    numberAt: (node: number, index: number) => nodes[node][index],
    numberOf: (node: number, address: number) => Number(valueOf(node, address)),
    floats32Of: floatsOf,
    floats64Of: floatsOf,
    setNumber: (node: number, address: number, value: number) => (nodes[node][key(address)] = value),
    setFloats32: (node: number, address: number, values: number) =>
      (nodes[node][key(address)] = new Float32Array(copyOut(kernel, values))),
    setFloats64: (node: number, address: number, values: number) =>
      (nodes[node][key(address)] = new Float64Array(copyOut(kernel, values))),
    addItem: (node: number, address: number) => {
      const item = {};
      ((nodes[node][key(address)] ??= []) as object[]).push(item);
      return nodeOf(item);
    },
    newObject: () => nodeOf(lists()),
    nextPlan: (step: number, state: number) => nodeOf(services.nextPlan?.(step, nodes[state] as object as PlantState)),
    commitmentTable: (locked: number, running: number) => nodeOf(services.commitmentTable(locked, running)),
    ageBattery: (index: number, calendar: number, cycle: number, cycles: number) =>
      services.ageBattery(index, calendar, cycle, cycles),
  };
  const abort = (): never => {
    throw new Error('The simulation kernel stopped');
  };
  // By way of dist, so that it is also found when the source is run.
  const bytes = readFileSync(new URL('../../dist/sim/kernel.wasm', import.meta.url));
  const kernel = new WebAssembly.Instance(new WebAssembly.Module(bytes), { host, env: { abort } }).exports;
  return kernel;
}

/** Walks a job. With `record`, it is the plain walk, and every step is kept. */
export function runKernel(
  job: KernelJob,
  jobServices: KernelServices,
  record: boolean,
): { totals: KernelTotals; recording?: Recording } {
  const kernel = (loaded ??= load());
  const [totals, recording] = [lists(), record ? lists() : undefined];
  services = jobServices;
  try {
    kernel.walkDays(nodeOf(job), nodeOf(totals), nodeOf(recording));
  } finally {
    nodes.length = 0;
    tidyUp(kernel);
  }
  return { totals: totals as KernelTotals, recording: recording as Recording | undefined };
}
