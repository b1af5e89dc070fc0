import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

const shared = {
  // Time-outs only stop a hung test; they are generous because no test measures speed.
  testTimeout: 180_000,
  hookTimeout: 180_000,
  expect: { poll: { timeout: 30_000 } },
  // A worker keeps its modules from one file to the next, so a test must leave none changed.
  isolate: false,
  unstubEnvs: true,
  unstubGlobals: true,
  setupFiles: ['test/helpers/each-file.ts'],
};
const browser = 'test/**/*.browser.test.ts';
const real = 'test/**/*.real.test.ts';

export default defineConfig({
  test: {
    // One more than there are cores, since a browser test often waits for an animation.
    maxWorkers: Math.min(availableParallelism() + 1, 6),
    projects: [
      {
        test: { ...shared, name: 'unit', include: ['test/**/*.test.ts'], exclude: [browser, real] },
      },
      { test: { ...shared, name: 'browser', include: [browser] } },
      { test: { ...shared, name: 'real', include: [real] } },
    ],
  },
});
