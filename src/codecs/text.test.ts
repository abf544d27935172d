import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { findEncoding } from './text.ts';

const hex = (bytes) => Buffer.from(bytes).toString('hex');

// The bytes are what OpenJDK 17 writes.
const SAMPLES = [
  ['ISO-8859-1', 'é\u0080ÿ', 'e980ff'],
  ['US-ASCII', 'abc', '616263'],
  ['UTF-8', 'aé€😀', '61c3a9e282acf09f9880'],
  ['UTF-16', 'aЯ', 'feff0061042f'],
  ['UTF-16BE', 'aЯ', '0061042f'],
  ['UTF-16LE', 'aЯ', '61002f04'],
  ['UnicodeLittle', 'aЯ', 'fffe61002f04'],
  ['windows-1250', 'Łódź', 'a3f3649f'],
  ['Cp1251', 'Привет', 'cff0e8e2e5f2'],
  ['Cp1252', '€“é', '8093e9'],
  ['ISO8859_2', 'Łódź', 'a3f364bc'],
  ['KOI8_R', 'Привет', 'f0d2c9d7c5d4'],
  ['GB2312', '中文a', 'd6d0cec461'],
  ['Big5', '中文a', 'a4a4a4e561'],
  ['SJIS', '日本ｱa', '93fa967bb161'],
  ['KSC5601', '한글a', 'c7d1b1db61'],
];

describe.each(SAMPLES)('%s', (name, text, bytes) => {
  it('encodes and decodes as Java does', () => {
    expect(hex(findEncoding(name).encode(text))).toBe(bytes);
    expect(findEncoding(name).decode(Buffer.from(bytes, 'hex'))).toBe(text);
  });

  it('never counts part of a character as whole', () => {
    const encoding = findEncoding(name);
    const all = Buffer.from(bytes, 'hex');
    for (let end = 0; end <= all.length; end++) {
      const whole = encoding.wholeLength(all.subarray(0, end));
      expect(text.startsWith(encoding.decode(all.subarray(0, whole)))).toBe(true);
    }
    expect(encoding.wholeLength(all)).toBe(all.length);
  });
});

describe('encodings', () => {
  it('are found whatever the case and punctuation of the name', () => {
    for (const name of ['utf8', 'UTF_8', 'Utf-8']) {
      expect(findEncoding(name).encode('é')).toHaveLength(2);
    }
  });

  it.each(['', 'UTF-9', 'constructor', 'windows-1259'])('do not include "%s"', (name) => {
    expect(findEncoding(name)).toBeUndefined();
  });

  it('write one question mark for a character that they lack', () => {
    expect(hex(findEncoding('ISO-8859-1').encode('Я😀a'))).toBe('3f3f61');
    expect(hex(findEncoding('windows-1251').encode('中'))).toBe('3f');
    expect(hex(findEncoding('UTF-8').encode('\ud800a'))).toBe('3f61');
  });

  it('read what is malformed as U+FFFD', () => {
    expect(findEncoding('ASCII').decode(Uint8Array.of(0x61, 0xe9))).toBe('a\ufffd');
    expect(findEncoding('UTF-8').decode(Uint8Array.of(0x61, 0xe2, 0x82))).toBe('a\ufffd');
  });

  it('keep the byte order mark of UTF-8, and obey that of UTF-16', () => {
    expect(findEncoding('UTF-8').decode(Uint8Array.of(0xef, 0xbb, 0xbf, 0x61))).toBe('\ufeffa');
    expect(findEncoding('UTF-16').decode(Uint8Array.of(0xff, 0xfe, 0x61, 0))).toBe('a');
  });

  it('give any bytes back through ISO-8859-1', () => {
    const latin1 = findEncoding('ISO-8859-1');
    const roundTrips = fc.property(fc.uint8Array({ maxLength: 10_000, size: 'max' }), (bytes) => {
      expect(hex(latin1.encode(latin1.decode(bytes)))).toBe(hex(bytes));
    });
    fc.assert(roundTrips, { seed: 1, numRuns: 20 });
  });
});
