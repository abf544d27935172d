/** `midlet-gl/playwright`: Playwright's `test`, with a phone. */
import { test as base } from '@playwright/test';
import { withOurChromium } from './chromium.ts';
import { Phone } from './phone.ts';

export { expect } from '@playwright/test';
export type { KeyName } from '../device/keys.ts';
export type { RunReport } from '../player/remote/protocol.ts';
export type { LaunchOptions, Phone } from './phone.ts';

export const test = base.extend<{ phone: Phone; secondPhone: Phone }>({
  launchOptions: [
    async ({ launchOptions, browserName }, use) => {
      const isOurs = browserName === 'chromium' && launchOptions.channel === undefined;
      await use(isOurs ? withOurChromium(launchOptions) : launchOptions);
    },
    { scope: 'worker' },
  ],
  phone: async ({ page }, use) => use(await Phone.attach(page)),
  secondPhone: async ({ context }, use) => use(await Phone.attach(await context.newPage())),
});
