import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

/** The folders of src/, top to bottom. Each may import only from rows below its own. */
const LAYERS = [
  ['cli'],
  ['report'],
  ['tariffimpact', 'stock'],
  ['study'],
  ['scenario'],
  ['sim', 'optimal'],
  ['economics', 'lca', 'ga'],
  ['components'],
  ['weather', 'loadgen'],
  ['series'],
];

const oneWayImports = LAYERS.flatMap((row, index) =>
  row.map((folder) => {
    const notBelow = LAYERS.slice(0, index + 1).flat();
    const aboveAll = folder === 'cli' ? 'index' : '(index|inspect)';
    const regex = `^(\\.\\./)+(${aboveAll}\\.js|(${notBelow.join('|')})/)`;
    const message = `src/${folder} may import only from the layers below it.`;
    return {
      files: [`src/${folder}/**`],
      rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
    };
  }),
);

export default defineConfig(
  { ignores: ['dist', 'results'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    files: ['src/**/*.ts'],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
    },
  },
  {
    // To AssemblyScript, `as i32` and `as f32` are conversions; tsc sees only numbers.
    files: ['src/sim/kernel/**'],
    rules: { '@typescript-eslint/no-unnecessary-type-assertion': 'off' },
  },
  oneWayImports,
);
