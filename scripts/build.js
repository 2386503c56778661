// The part of the build that tsc cannot do: the kernel, the bundle, the report's script and style, and the JSON Schema.
import { readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import process from 'node:process';
import binaryen from 'assemblyscript/binaryen';
import asc from 'assemblyscript/asc';
import { build } from 'esbuild';
import { scenarioJsonSchema } from '../dist/scenario/json-schema.js';
import { buildBundle } from './build-bundle.js';
import { buildData } from './build-data.js';

/** AssemblyScript adds `.ts` to an import that, as ESM wants, already ends in `.js`. */
function readFile(name, folder) {
  try {
    return readFileSync(resolve(folder, name), 'utf8').replace(/(from '[^']+)\.js'/g, "$1'");
  } catch {
    return null;
  }
}

/** V8 does not inline WebAssembly calls, and the kernel is written in small functions. */
function inlineGenerously(module) {
  binaryen.setAlwaysInlineMaxSize(400);
  binaryen.setAllowInliningFunctionsWithLoops(true);
  module.runPasses(['inlining-optimizing']);
}

async function buildKernel() {
  const outFile = 'dist/sim/kernel.wasm';
  const options = [
    '-O3',
    '--enable',
    'simd',
    '--runtime',
    'minimal',
    '--exportRuntime',
    '--uncheckedBehavior',
    'always',
    '--noAssert',
    // It warns of vectors in any exported function, though only main.ts exports to the host.
    '--disableWarning',
    '112',
  ];
  const { error } = await asc.main(['src/sim/kernel/main.ts', '--outFile', outFile, ...options], {
    readFile,
    transforms: [{ afterCompile: inlineGenerously }],
    writeFile: (name, bytes) => writeFileSync(name, bytes),
    stderr: process.stderr,
  });
  if (error) throw new Error('The kernel did not compile.');
}

writeFileSync('dist/scenario.schema.json', JSON.stringify(scenarioJsonSchema()));
buildData();
await Promise.all([
  buildBundle(),
  buildKernel(),
  build({
    entryPoints: ['src/report/browser/main.ts', 'src/report/browser/style.css'],
    outdir: 'dist/report/browser',
    bundle: true,
    minify: true,
    logLevel: 'error',
  }),
]);
