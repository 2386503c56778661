import { expect, test } from 'vitest';
import { parseYaml } from '../../src/scenario/yaml-text.js';

const parse = (text) => parseYaml(text, (line) => `a.yaml:${line}`).value;

test.each([
  [`${'- '.repeat(40)}a`, '32 levels'],
  ['['.repeat(40), '32 levels'],
  [`a: &a 1\nb: [${'*a,'.repeat(1001)}]`, '1000 aliases'],
  [' '.repeat(500_001), '500000 characters'],
])('refuses what is past a limit: %#', (text, cause) => {
  expect(() => parse(text)).toThrow(cause);
});

test('a long list is not deep', () => {
  expect(parse('- a\n'.repeat(100))).toHaveLength(100);
});
