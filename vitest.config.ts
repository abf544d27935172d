import { defineConfig } from 'vitest/config';

const FOLDERS = '{src,examples,scripts,e2e}';
const SHARED = `${FOLDERS}/**/*.shared.test.ts`;

export default defineConfig({
  resolve: { tsconfigPaths: true },
  test: {
    isolate: false,
    testTimeout: 60_000,
    projects: [
      {
        extends: true,
        test: { name: 'unit', include: [`${FOLDERS}/**/*.test.ts`], exclude: [SHARED] },
      },
      // These read real apps and media from ../shared, which is no part of the project.
      { extends: true, test: { name: 'shared', include: [SHARED] } },
    ],
  },
});
