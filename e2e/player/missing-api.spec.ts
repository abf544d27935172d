import { expect } from '@playwright/test';
import { strToU8, zipSync } from 'fflate';
import { ClassWriter } from '../../src/testing/assembler.ts';
import { Access } from '../../src/vm/classfile/class-file.ts';
import { test } from '../support/embedding.ts';

const MIDLET = 'javax/microedition/midlet/MIDlet';

/** No compiler makes a class that names an absent one, so this MIDlet is assembled. */
function jarThatNeeds(className: string, reaction: 'throws' | 'catches' | 'quits'): Uint8Array {
  const main = new ClassWriter('Main', MIDLET);
  main.method(Access.Public, 'startApp', '()V', (code) => {
    code.label('try').type('new', className).label('catch').op('pop');
    if (reaction !== 'throws') code.handler('try', 'catch', 'catch');
    if (reaction === 'quits') {
      code.op('aload_0').member('invokevirtual', [MIDLET, 'notifyDestroyed', '()V']);
    }
    code.op('return');
  });
  const manifest = strToU8('MIDlet-1: Needy, , Main\n');
  return zipSync({ 'META-INF/MANIFEST.MF': manifest, 'Main.class': main.toBytes() });
}

for (const [className, reaction, api] of [
  ['com/mascotcapsule/micro3d/v3/Figure', 'throws', 'Mascot Capsule 3D'],
  ['javax/bluetooth/LocalDevice', 'catches', 'Bluetooth (JSR 82)'],
  ['javax/microedition/payment/TransactionModule', 'quits', 'Payment (JSR 229)'],
] as const) {
  test(`an app that ${reaction} without ${api} is not left blank`, async ({ page, embedding }) => {
    const jar = Buffer.from(jarThatNeeds(className, reaction));
    await embedding.open('<midlet-player></midlet-player>');
    await page.route('**/needy.jar', (route) => route.fulfill({ body: jar }));
    await page
      .locator('midlet-player')
      .evaluate((player) => player.setAttribute('src', 'needy.jar'));

    await expect(page.getByRole('button', { name: 'Start again' })).toBeVisible();
    await expect(page.getByText(`The app needs ${api}, which`)).toBeVisible();
  });
}
