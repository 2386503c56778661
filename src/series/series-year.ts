import type { Calendar } from './calendar.js';
import type { Notes, SeriesFile } from './series-types.js';

export declare function calendarOfSeries(file: SeriesFile, timeZone: string): Calendar | undefined;
export declare function minuteYearOf(file: SeriesFile, calendar: Calendar): Notes & { values: Float32Array };
