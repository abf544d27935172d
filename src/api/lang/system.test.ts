import { describe, expect, it } from 'vitest';
import { PROFILES } from '../../device/profiles/index.ts';
import { createTestPhone } from '../../testing/test-phone.ts';
import { IllegalArgumentException, SecurityException } from '../../vm/runtime/exceptions.ts';
import { currentTimeMillis, getProperty, println, Runtime, sleep, System } from './system.ts';

describe('System.getProperty', () => {
  it('names a real phone as the platform', () => {
    createTestPhone();
    expect(getProperty('microedition.platform')).toMatch(/^Nokia\w{3,}\/[\d.]+$/);
  });

  it.each(['os.name', 'java.version', 'sun.cpu.endian', 'constructor', 'bluetooth.api.version'])(
    'has no %s',
    (key) => {
      createTestPhone();
      expect(getProperty(key)).toBeNull();
    },
  );

  it.each([
    ['microedition.configuration', 'CLDC-1.1'],
    ['microedition.profiles', 'MIDP-2.0'],
    ['microedition.m3g.version', '1.1'],
    ['microedition.io.file.FileConnection.version', '1.0'],
    ['supports.mixing', 'true'],
  ])('gives %s as %s', (key, value) => {
    createTestPhone();
    expect(getProperty(key)).toBe(value);
  });

  it.each(['device.imei', 'phone.imei', 'com.nokia.mid.imei', 'wireless.messaging.sms.smsc'])(
    'has digits for %s',
    (key) => {
      createTestPhone();
      expect(getProperty(key)).toMatch(/\d{6}/);
    },
  );

  it.each(['com.siemens.IMEI', 'com.sonyericsson.imei'])(
    "has digits for %s on that maker's phone",
    (key) => {
      const values = PROFILES.map((profile) => createTestPhone({ profile }) && getProperty(key));
      expect(values).toContainEqual(expect.stringMatching(/^\d{15}$/));
    },
  );

  it('refuses an empty key', () => {
    expect(() => getProperty('')).toThrow(IllegalArgumentException);
  });
});

describe('System', () => {
  it('prints every script intact, to the phone that is running', () => {
    const first = createTestPhone();
    println('Привет 中文');
    System.out.close();
    const second = createTestPhone();
    System.out.writeBytes(Uint8Array.of(0x61, 0xe9));
    System.err.println('oops');
    expect([first.heard.out, second.heard.out, second.heard.err]).toEqual([
      'Привет 中文\n',
      'aé',
      'oops\n',
    ]);
  });

  it('tells the time and sleeps by the clock of the phone', async () => {
    const { device } = createTestPhone({ date: 5000 });
    const woken = sleep(250).then(currentTimeMillis);
    await device.loop.runFor(1000);
    expect(await woken).toBe(5250);
  });

  it('does not let a MIDlet exit', () => {
    expect(() => System.exit()).toThrow(SecurityException);
  });
});

describe('Runtime', () => {
  it('reports a heap that does not look like an emulator, and is partly used', () => {
    createTestPhone();
    const runtime = Runtime.getRuntime();
    expect(runtime.totalMemory()).not.toBe(8_000_000);
    expect(runtime.freeMemory()).toBeLessThan(runtime.totalMemory());
    expect(runtime.freeMemory()).toBeGreaterThan(0);
  });
});
