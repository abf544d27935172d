import { defineConfig } from '@playwright/test';
import { chromiumLaunchOptions, HEADLESS_SHELLS } from './src/automation/chromium.ts';

export default defineConfig({
  testDir: 'e2e',
  globalSetup: './e2e/support/global-setup.ts',
  // Every pixel comes from our rasteriser or SwiftShader, so one picture serves every system.
  snapshotPathTemplate: '{testDir}/{testFileDir}/pictures/{arg}{ext}',
  outputDir: 'test-results/browser',
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  timeout: 120_000,
  workers: 2,
  expect: {
    timeout: 20_000,
    toHaveScreenshot: { threshold: 0 },
    toMatchSnapshot: { threshold: 0 },
  },
  use: {
    baseURL: process.env.SOURCE_SERVER_URL,
    launchOptions: chromiumLaunchOptions(HEADLESS_SHELLS),
  },
  projects: [
    {
      name: 'browser',
      testMatch: '**/*.spec.ts',
      testIgnore: ['**/*.shared.spec.ts', '**/e2e/install/**'],
    },
    { name: 'install', testMatch: 'install/*.spec.ts', timeout: 400_000 },
    { name: 'shared', testMatch: '**/*.shared.spec.ts' },
    { name: 'bench', testMatch: 'bench/*.bench.ts', workers: 1, timeout: 600_000 },
  ],
});
