import os from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    // The time-outs only catch a hang: speed is the benchmark's business.
    testTimeout: 120_000,
    hookTimeout: 180_000,
    maxWorkers: os.availableParallelism(),
    restoreMocks: true,
    unstubEnvs: true,
    projects: [
      // The files share their modules, since loading and warming them up anew takes a third of the time.
      { extends: true, test: { name: 'unit', include: ['test/unit/**/*.test.js'], isolate: false } },
      {
        extends: true,
        test: { name: 'cli', include: ['test/cli/**/*.test.js'], globalSetup: 'scripts/cli-test-setup.ts' },
      },
      { extends: true, test: { name: 'e2e', include: ['test/e2e/**/*.test.js'], fileParallelism: false } },
    ],
  },
});
