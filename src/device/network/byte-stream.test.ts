import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ByteStream } from './byte-stream.ts';
import { WINDOW_BYTES } from './limits.ts';

const counting = (from, length) => Uint8Array.from({ length }, (_, index) => (from + index) % 251);

describe('ByteStream', () => {
  it('delivers every byte in order, and never holds more than a window unread', () => {
    const step = fc.record({ isWrite: fc.boolean(), size: fc.integer({ min: 1, max: 300_000 }) });
    const property = fc.property(fc.array(step, { maxLength: 8 }), (steps) => {
      const [writer, reader] = ByteStream.pair();
      const chunks = [];
      let written = 0;
      for (const { isWrite, size } of steps) {
        if (isWrite) writer.write(counting(written, size));
        else chunks.push(reader.read(size));
        if (isWrite) written += size;
        writer.flush();
        expect(reader.available).toBeLessThanOrEqual(WINDOW_BYTES);
      }
      writer.close();
      while (reader.available > 0) chunks.push(reader.read(Infinity));
      expect([reader.hasEnded, reader.failure]).toEqual([true, undefined]);
      expect(Buffer.concat(chunks).equals(counting(0, written))).toBe(true);
    });
    fc.assert(property, { seed: 1, numRuns: 15 });
  });

  it('lets more than a window gather for a reader that expects it', () => {
    const [writer, reader] = ByteStream.pair();
    writer.write(new Uint8Array(3 * WINDOW_BYTES));
    reader.expect(2 * WINDOW_BYTES);
    expect([reader.available, writer.unsent]).toEqual([2 * WINDOW_BYTES, WINDOW_BYTES]);
  });

  it('does not hold up a writer whose reader has closed its input', () => {
    const [writer, reader] = ByteStream.pair();
    reader.closeInput();
    writer.write(new Uint8Array(3 * WINDOW_BYTES));
    writer.flush();
    expect([reader.available, writer.unsent]).toEqual([0, 0]);
  });

  it('breaks off when data comes without credit', () => {
    const stream = new ByteStream(() => {});
    stream.receive({ type: 'data', bytes: new Uint8Array(WINDOW_BYTES + 1) });
    expect([stream.isClosed, stream.available]).toEqual([true, 0]);
  });
});
