// The library. Whatever is exported here must keep working in every later release.
export { InputError } from './input-error.js';
export { renderReport } from './report/page.js';
export { readResult } from './report/result-file.js';
export { writeResult } from './report/write.js';
export type { MetricName, Metrics } from './scenario/metrics.js';
export { catalogue, init } from './study/init.js';
export { inspect, type Inspection, type InspectOptions } from './study/inspect.js';
export { optimize, type OptimizeOptions, type Progress } from './study/optimize.js';
export type { OptimizeResult, Result, SimulateResult } from './study/result.js';
export { simulate, type SimulateOptions } from './study/simulate.js';
