import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    // The time-outs only catch a hang: speed is the benchmark's business.
    testTimeout: 120_000,
    hookTimeout: 180_000,
    projects: [
      { extends: true, test: { name: 'unit', include: ['test/unit/**/*.test.js'] } },
      {
        extends: true,
        test: { name: 'cli', include: ['test/cli/**/*.test.js'], globalSetup: 'scripts/cli-test-setup.ts' },
      },
      { extends: true, test: { name: 'e2e', include: ['test/e2e/**/*.test.js'], fileParallelism: false } },
    ],
  },
});
