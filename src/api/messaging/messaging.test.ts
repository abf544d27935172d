import { readFileSync } from 'node:fs';
import { beforeEach, describe, expect, it } from 'vitest';
import { loadSuite } from '../../suite/load.ts';
import { createTestPhone } from '../../testing/test-phone.ts';
import {
  IllegalArgumentException,
  IOException,
  SecurityException,
} from '../../vm/runtime/exceptions.ts';
import { Connector } from '../connector/index.ts';
import { InterruptedIOException } from '../io/exceptions.ts';
import { launchJar } from '../launch/launch.ts';
import { withSwitchboard } from '../network/waiting.ts';
import { captureState } from '../state/capture.ts';
import { resumeState } from '../state/resume.ts';
import { MessagePart, MultipartMessage } from './index.ts';

beforeEach(() => void createTestPhone());

describe('MessageConnection', () => {
  // The limits are those of the specification's table for GSM.
  it.each([
    ['a', '', [160, 304, 456]],
    ['a', ':5000', [152, 290, 435]],
    ['я', '', [70, 132, 198]],
    ['я', ':5000', [66, 126, 189]],
    ['€', '', [80, 152, 228]],
    [null, '', [140, 266, 399]],
    [null, ':5000', [133, 254, 381]],
  ])('fills segments of %j to "%s" at %j', async (character, port, limits) => {
    const connection = await Connector.open(`sms://+123${port}`);
    const count = (length) => {
      const message = connection.newMessage(character ? 'text' : 'binary');
      if (character) message.setPayloadText(character.repeat(length));
      else message.setPayloadData(new Int8Array(length));
      return connection.numberOfSegments(message);
    };
    expect(limits.flatMap((limit) => [count(limit), count(limit + 1)])).toEqual([1, 2, 2, 3, 3, 4]);
  });

  it.each(['sms://', 'sms://abc', 'sms://:65536', 'cbs://123:1', 'mms://:a b'])(
    'refuses %s',
    async (url) => {
      await expect(Connector.open(url)).rejects.toBeInstanceOf(IllegalArgumentException);
    },
  );

  it('sends only what its protocol carries', async () => {
    const sms = await Connector.open('sms://123');
    const long = sms.newMessage('text');
    long.setPayloadText('a'.repeat(2000));
    expect(() => sms.send(long)).toThrow(IllegalArgumentException);
    expect(() => sms.send(new MultipartMessage())).toThrow(IllegalArgumentException);
    expect(() => sms.newMessage('TEXT')).toThrow(IllegalArgumentException);
  });

  it('holds its port until it is closed, which interrupts a receive', async () => {
    const server = await Connector.open('sms://:5000');
    await expect(Connector.open('sms://:5000')).rejects.toBeInstanceOf(IOException);
    const receiving = server.receive();
    server.close();
    await expect(receiving).rejects.toBeInstanceOf(InterruptedIOException);
    expect(() => server.send(server.newMessage('text'))).toThrow(IOException);
    await expect(Connector.open('sms://:5000')).resolves.toBeDefined();
  });

  it('listens again after a save state', async () => {
    const jar = readFileSync('e2e/midlets/network/messages/messages.jar');
    const suite = loadSuite({ jar, fileName: 'messages.jar' });
    const before = createTestPhone({ suite }).device;
    await launchJar(before, 0);
    await before.loop.runFor(1000);
    const state = captureState(before);

    const after = createTestPhone({ suite }).device;
    await resumeState(after, { state });
    await after.loop.runFor(10);
    const { inlets } = await withSwitchboard((switchboard) => switchboard.mailbox());
    expect([...inlets.keys()]).toEqual(['sms://:5000', 'mms://:com.example.app']);
  });
});

describe('MultipartMessage', () => {
  it('refuses wrong parts, addresses and headers', () => {
    const message = new MultipartMessage();
    const part = new MessagePart(null, 'text/plain', 'a');
    message.addMessagePart(part);
    const wrongs = [
      () => message.addMessagePart(part),
      () => message.setStartContentId('b'),
      () => message.addAddress('from', 'mms://123'),
      () => message.addAddress('to', 'sms://123'),
      () => message.setHeader('X-Mms-Priority', 'urgent'),
      () => message.getHeader('X-Other'),
      () => new MessagePart(null, 'text/plain', 'é'),
      () => new MessagePart(null, 'text/plain', 'a', null, 'no-such-encoding'),
    ];
    for (const wrong of wrongs) expect(wrong).toThrow(IllegalArgumentException);
    expect(() => message.setHeader('X-Mms-From', 'mms://123')).toThrow(SecurityException);
  });
});
