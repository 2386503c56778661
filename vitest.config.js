import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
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
});
