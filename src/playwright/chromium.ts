import type { LaunchOptions } from '@playwright/test';
import { chromiumLaunchOptions } from '../automation/chromium.ts';

/** Chromium as the command line finds and starts it. The project's own settings prevail. */
export function withOurChromium(own: LaunchOptions): LaunchOptions {
  const ours = chromiumLaunchOptions();
  return { ...ours, ...own, args: [...ours.args, ...(own.args ?? [])] };
}
