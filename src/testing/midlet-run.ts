import { PNG } from 'pngjs';
import { launchJar } from '../api/launch/launch.ts';
import { playInputs, type TimedInput } from '../api/launch/timed-input.ts';
import { PhoneInput } from '../api/lcdui/input.ts';
import { accelerationAtTilt, ManualSource } from '../device/ports/sensors.ts';
import type { Surface } from '../raster/surface.ts';
import { createTestPhone, type TestPhone, type TestPhoneOptions } from './test-phone.ts';

export interface MidletRunOptions extends TestPhoneOptions {
  readonly duration: number;
  readonly input?: readonly TimedInput[];
  readonly midletIndex?: number;
}

export type MidletRun = TestPhone['heard'] & {
  readonly missing: readonly string[];
  readonly frames: number;
  readonly exited: boolean;
  readonly picture: PNG;
};

/** Runs a jar in Node on the virtual clock, from start to end. */
export async function runMidlet(options: MidletRunOptions): Promise<MidletRun> {
  const { duration, input = [], midletIndex = 0, ...phoneOptions } = options;
  const accelerometer = new ManualSource(accelerationAtTilt(0, 0));
  const { device, heard } = createTestPhone({
    ...phoneOptions,
    host: { sensors: { accelerometer }, ...phoneOptions.host },
  });
  try {
    await launchJar(device, midletIndex);
    await playInputs(device, new PhoneInput(device), input, duration);
    const { missing, frames, exited, screen } = device;
    return { ...heard, missing: [...missing], frames, exited, picture: pictureOf(screen) };
  } finally {
    device.dispose();
  }
}

function pictureOf(screen: Surface): PNG {
  const picture = new PNG({ width: screen.width, height: screen.height });
  screen.readPixels().forEach((argb, index) => {
    const opaqueRgba = (argb << 8) | 0xff;
    picture.data.writeInt32BE(opaqueRgba, index * 4);
  });
  return picture;
}
