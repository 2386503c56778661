import { mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { InputError } from '../input-error.js';
import { nearestName } from '../scenario/problems.js';
import { fileFault } from '../file-fault.js';
import { bundledSiteNames } from '../weather/sites.js';

const EXAMPLES = new URL('../../examples/', import.meta.url);

const JSON_SCHEMA = fileURLToPath(new URL('../../dist/scenario.schema.json', import.meta.url));

export interface Catalogue {
  readonly examples: readonly { readonly name: string; readonly description: string }[];
  readonly sites: readonly string[];
}

/** The bundled examples and sites. */
export async function catalogue(): Promise<Catalogue> {
  const files = (await readdir(EXAMPLES)).filter((file) => file.endsWith('.yaml')).sort();
  const examples = await Promise.all(
    files.map(async (file) => {
      const [firstLine] = (await readFile(new URL(file, EXAMPLES), 'utf8')).split('\n');
      return { name: file.replace(/\.yaml$/, ''), description: firstLine.replace(/^#\s*/, '').trim() };
    }),
  );
  return { examples, sites: bundledSiteNames() };
}

/** Writes an example as `scenario.yaml` in a folder, and returns its path. It overwrites nothing. */
export async function init(example: string, folder = '.'): Promise<string> {
  const names = (await catalogue()).examples.map(({ name }) => name);
  const name = example.replace(/\.yaml$/, '');
  if (!names.includes(name)) {
    const meant = nearestName(name, names);
    throw new InputError(
      `There is no example "${example}". ${meant ? `Did you mean ${meant}? ` : ''}The examples are: ${names.join(', ')}.`,
    );
  }
  const path = join(folder, 'scenario.yaml');
  const text = await readFile(new URL(`${name}.yaml`, EXAMPLES), 'utf8');
  try {
    await mkdir(folder, { recursive: true });
    await writeFile(path, `# yaml-language-server: $schema=${relative(folder, JSON_SCHEMA)}\n${text}`, { flag: 'wx' });
  } catch (error) {
    throw fileFault(path, error);
  }
  return path;
}
