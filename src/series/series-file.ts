import type { Quantity, SeriesFile, SeriesOptions } from './series-types.js';

export type { SeriesFile, SeriesOptions };

export declare function readSeriesFile(path: string, quantity: Quantity, options: SeriesOptions): Promise<SeriesFile>;
