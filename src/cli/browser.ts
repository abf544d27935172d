import type { Browser, BrowserContext } from 'playwright-core';
import {
  chromiumLaunchOptions,
  HEADLESS_SHELLS,
  NETWORK_OFF,
  NO_CHROMIUM,
} from '../automation/chromium.ts';
import { RefusalError } from '../suite/suite.ts';

export async function launchBrowser(hasNetwork = false): Promise<Browser> {
  const { executablePath, args } = chromiumLaunchOptions(HEADLESS_SHELLS);
  const { chromium } = await import('playwright-core');
  try {
    return await chromium.launch({
      executablePath,
      args: [...args, ...(hasNetwork ? [] : NETWORK_OFF)],
    });
  } catch (error) {
    const { message } = error as Error;
    if (message.includes("Executable doesn't exist")) throw new RefusalError(NO_CHROMIUM);
    throw new RefusalError(`Chromium could not be started: ${message}`);
  }
}

/** Makes every request fail, as on a phone with no signal. Call it before a phone is attached. */
export async function cutSignal(context: BrowserContext, onRequest?: () => void): Promise<void> {
  await context.route('**', (route) => {
    onRequest?.();
    return route.abort();
  });
}
