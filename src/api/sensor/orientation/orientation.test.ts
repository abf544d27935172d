import { describe, expect, it } from 'vitest';
import { OrientationPort, type QuarterTurns } from '../../../device/ports/orientation.ts';
import { ManualSource } from '../../../device/ports/sensors.ts';
import { createTestSuite } from '../../../testing/test-phone.ts';
import { TestUser } from '../../../testing/test-user.ts';
import { IllegalArgumentException } from '../../../vm/runtime/exceptions.ts';
import { Connector } from '../../connector/index.ts';
import { Form } from '../../lcdui/index.ts';
import { Orientation, type SensorConnection } from '../index.ts';
import { orientAtStart, ORIENTATION_ATTRIBUTE, turnPhone } from './turning.ts';

function startPhone(mode: string, turns?: QuarterTurns) {
  const orientation = new OrientationPort(turns);
  // The picture is upright before the user's eyes.
  const accelerometer = new ManualSource({ x: 0, y: 9, z: 0 });
  const user = new TestUser({
    suite: createTestSuite({}, { [ORIENTATION_ATTRIBUTE]: mode }),
    screen: { width: 240, height: 320 },
    host: { orientation, sensors: { accelerometer } },
  });
  orientAtStart(user.device);
  return { user, orientation, device: user.device };
}

describe('Orientation', () => {
  it.each([
    ['manual', undefined, 1, 1],
    ['manual', 1, 2, 2],
    ['manual', 2, 3, 1],
    ['manual', 3, 4, 2],
    ['Landscape ', undefined, 2, 2],
    ['landscape', 0, 1, 2],
    ['portrait', 1, 2, 1],
    ['', 1, 2, 1],
  ] as const)('"%s" at %s turns starts with display %i, app %i', (mode, turns, display, app) => {
    const { device } = startPhone(mode, turns);
    expect(Orientation.getDisplayOrientation()).toBe(display);
    expect(Orientation.getAppOrientation()).toBe(app);
    expect(device.screen.width).toBe(app === 1 ? 240 : 320);
  });

  it('lets only a manual app set its own, and only to portrait or landscape', () => {
    startPhone('landscape');
    expect(() => Orientation.setAppOrientation(2)).toThrow(IllegalArgumentException);
    startPhone('manual');
    expect(() => Orientation.setAppOrientation(3)).toThrow(IllegalArgumentException);
  });

  it('calls sizeChanged after setAppOrientation has returned, and only for a change', async () => {
    const { user } = startPhone('manual');
    const widths: number[] = [];
    class Watcher extends Form {
      protected override sizeChanged(width: number) {
        widths.push(width);
      }
    }
    await user.show(new Watcher('Form'));
    const before = widths.splice(0)[0]!;
    Orientation.setAppOrientation(2);
    expect(widths).toEqual([]);
    await user.wait();
    Orientation.setAppOrientation(2);
    await user.wait();
    expect(widths).toEqual([before + 80]);
  });

  it('tells each listener once of each turn, and leaves the app as it is', async () => {
    const { user, orientation } = startPhone('manual');
    const heard: number[] = [];
    const listener = { displayOrientationChanged: (value: number) => heard.push(value) };
    Orientation.addOrientationListener(listener);
    Orientation.addOrientationListener(listener);
    for (const turns of [0, 1, 1, 2, 3] as const) orientation.turnTo(turns);
    await user.wait();
    orientation.turnTo(0);
    Orientation.removeOrientationListener(listener);
    await user.wait();
    expect(heard).toEqual([2, 3, 4]);
    expect(Orientation.getAppOrientation()).toBe(1);
  });

  it.each([
    ['', 320],
    ['portrait', 240],
    ['manual', 240],
  ])('turning the phone leaves a "%s" app %i wide', (mode, width) => {
    const { device } = startPhone(mode);
    turnPhone(device);
    expect([Orientation.getDisplayOrientation(), device.screen.width]).toEqual([2, width]);
  });

  it.each([
    ['manual', 0, [0, 9]],
    ['manual', 1, [9, 0]],
    ['manual', 2, [0, -9]],
    ['manual', 3, [-9, 0]],
    ['landscape', 0, [9, 0]],
    ['', 1, [0, 9]],
  ] as const)('a "%s" app at %i turns feels the side that is up: %j', async (mode, turns, axes) => {
    startPhone(mode, turns);
    const sensor = await Connector.open<SensorConnection>('sensor:acceleration');
    const [x, y] = await sensor.getData(1);
    expect([...x!.getDoubleValues(), ...y!.getDoubleValues()]).toEqual(axes);
  });
});
