// The part of the build that tsc cannot do: the kernel, the bundle, the report's script and style, and the JSON Schema.
import { readFileSync, writeFileSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import process from 'node:process';
import { build } from 'esbuild';
import { scenarioJsonSchema } from '../dist/scenario/json-schema.js';
import { buildBundle } from './build-bundle.js';
import { buildData } from './build-data.js';
import { isUnchanged, stamp } from './build-stamp.js';

const KERNEL_STAMP = 'dist/.kernel-stamp.json';
const kernelSources = [];

/** AssemblyScript adds `.ts` to an import that, as ESM wants, already ends in `.js`. */
function readFile(name, folder) {
  try {
    const text = readFileSync(resolve(folder, name), 'utf8');
    kernelSources.push(relative('.', resolve(folder, name)));
    return text.replace(/(from '[^']+)\.js'/g, "$1'");
  } catch {
    return null;
  }
}

/** V8 does not inline WebAssembly calls, and the kernel is written in small functions. */
function inlineGenerously(binaryen, module) {
  binaryen.setAlwaysInlineMaxSize(400);
  binaryen.setAllowInliningFunctionsWithLoops(true);
  module.runPasses(['inlining-optimizing']);
}

async function buildKernel() {
  // Loading and running the compiler is most of the build's time.
  if (isUnchanged(KERNEL_STAMP)) return;
  const { default: binaryen } = await import('assemblyscript/binaryen');
  const { default: asc } = await import('assemblyscript/asc');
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
    transforms: [{ afterCompile: (module) => inlineGenerously(binaryen, module) }],
    writeFile: (name, bytes) => writeFileSync(name, bytes),
    stderr: process.stderr,
  });
  if (error) throw new Error('The kernel did not compile.');
  stamp(KERNEL_STAMP, [...kernelSources, outFile, 'scripts/build.js', 'node_modules/assemblyscript/package.json']);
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
