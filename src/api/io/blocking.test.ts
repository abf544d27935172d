// The library over streams that wait for every byte, as a socket may.
import { beforeEach, describe, expect, it } from 'vitest';
import { createTestPhone } from '../../testing/test-phone.ts';
import { registers } from '../../vm/runtime/registers.ts';
import { blockOn, once, SUSPENDED } from '../../vm/runtime/replay.ts';
import {
  DataInputStream,
  DataOutputStream,
  InputStream,
  InputStreamReader,
  OutputStream,
  OutputStreamWriter,
} from './index.ts';
import { PrintStream } from './print-stream.ts';

let longestJournal;

/** Calls a library method as a Java thread does: again from the start after each wait. */
async function asJavaThread(method) {
  const steps = [];
  for (;;) {
    let awaited = Promise.resolve();
    registers.machine = { scheduler: { park: (promise) => (awaited = promise) } };
    registers.journal = { steps, position: 0 };
    try {
      return method();
    } catch (error) {
      if (error !== SUSPENDED) throw error;
    } finally {
      registers.machine = undefined;
      registers.journal = undefined;
    }
    steps.push({ finished: true, value: await awaited, thrown: undefined });
    longestJournal = Math.max(longestJournal, steps.length);
  }
}

class Trickle extends InputStream {
  constructor(hex) {
    super();
    this.bytes = [...Buffer.from(hex, 'hex')];
  }

  read() {
    blockOn(() => Promise.resolve());
    return this.bytes.shift() ?? -1;
  }
}

class Drain extends OutputStream {
  hex = '';

  write(byte) {
    once(() => (this.hex += Buffer.of(byte).toString('hex')));
    blockOn(() => Promise.resolve());
  }
}

beforeEach(() => {
  createTestPhone();
  longestJournal = 0;
});

describe('over a stream that waits for every byte', () => {
  it('DataInputStream loses and repeats nothing', async () => {
    const input = new DataInputStream(
      new Trickle('0102030405060708' + '0003d0af61' + 'aabb' + 'fffe'),
    );
    expect(await asJavaThread(() => input.readLong())).toBe(0x0102030405060708n);
    expect(await asJavaThread(() => input.readUTF())).toBe('Яa');
    expect(await asJavaThread(() => input.skipBytes(2))).toBe(2);
    expect(await asJavaThread(() => input.readShort())).toBe(-2);
  });

  it('InputStreamReader decodes characters of several bytes', async () => {
    const reader = new InputStreamReader(new Trickle('e282acd0afd0af61f09f9880'), 'UTF-8');
    expect(await asJavaThread(() => reader.read())).toBe(0x20ac);
    expect(await asJavaThread(() => reader.skip(1))).toBe(1);
    expect(await asJavaThread(() => reader.readAll())).toBe('Яa😀');
  });

  it('writers write each byte once', async () => {
    const drain = new Drain();
    const data = new DataOutputStream(drain);
    const writer = new OutputStreamWriter(drain, 'UTF-16');
    const printer = new PrintStream(drain);
    await asJavaThread(() => data.writeLong(0x0102030405060708n));
    await asJavaThread(() => data.writeChars('ab'));
    await asJavaThread(() => writer.write('c'));
    await asJavaThread(() => printer.println('d'));
    expect(drain.hex).toBe('0102030405060708' + '00610062' + 'feff0063' + '640a');
  });

  it('a long read keeps a short journal', async () => {
    const trickle = new Trickle('5a'.repeat(20_000));
    const bytes = await asJavaThread(() => trickle.readAll());
    expect(Buffer.from(bytes).toString()).toBe('Z'.repeat(20_000));
    expect(longestJournal).toBeLessThan(10);
  });
});
