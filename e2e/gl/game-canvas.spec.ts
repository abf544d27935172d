import { PNG } from 'pngjs';
import { expect, test } from '../../src/playwright/index.ts';

test('a GameCanvas shows 2D, 3D and 2D without a read-back in each frame', async ({
  phone,
  page,
}) => {
  await phone.launch('e2e/midlets/m3g/layers/layers.jar', { screen: '240x320' });
  const reads = await page.evaluateHandle(() => {
    const { prototype } = WebGL2RenderingContext;
    const reads = { count: 0 };
    prototype.readPixels = new Proxy(Reflect.get(prototype, 'readPixels'), {
      apply(readPixels, gl, args) {
        reads.count += 1;
        return Reflect.apply(readPixels, gl, args);
      },
    });
    return reads;
  });
  await phone.advance(1500);
  const { data } = PNG.sync.read(await phone.screenshot());

  expect(phone.output).toContain('drawn');
  const topRow = [118, 119, 120, 121].map((x) => data.readUInt32BE(4 * x) >>> 8);
  expect(topRow).toEqual([0x0000ff, 0x00ff00, 0x00ff00, 0xff0000]);
  // One is the screenshot. On a slow machine a few of the 50 frames may last until their backup.
  const { count } = await reads.jsonValue();
  expect(count).toBeGreaterThan(0);
  expect(count).toBeLessThan(10);
});
