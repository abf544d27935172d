import { beforeEach, describe, expect, it } from 'vitest';
import { ManualSource } from '../../device/ports/sensors.ts';
import { createTestPhone, createTestSuite } from '../../testing/test-phone.ts';
import { IllegalArgumentException } from '../../vm/runtime/exceptions.ts';
import { ByteArrayInputStream } from '../io/index.ts';
import { ConnectionNotFoundException, Connector } from './index.ts';
import { registerProtocol } from './protocols.ts';

beforeEach(() => void createTestPhone({ suite: createTestSuite({ 'a.mid': Uint8Array.of(7) }) }));

describe('Connector', () => {
  it.each(['resource:/a.mid', 'resource:a.mid', 'resource://a.mid', 'RESOURCE:/a.mid'])(
    'opens %s from the jar',
    async (url) => {
      expect((await Connector.openDataInputStream(url)).readByte()).toBe(7);
    },
  );

  it('does not find a missing resource', async () => {
    await expect(Connector.open('resource:/b.mid')).rejects.toBeInstanceOf(
      ConnectionNotFoundException,
    );
  });

  it.each([
    'open',
    'openInputStream',
    'openDataInputStream',
    'openOutputStream',
    'openDataOutputStream',
  ])('%s does not find a scheme that nothing handles', async (method) => {
    await expect(Connector[method]('comm:0')).rejects.toBeInstanceOf(ConnectionNotFoundException);
  });

  it.each([['a.mid'], [null], ['resource:a.mid', 0], ['resource:a.mid', Connector.WRITE]])(
    'refuses to open %j in mode %j',
    async (url, mode) => {
      await expect(Connector.open(url, mode)).rejects.toBeInstanceOf(IllegalArgumentException);
    },
  );

  it('opens a file or a sensor for an app that imports only their types', async () => {
    createTestPhone({ host: { sensors: { accelerometer: new ManualSource() } } });
    expect((await Connector.open('file:///C:/')).isDirectory()).toBe(true);
    const sensor = await Connector.open('sensor:acceleration');
    expect(sensor.getSensorInfo().getQuantity()).toBe('acceleration');
  });

  it('waits for a handler, and closes the connection once it has its stream', async () => {
    const events = [];
    registerProtocol('slow', async ({ target, mode }) => ({
      async openInputStream() {
        await Promise.resolve();
        events.push(`open ${target} ${mode}`);
        return new ByteArrayInputStream(Uint8Array.of(9));
      },
      close: () => events.push('close'),
    }));
    expect((await Connector.openInputStream('slow://x')).read()).toBe(9);
    expect(events).toEqual(['open //x 1', 'close']);
    await expect(Connector.openOutputStream('slow://x')).rejects.toBeInstanceOf(
      IllegalArgumentException,
    );
  });
});
