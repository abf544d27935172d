import { describe, expect, it } from 'vitest';
import { createTestPhone } from '../testing/test-phone.ts';
import { describeMissing, failureOfUncaught } from './failures.ts';

describe('failureOfUncaught', () => {
  const trace = 'java.lang.NoClassDefFoundError: com/mascotcapsule/micro3d/v3/Figure\n\tat a.b()';

  it('names a missing API as people know it, once', () => {
    const { device } = createTestPhone();
    device.reportMissing('com.mascotcapsule.micro3d.v3.Texture');
    device.reportMissing('com.mascotcapsule.micro3d.v3.Figure');
    const { message, report } = failureOfUncaught(trace, device);

    expect(message).toContain('The app needs Mascot Capsule 3D, which');
    expect(report).toContain('Missing: com.mascotcapsule.micro3d.v3.Texture');
    expect(report).toContain(trace);
  });

  it('names a whole API whose loss the app swallowed before it failed', () => {
    const { device } = createTestPhone();
    device.reportMissing('javax.bluetooth.LocalDevice');

    expect(failureOfUncaught('java.lang.NullPointerException', device).message).toContain(
      'Bluetooth',
    );
  });

  it('does not blame a class that the app only probed for', () => {
    const { device } = createTestPhone();
    device.reportMissing('com.vendor.Light');
    const { message } = failureOfUncaught('java.lang.NullPointerException', device);

    expect(message).toContain('another profile or screen size');
  });
});

describe('describeMissing', () => {
  it.each([
    [['a.A'], 'a.A'],
    [['a.A', 'b.B'], 'a.A and b.B'],
    [['a.A', 'b.B', 'c.C'], 'a.A, b.B, and c.C'],
    [['a.A', 'b.B', 'c.C', 'd.D'], 'b.B, c.C, and d.D'],
  ])('lists %j as "%s"', (missing, list) => {
    expect(describeMissing(missing)).toBe(
      `The app needs ${list}, which this player does not have.`,
    );
  });
});
