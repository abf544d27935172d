import { defineConfig } from 'vitest/config';

export default defineConfig({
  resolve: { tsconfigPaths: true },
  test: {
    include: ['{src,examples,scripts,e2e}/**/*.test.ts'],
    isolate: false,
    testTimeout: 60_000,
  },
});
