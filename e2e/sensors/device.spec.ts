// Java MIDlets in a player, on a device whose sensors and screen Chromium itself overrides.
import AxeBuilder from '@axe-core/playwright';
import { expect, type Page } from '@playwright/test';
import { test } from '../support/embedding.ts';
import { chromiumLaunchOptions } from '../../src/automation/chromium.ts';

// The headless shell has no sensors.
test.use({ launchOptions: chromiumLaunchOptions() });

const player = (name: string) =>
  `<midlet-player autofocus src="e2e/midlets/sensor/${name}/${name}.jar"></midlet-player>`;
const pad = (page: Page) => page.getByRole('application', { name: 'Tilt pad' });
const lastHeard = (page: Page) => expect.poll(() => page.evaluate(() => heard.at(-1)));

async function overrideDevice(page: Page) {
  const devTools = await page.context().newCDPSession(page);
  const accelerate = (x: number, y: number, z: number) =>
    devTools.send('Emulation.setSensorOverrideReadings', {
      type: 'accelerometer',
      reading: { xyz: { x, y, z } },
    });
  return {
    accelerate,
    async fitAccelerometer(x: number, y: number, z: number) {
      await devTools.send('Emulation.setSensorOverrideEnabled', {
        type: 'accelerometer',
        enabled: true,
      });
      await accelerate(x, y, z);
    },
    async turn(angle: 0 | 90 | 180 | 270) {
      const types = [
        'portraitPrimary',
        'landscapePrimary',
        'portraitSecondary',
        'landscapeSecondary',
      ] as const;
      const [width, height] = angle % 180 === 0 ? [400, 800] : [800, 400];
      await devTools.send('Emulation.setDeviceMetricsOverride', {
        width,
        height,
        deviceScaleFactor: 1,
        mobile: true,
        screenOrientation: { type: types[angle / 90]!, angle },
      });
    },
  };
}

test('DeviceMotion reaches a MIDlet, along the axes of its picture', async ({
  page,
  embedding,
}) => {
  const device = await overrideDevice(page);
  await device.fitAccelerometer(1, 2, 9);
  await embedding.open(player('accelerometer'));
  await lastHeard(page).toBe('xyz 1 2 9');
  await expect(pad(page)).toHaveCount(0);

  await device.accelerate(7, 0, -7);
  await lastHeard(page).toBe('face down');
  // With the right side up, the device's x axis points to the top of the page.
  await device.turn(90);
  await lastHeard(page).toBe('xyz 0 7 -7');
});

test('on a desktop a pad tilts the phone, and leaves it the keys', async ({ page, embedding }) => {
  await page.addInitScript(() => {
    Object.assign(navigator, { getBattery: async () => ({ level: 0.57, charging: false }) });
  });
  await embedding.open(player('accelerometer'));
  await embedding.hears('[start]', 'xyz 0 0 10');
  await expect(page.getByRole('button', { name: 'Use motion' })).toBeHidden();

  // The rim is 45 degrees, whose sine and cosine are 6.9 m/s² of gravity.
  const { x, y, width, height } = (await pad(page).boundingBox())!;
  await page.mouse.move(x + width - 1, y + height / 2);
  await page.mouse.down();
  await embedding.hears('xyz -7 0 7');
  await page.mouse.move(x + width / 2, y + 3 * height);
  await embedding.hears('xyz 0 10 0');
  await page.mouse.up();
  await embedding.hears('xyz 0 0 10');

  await page.keyboard.press('Digit1');
  await embedding.hears('battery_charge 57', 'charger_state 0');
  await pad(page).focus();
  await page.keyboard.down('ArrowUp');
  await embedding.hears('xyz 0 -3 9');

  const { violations } = await new AxeBuilder({ page }).withTags(['wcag2a', 'wcag2aa']).analyze();
  expect(violations).toEqual([]);
});

test.describe('on iOS', () => {
  test.use({ userAgent: 'Mozilla/5.0 (iPhone; CPU iPhone OS 17_0 like Mac OS X)' });

  test('a button asks for the sensor, whose signs are reversed', async ({ page, embedding }) => {
    // As Safari does: no events, and a rejection outside a tap, until the user has agreed.
    await page.addInitScript(() => {
      let isGranted = false;
      let isTapping = false;
      addEventListener('click', () => (isTapping = true), true);
      addEventListener('click', () => (isTapping = false));
      addEventListener('devicemotion', (event) => isGranted || event.stopImmediatePropagation());
      const requestPermission = async () => {
        isGranted ||= isTapping;
        if (!isGranted) throw new DOMException('A tap is needed.', 'NotAllowedError');
        return 'granted';
      };
      Object.assign(DeviceMotionEvent, { requestPermission });
    });
    await (await overrideDevice(page)).fitAccelerometer(-1, -2, -9);
    await embedding.open(player('accelerometer'));
    await embedding.hears('[start]', 'xyz 0 0 10');

    await page.getByRole('button', { name: 'Use motion' }).click();
    await embedding.hears('xyz 1 2 9');
    await expect(pad(page)).toHaveCount(0);
  });
});

test('a MIDlet starts as the display is held, and follows it', async ({ page, embedding }) => {
  const device = await overrideDevice(page);
  await device.turn(90);
  await embedding.open(player('orientation'));
  await embedding.hears('[start]', 'starts 2', 'app 2 320x240');
  await device.turn(180);
  await embedding.hears('display 3', 'app 1 240x320');
  await device.turn(0);
  await embedding.hears('display 1');
  await device.turn(270);
  await embedding.hears('display 4', 'app 2 320x240');
});

test('on a desktop the phone starts upright, and a button turns it', async ({
  page,
  embedding,
}) => {
  await embedding.open(player('orientation'));
  await embedding.hears('[start]', 'starts 1', 'app 1 240x320');
  await page.getByRole('button', { name: 'Turn phone' }).click();
  await embedding.hears('display 2', 'app 2 320x240');
  await expect(pad(page)).toBeHidden();
});

test('a condition of a push URL starts the app as it becomes true', async ({ page, embedding }) => {
  const device = await overrideDevice(page);
  await page.clock.install();
  // Lets the watcher take a real event, and then test it.
  const hold = async (x: number, z: number) => {
    await device.accelerate(x, 0, z);
    await page.evaluate(async (wanted) => {
      let event: DeviceMotionEvent;
      do {
        event = await new Promise((resolve) =>
          addEventListener('devicemotion', resolve, { once: true }),
        );
      } while (Math.round(event.accelerationIncludingGravity?.z ?? NaN) !== wanted);
    }, z);
    await page.clock.runFor(200);
  };
  await device.fitAccelerometer(0, 0, 9);
  await embedding.open(player('push'));
  await embedding.hears('[start]', '2 registered', '[exit]');

  await hold(0, 9);
  await hold(0, -9);
  await embedding.hears(
    '[start]',
    'sensor:acceleration?channel=axis_z&limit=-5.0&op=lt',
    'axis_z -9.0',
    '[exit]',
  );
  await hold(0, -9);
  await hold(7, -6);
  await embedding.hears(
    '[start]',
    'sensor:acceleration?channel=axis_x&limit=5&op=gt',
    'axis_x 7.0',
    '[exit]',
  );
});
