import { availableParallelism } from 'node:os';
import { dirname, join, relative, resolve } from 'node:path';
import { defineConfig } from 'vitest/config';

const NOT_IN_DIST = /^(\.\.|sim.kernel[\\/]|report.browser[\\/])/;

/** `npm test` has just built dist, which Node runs much faster than Vitest runs the source. */
const sourceFromDist = {
  name: 'source-from-dist',
  enforce: 'pre',
  resolveId(path, importer) {
    if (!importer || !/^\..*\.js$/.test(path)) return undefined;
    const module = relative(join(import.meta.dirname, 'src'), resolve(dirname(importer), path));
    return NOT_IN_DIST.test(module) ? undefined : join(import.meta.dirname, 'dist', module);
  },
};

export default defineConfig(({ mode }) => ({
  plugins: mode === 'built' ? [sourceFromDist] : [],
  test: {
    server: { deps: { external: [/\/dist\/.*\.js$/] } },
    include: ['test/**/*.test.ts'],
    setupFiles: ['test/setup.ts'],
    globalSetup: ['test/scratch-root.ts'],
    maxWorkers: availableParallelism(),
    // Loading and warming up the product again for every file would take a third of the time.
    isolate: false,
    // Only a guard against hangs: speed is measured by `npm run bench`.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
}));
