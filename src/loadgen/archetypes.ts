import { readdirSync } from 'node:fs';

const FOLDER = new URL('../../data/loadgen/archetypes/', import.meta.url);

/** The bundled archetypes. No file is parsed. */
export function archetypeNames(): string[] {
  const files = readdirSync(FOLDER).filter((file) => file.endsWith('.yaml'));
  return files.map((file) => file.slice(0, -'.yaml'.length)).sort();
}
