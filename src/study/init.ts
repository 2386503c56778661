import { constants, copyFile, mkdir, readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { InputError } from '../input-error.js';
import { nearestName } from '../scenario/problems.js';
import { fileFault } from '../file-fault.js';
import { bundledSiteNames } from '../weather/sites.js';

const EXAMPLES = new URL('../../examples/', import.meta.url);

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
  try {
    await mkdir(folder, { recursive: true });
    await copyFile(new URL(`${name}.yaml`, EXAMPLES), path, constants.COPYFILE_EXCL);
  } catch (error) {
    throw fileFault(path, error);
  }
  return path;
}
