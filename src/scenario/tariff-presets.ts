import { readdirSync } from 'node:fs';
import { readDataFile } from '../data-file.js';
import { isBlock, valueAt, type Block } from './paths.js';

const FOLDER = new URL('../../data/tariffs/', import.meta.url);

interface Preset {
  readonly description: string;
  readonly currency: string;
  readonly grid: Block;
}

export function presetNames(): string[] {
  return readdirSync(FOLDER)
    .map((file) => file.replace(/\.yaml$/, ''))
    .sort();
}

const presets = new Map<unknown, Preset | undefined>();

/** Undefined for an unknown name. */
export function tariffPreset(name: unknown): Preset | undefined {
  if (!presets.has(name)) {
    const known = typeof name === 'string' && presetNames().includes(name);
    presets.set(name, known ? (readDataFile(new URL(`${name}.yaml`, FOLDER)) as Preset) : undefined);
  }
  return presets.get(name);
}

/** The user's key on the left takes the place of the preset's on the right. */
const REPLACES: Readonly<Record<string, readonly string[]>> = {
  prices: ['pricePerKwh'],
  feedInPerKwh: ['feedIn'],
  co2: ['co2KgPerKwh'],
  mix: ['co2KgPerKwh'],
};

/** The scenario with its grid's preset written out beneath the keys that it gives itself. */
export function withPreset(data: unknown): unknown {
  const own = valueAt(data, ['grid']);
  const preset = isBlock(own) && tariffPreset(own.preset);
  if (!preset) return data;
  const replaced = Object.keys(own).flatMap((key) => (Object.hasOwn(REPLACES, key) ? REPLACES[key] : []));
  const kept = Object.entries(preset.grid).filter(([key]) => !replaced.includes(key));
  return { ...(data as Block), grid: { ...Object.fromEntries(kept), ...own } };
}
