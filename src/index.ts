// The library. Whatever is exported here must keep working in every later release.
export { InputError } from './input-error.js';
export { inspect, type Inspection } from './inspect.js';
export { renderReport } from './report/page.js';
export { readResult } from './report/result-file.js';
export { writeResult } from './report/write.js';
export type { MetricName, Metrics } from './scenario/metrics.js';
export type { StockResult } from './stock/result.js';
export { stock } from './stock/stock.js';
export { catalogue, init } from './study/init.js';
export type { InspectOptions } from './study/inspect.js';
export { optimize, type OptimizeOptions, type Progress } from './study/optimize.js';
export type { OptimizeResult, Result, SimulateResult } from './study/result.js';
export { simulate, type SimulateOptions } from './study/simulate.js';
export { mergeShards } from './study/sweep/merge.js';
export type { SensitivityResult, SweepCase, SweepResult } from './study/sweep/result.js';
export { sensitivity, type SensitivityOptions } from './study/sweep/sensitivity.js';
export { serveSweeps, type WorkerOptions } from './study/sweep/serve.js';
export { sweep, type SweepOptions, type SweepProgress } from './study/sweep/sweep.js';

export type { TariffImpactResult } from './tariffimpact/result.js';
export { tariffImpact } from './tariffimpact/tariff-impact.js';
