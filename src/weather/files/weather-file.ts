import type { WeatherRecord } from '../weather-record.js';

export declare function readWeatherFile(
  path: string,
  options: { latitude?: number; longitude?: number; timeZone?: string; year?: number },
): Promise<WeatherRecord>;
export declare function isWeatherFile(path: string): Promise<boolean>;
