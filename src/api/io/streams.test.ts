import fc from 'fast-check';
import { beforeEach, describe, expect, it } from 'vitest';
import { RefusalError } from '../../suite/suite.ts';
import { createTestPhone, createTestSuite } from '../../testing/test-phone.ts';
import { IndexOutOfBoundsException, NullPointerException } from '../../vm/runtime/exceptions.ts';
import {
  ByteArrayInputStream,
  ByteArrayOutputStream,
  DataInputStream,
  DataOutputStream,
  EOFException,
  InputStreamReader,
  openResource,
  OutputStreamWriter,
  UnsupportedEncodingException,
  UTFDataFormatException,
} from './index.ts';

const streamOf = (hex) => new ByteArrayInputStream(Buffer.from(hex, 'hex'));
const hexOf = (sink) => Buffer.from(sink.toByteArray()).toString('hex');

beforeEach(() => void createTestPhone());

describe('data streams', () => {
  it('write the most significant byte first, and strings in modified UTF-8', () => {
    const sink = new ByteArrayOutputStream(0);
    const out = new DataOutputStream(sink);
    out.writeShort(-2);
    out.writeLong(258);
    out.writeFloat(1);
    out.writeUTF('\0é😀');
    expect(hexOf(sink)).toBe('fffe' + '0000000000000102' + '3f800000' + '000ac080c3a9eda0bdedb880');
  });

  it('read back whatever they wrote', () => {
    const longs = fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n);
    const values = fc.tuple(fc.integer(), longs, fc.double(), fc.string({ unit: 'binary' }));
    const roundTrips = fc.property(values, ([int, long, double, text]) => {
      const sink = new ByteArrayOutputStream();
      const out = new DataOutputStream(sink);
      out.writeInt(int);
      out.writeLong(long);
      out.writeDouble(double);
      out.writeUTF(text);
      const input = new DataInputStream(new ByteArrayInputStream(sink.toByteArray()));
      expect([input.readInt(), input.readLong(), input.readDouble(), input.readUTF()]).toEqual([
        int,
        long,
        double,
        text,
      ]);
    });
    fc.assert(roundTrips, { seed: 9 });
  });

  it('fail on a value that is cut short or malformed', () => {
    expect(() => new DataInputStream(streamOf('010203')).readInt()).toThrow(EOFException);
    expect(() => new DataInputStream(streamOf('0001c3')).readUTF()).toThrow(UTFDataFormatException);
  });

  it('wrap a missing stream, and fail when it is read', () => {
    const input = new DataInputStream(null);
    expect(() => input.readInt()).toThrow(NullPointerException);
  });

  it('refuse a range outside the buffer', () => {
    expect(() => streamOf('01').readInto(new Uint8Array(2), 1, 2)).toThrow(
      IndexOutOfBoundsException,
    );
  });
});

describe('readers and writers', () => {
  it('default to ISO-8859-1', () => {
    expect(new InputStreamReader(streamOf('e9')).read()).toBe(233);
  });

  it('default to the encoding that the phone names', () => {
    const { profile } = createTestPhone().device;
    createTestPhone({ profile: { ...profile, properties: { 'microedition.encoding': 'EUC-KR' } } });
    expect(new InputStreamReader(streamOf('c7d1b1db')).readAll()).toBe('한글');
  });

  it('refuse an unknown encoding', () => {
    expect(() => new InputStreamReader(streamOf(''), 'Klingon')).toThrow(
      UnsupportedEncodingException,
    );
  });

  it.each(['UTF-8', 'UTF-16', 'UnicodeLittle'])('carry %s one character at a time', (encoding) => {
    const text = 'aЯ€😀z';
    const sink = new ByteArrayOutputStream();
    const writer = new OutputStreamWriter(sink, encoding);
    for (const half of text.split('')) writer.write(half);
    const reader = new InputStreamReader(new ByteArrayInputStream(sink.toByteArray()), encoding);
    expect(
      text
        .split('')
        .map(() => String.fromCharCode(reader.read()))
        .join(''),
    ).toBe(text);
    expect(reader.read()).toBe(-1);
  });

  it('fill the buffer, and take no byte beyond the last character', () => {
    const stream = streamOf('d0afd0afd0af07');
    expect(new InputStreamReader(stream, 'UTF-8').readInto(new Uint16Array(3), 0, 3)).toBe(3);
    expect(stream.read()).toBe(7);
  });
});

describe('openResource', () => {
  it('reports the whole length, and fills a buffer in one read', () => {
    createTestPhone({ suite: createTestSuite({ 'a.bin': new Uint8Array(100_000) }) });
    const stream = openResource('/a.bin');
    expect(stream.readBytes(new Int8Array(stream.available()))).toBe(100_000);
  });

  it('gives null for a missing file and for a class', () => {
    createTestPhone({ suite: createTestSuite({ 'A.class': new Uint8Array(1) }) });
    expect([openResource('/b.bin'), openResource('/A.class')]).toEqual([null, null]);
  });

  it('gives null for a damaged file, and tells the user why', () => {
    const read = () => {
      throw new RefusalError('a.bin is damaged.');
    };
    const { heard } = createTestPhone({ suite: { ...createTestSuite(), read } });
    expect([openResource('/a.bin'), heard.notices]).toEqual([null, ['a.bin is damaged.']]);
  });
});
