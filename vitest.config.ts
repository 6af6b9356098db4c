import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['tests/**/*.test.ts'],
    // Tests start real sandboxes, servers and browsers; these only catch a hang.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
