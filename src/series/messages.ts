import { InputError } from '../input-error.js';

const FLAGS = {
  column: '--column',
  unit: '--unit',
  timeZone: '--time-zone',
  year: '--year',
  stamps: '--stamps',
  readings: '--readings',
  extend: '--extend',
  rows: '--rows',
  sheet: '--sheet',
  dateOrder: '--date-order',
};

/** The scenario key and the `inspect` flag that settle a doubt. */
export function setting(key: keyof typeof FLAGS): string {
  return `\`${key}\` (${FLAGS[key]})`;
}

export function errorAt(path: string, line: number, message: string): InputError {
  return new InputError(`${path}:${line}: ${message}`);
}

/** The user's text, cut to a length that fits a message. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > 80 ? `${text.slice(0, 77)}...` : text);
}

let countFormat: Intl.NumberFormat | undefined;

export function counted(count: number, noun: string): string {
  countFormat ??= new Intl.NumberFormat('en-US', { maximumFractionDigits: 2 });
  return `${countFormat.format(count)} ${noun}${count === 1 ? '' : 's'}`;
}

export function durationText(ms: number): string {
  if (ms < 60_000) return counted(ms / 1000, 'second');
  if (ms < 3_600_000) return counted(ms / 60_000, 'minute');
  return ms < 86_400_000 ? counted(ms / 3_600_000, 'hour') : counted(ms / 86_400_000, 'day');
}

export function dateText(ms: number): string {
  return new Date(ms).toISOString().slice(0, 10);
}

export function stampText(ms: number): string {
  return new Date(ms).toISOString().slice(0, 19).replace('T', ' ').replace(/:00$/, '');
}

/** Such as `+05:30`. */
export function offsetText(minutes: number): string {
  return (minutes < 0 ? '-' : '+') + new Date(Math.abs(minutes) * 60_000).toISOString().slice(11, 16);
}
