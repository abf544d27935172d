import { expect, test } from 'midlet-gl/playwright';

test('tilt sets what the accelerometer reads, and the battery is full', async ({ phone }) => {
  await phone.launch('e2e/midlets/sensor/accelerometer/accelerometer.jar');
  await phone.advance(100);
  await phone.tilt(90, 0);
  await phone.tilt(0, 180);
  await phone.press('NUM1');
  await phone.press('NUM0');
  await phone.tilt(0, 0);

  expect(phone.output.trimEnd().split('\n')).toEqual([
    'xyz 0 0 10',
    'xyz -10 0 0',
    'xyz 0 0 -10',
    'face down',
    'battery_charge 100',
    'charger_state 1',
  ]);
});

test('the marble of examples/tilt rolls downhill in both orientations', async ({ phone }) => {
  await phone.launch('examples/tilt');
  await phone.advance(100);
  await phone.press('FIRE');
  await phone.tilt(20, 0);
  await phone.advance(2000);
  await expect(phone.screen).toHaveScreenshot('tilt-portrait.png');

  await phone.rotate();
  await phone.tilt(5, 20);
  await phone.advance(1500);
  await expect(phone.screen).toHaveScreenshot('tilt-landscape.png');
  expect((await phone.report()).uncaught).toEqual([]);
});
