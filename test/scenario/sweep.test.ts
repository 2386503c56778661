import { describe, expect, test } from 'vitest';
import { readSource, withOverrides } from '../../src/scenario/source.js';
import { axesOf, caseSource, combinationsOf, filesNamedIn } from '../../src/scenario/sweep.js';
import { fileOf } from '../series/scratch.js';

const sourceOf = (text) => readSource(fileOf(text, 'scenario.yaml'));
const combinations = async (text) => combinationsOf(await axesOf(await sourceOf(text), []));

describe('the sweep block', () => {
  test('gives every combination, the last path fastest and each value once', async () => {
    expect(await combinations('sweep: { site: [bochum, hof, bochum], economics: { years: [1, 2] } }')).toEqual([
      { site: 'bochum', 'economics.years': 1 },
      { site: 'bochum', 'economics.years': 2 },
      { site: 'hof', 'economics.years': 1 },
      { site: 'hof', 'economics.years': 2 },
    ]);
  });

  test('expands patterns beside the scenario, wherever a file is named', async () => {
    for (const name of ['b.epw', 'a.epw', 'a (1).csv']) fileOf('', name);
    expect(await combinations('sweep: { site.weather: "*.epw" }')).toEqual([
      { 'site.weather': 'a.epw' },
      { 'site.weather': 'b.epw' },
    ]);
    expect(
      (await combinations('sweep: { site: [hof, "a*.epw", { weather: "b*", year: 2020 }] }')).map(({ site }) => site),
    ).toEqual(['hof', { weather: 'a.epw' }, { weather: 'b.epw', year: 2020 }]);
    expect(await combinations('sweep: { loads.a.file: ["a (1).csv"], name: ["*"] }')).toEqual([
      { 'loads.a.file': 'a (1).csv', name: '*' },
    ]);
  });

  test('sets a block before the keys in it', async () => {
    const source = await sourceOf('sweep: { site.latitude: [50], site: [{ longitude: 7 }] }');
    const axes = await axesOf(source, []);
    expect(caseSource(source, axes, combinationsOf(axes)[0]).data).toEqual({ site: { latitude: 50, longitude: 7 } });
  });

  test.each([
    ['name: x', /nothing to sweep/],
    ['sweep:\n  seed: []', /scenario.yaml:2: sweep.seed is \[\], but must be a list/],
    ['sweep: { seed: { min: 1, max: 3, step: 1 } }', /must be a list/],
    ['sweep: { site.weather: [none/*.epw] }', /matches no file/],
    ['sweep: { a.b: [1], a: { b: [2] } }', /given twice/],
    [`sweep: { ${[...'abcdefghijklm'].map((key) => `${key}: [1, 2]`)} }`, /gives 8192 cases/],
  ])('refuses %s', (text, message) => expect(combinations(text)).rejects.toThrow(message));

  test('refuses to drop a value that was set', async () => {
    const source = withOverrides(await sourceOf('sweep: { site: [hof] }'), { site: 'bochum' });
    await expect(axesOf(source, ['site'])).rejects.toThrow(/would replace the site that you set/);
  });
});

test('a site of several weather files names each, so that they travel with its cases', () => {
  const named = filesNamedIn({ site: { weather: ['sun.csv', 'wind.csv'] } });
  expect(named.map(({ name }) => name)).toEqual(['sun.csv', 'wind.csv']);
});
