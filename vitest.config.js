import { defineConfig } from 'vitest/config';

// Time-outs only stop a hung test; they are generous because no test measures speed.
const patient = {
  testTimeout: 180_000,
  hookTimeout: 180_000,
  expect: { poll: { timeout: 30_000 } },
};
const browser = 'test/**/*.browser.test.ts';
const real = 'test/**/*.real.test.ts';

export default defineConfig({
  test: {
    maxWorkers: 2,
    projects: [
      {
        test: {
          ...patient,
          name: 'unit',
          include: ['test/**/*.test.ts'],
          exclude: [browser, real],
        },
      },
      { test: { ...patient, name: 'browser', include: [browser] } },
      { test: { ...patient, name: 'real', include: [real] } },
    ],
  },
});
