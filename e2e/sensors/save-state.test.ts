import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { launchJar } from '../../src/api/launch/launch.ts';
import { captureState } from '../../src/api/state/capture.ts';
import { resumeState } from '../../src/api/state/resume.ts';
import { decodeState, encodeState } from '../../src/api/state/state-file.ts';
import { OrientationPort } from '../../src/device/ports/orientation.ts';
import { accelerationAtTilt, ManualSource } from '../../src/device/ports/sensors.ts';
import { loadSuite } from '../../src/suite/load.ts';
import { createTestPhone } from '../../src/testing/test-phone.ts';

function createPhone(name: string) {
  const accelerometer = new ManualSource(accelerationAtTilt(0, 0));
  const orientation = new OrientationPort(0);
  const jar = readFileSync(`e2e/midlets/sensor/${name}/${name}.jar`);
  const phone = createTestPhone({
    suite: loadSuite({ jar, fileName: `${name}.jar` }),
    host: { sensors: { accelerometer }, orientation },
  });
  return { ...phone, accelerometer, orientation };
}

async function runAndMove(name: string, milliseconds: number) {
  const [before, after] = [createPhone(name), createPhone(name)];
  await launchJar(before.device, 0);
  await before.device.loop.runFor(milliseconds);
  const file = encodeState(captureState(before.device));
  before.device.dispose();
  await resumeState(after.device, { state: decodeState(file) });
  return { before, after };
}

it.each([150, 450, 1400])('a state saved after %i ms goes on as the app would', async (time) => {
  const { before, after } = await runAndMove('rules', time);
  expect(after.accelerometer.isPowered).toBe(true);
  await after.device.loop.runFor(3000);
  const expected = readFileSync('e2e/midlets/sensor/rules/expected.txt', 'utf8');
  expect(before.heard.out + after.heard.out).toBe(expected);
});

it('an orientation listener hears the display of the phone that loads the state', async () => {
  const { after } = await runAndMove('orientation', 100);
  after.orientation.turnTo(3);
  await after.device.loop.runFor(100);
  expect(after.heard.out).toBe('display 4\napp 2 320x240\n');
});
