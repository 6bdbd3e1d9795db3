import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    setupFiles: ['test/support/setup.ts'],
    // Generous, since the end-to-end tests start browsers and builds on as few as two cores. No test asserts a time.
    testTimeout: 240_000,
    hookTimeout: 400_000,
    maxWorkers: 2,
  },
});
