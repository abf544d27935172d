import { zlibSync } from 'fflate';
import fc from 'fast-check';
import jpeg from 'jpeg-js';
import { GifWriter } from 'omggif';
import { PNG } from 'pngjs';
import { describe, expect, it, vi } from 'vitest';
import { fuzzRuns } from '../testing/fuzz.ts';
import { decodeImage, ImageFormatError } from './image.ts';
import './other-formats.ts';
import { packRgba } from './picture.ts';
import { encodePng } from './png-encoder.ts';
import { assemblePng } from './png-writer.ts';

const CHANNELS = { 0: 1, 2: 3, 3: 1, 4: 2, 6: 4 };
const ADAM7 = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

const bigEndian = (value) => [24, 16, 8, 0].map((shift) => (value >>> shift) & 0xff);
const littleEndian = (value) => bigEndian(value).reverse();

function png({ width, height, depth, type, interlace = 0, raw, chunks = [] }) {
  return assemblePng([
    [
      'IHDR',
      Uint8Array.of(...bigEndian(width), ...bigEndian(height), depth, type, 0, 0, interlace),
    ],
    ...chunks.map(([name, body]) => [name, Uint8Array.from(body)]),
    ['IDAT', zlibSync(Uint8Array.from(raw))],
    ['IEND', new Uint8Array()],
  ]);
}

/** Random bytes under random filters, which any decoder must read alike. */
function randomPng(type, depth, interlace, width, height, seed) {
  let state = seed;
  const random = () => (state = (Math.imul(state, 1103515245) + 12345) >>> 0) >>> 24;
  const bytes = (length) => Array.from({ length }, random);
  const raw = (interlace ? ADAM7 : [[0, 0, 1, 1]]).flatMap(([x, y, stepX, stepY]) => {
    const columns = Math.ceil((width - x) / stepX);
    const length = columns > 0 ? Math.ceil((height - y) / stepY) : 0;
    return Array.from({ length }, () => [
      random() % 5,
      ...bytes(Math.ceil((columns * depth * CHANNELS[type]) / 8)),
    ]).flat();
  });
  const chunks =
    type === 3
      ? [
          ['PLTE', bytes(3 << depth)],
          ['tRNS', bytes(2)],
        ]
      : [];
  return png({ width, height, depth, type, interlace, raw, chunks });
}

function readWithPngjs(bytes) {
  const { data } = PNG.sync.read(Buffer.from(bytes), { skipRescale: bytes[24] === 16 });
  const rgba = Uint8Array.from(data, (sample) => (bytes[24] === 16 ? sample >> 8 : sample));
  return packRgba(rgba, new Uint32Array(rgba.length / 4));
}

function gif() {
  const bytes = new Uint8Array(200);
  const writer = new GifWriter(bytes, 2, 2, { palette: [0xff0000, 0x00ff00, 0x0000ff, 0] });
  writer.addFrame(0, 0, 2, 2, [0, 1, 2, 3], { transparent: 3 });
  return bytes.subarray(0, writer.end());
}

function bmp(width, height, depth, palette, rows) {
  const info = [40, width, height, 1 | (depth << 16), 0, 0, 0, 0, 0, 0];
  return Uint8Array.of(
    0x42,
    0x4d,
    ...[0, 0, 54 + palette.length * 4, ...info, ...palette].flatMap(littleEndian),
    ...rows,
  );
}

const orangeJpeg = () =>
  jpeg.encode({ width: 8, height: 8, data: Buffer.alloc(256, Uint8Array.of(255, 128, 0, 255)) }, 95)
    .data;
const pixelsOf = (bytes) => [...decodeImage(bytes).pixels];
const indexed = (chunks) =>
  png({ width: 3, height: 1, depth: 8, type: 3, raw: [0, 0, 1, 9], chunks });

describe('PNG', () => {
  const LAYOUTS = Object.entries({
    0: [1, 2, 4, 8, 16],
    2: [8, 16],
    3: [1, 2, 4, 8],
    4: [8, 16],
    6: [8, 16],
  }).flatMap(([type, depths]) => depths.map((depth) => [Number(type), depth]));

  it.each(LAYOUTS)(
    'reads colour type %i at depth %i as pngjs does, interlaced or not',
    (type, depth) => {
      const side = fc.integer({ min: 1, max: 13 });
      const property = fc.property(fc.nat(1), side, side, fc.nat(), (...rest) => {
        const bytes = randomPng(type, depth, ...rest);
        expect(decodeImage(bytes).pixels).toEqual(readWithPngjs(bytes));
      });
      fc.assert(property, { seed: 3, numRuns: 15 });
    },
  );

  it("compares the transparent colour at the file's own depth", () => {
    const gray = { width: 2, height: 1, type: 0, chunks: [['tRNS', [0, 1]]] };
    expect(pixelsOf(png({ ...gray, depth: 16, raw: [0, 0, 1, 0, 2] }))).toEqual([0, 0xff000000]);
    expect(pixelsOf(png({ ...gray, depth: 2, raw: [0, 0b01100000] }))).toEqual([
      0x00555555, 0xffaaaaaa,
    ]);
    const rgb = { width: 2, height: 1, depth: 8, type: 2, raw: [0, 1, 2, 3, 1, 2, 4] };
    expect(pixelsOf(png({ ...rgb, chunks: [['tRNS', [0, 1, 0, 2, 0, 3]]] }))).toEqual([
      0x00010203, 0xff010204,
    ]);
  });

  it('tells grey from colour, and whether transparency is stored', () => {
    const kinds = [0, 2, 4, 6].map((type) => decodeImage(randomPng(type, 8, 0, 1, 1, 1)));
    expect(kinds.map(({ isGray, hasAlpha }) => [isGray, hasAlpha])).toEqual([
      [true, false],
      [false, false],
      [true, true],
      [false, true],
    ]);
  });

  it('reads a palette that was patched without its checksum, in a file with no end chunk', () => {
    const bytes = indexed([['PLTE', [1, 2, 3, 4, 5, 6]]]);
    bytes[41] = 0xee;
    expect(pixelsOf(bytes.subarray(0, -12))[0]).toBe(0xffee0203);
  });

  it('forgives an index beyond the palette, and a long tRNS before it', () => {
    const bytes = indexed([
      ['tRNS', [0, 255, 255, 255]],
      ['PLTE', [1, 2, 3, 4, 5, 6]],
    ]);
    expect(pixelsOf(bytes)).toEqual([0x00010203, 0xff040506, 0xff000000]);
  });

  it('ignores data beyond the last row', () => {
    const raw = new Uint8Array(1 << 20).fill(7, 1);
    expect(pixelsOf(png({ width: 1, height: 1, depth: 8, type: 0, raw }))).toEqual([0xff070707]);
  });

  it('names the cause of a refusal', () => {
    expect(() => decodeImage(indexed([]))).toThrow('no palette');
    expect(() =>
      decodeImage(png({ width: 5000, height: 5000, depth: 8, type: 0, raw: [0] })),
    ).toThrow('over the limit');
    expect(() => decodeImage(randomPng(6, 8, 0, 9, 9, 1).subarray(0, 150))).toThrow(
      ImageFormatError,
    );
    expect(() => decodeImage(new Uint8Array())).toThrow('not PNG, JPEG, GIF or BMP');
  });

  it.each([[[0xff102030, 0xff405060]], [[0x80102030, 0x00405060]]])(
    'is written so that pngjs reads it back',
    (colors) => {
      const pixels = Uint32Array.from(colors);
      expect(readWithPngjs(encodePng({ width: 1, height: 2, pixels }))).toEqual(pixels);
    },
  );
});

describe('other formats', () => {
  it('reads a JPEG', () => {
    const [color] = pixelsOf(orangeJpeg());
    const errors = bigEndian(color).map((level, index) =>
      Math.abs(level - [255, 255, 128, 0][index]),
    );
    expect(Math.max(...errors)).toBeLessThan(4);
  });

  it('reads a GIF with its transparent colour', () => {
    expect(pixelsOf(gif())).toEqual([0xffff0000, 0xff00ff00, 0xff0000ff, 0]);
  });

  it('reads a GIF whose code table fills up', () => {
    const indexes = Array.from(
      { length: 200 * 200 },
      (_, index) => (Math.imul(index, index * 40503) >>> 13) & 3,
    );
    const bytes = new Uint8Array(40000);
    const writer = new GifWriter(bytes, 200, 200, { palette: [0, 1, 2, 3] });
    writer.addFrame(0, 0, 200, 200, indexes);
    expect(pixelsOf(bytes.subarray(0, writer.end())).map((color) => color & 3)).toEqual(indexes);
  });

  it('refuses a GIF whose code would be its own prefix', () => {
    const bytes = gif();
    // In three bits each, from the lowest: clear, then three times the first code not yet defined.
    bytes.set([0b10110100, 0b00001101], bytes.lastIndexOf(0x2c) + 12);
    expect(() => decodeImage(bytes)).toThrow('has not defined');
  });

  it('reads a BMP from the bottom up, unless its height is negative', () => {
    const rows = [0x80, 0, 0, 0, 0x40, 0, 0, 0];
    expect(pixelsOf(bmp(2, 2, 1, [0x11, 0x22], rows))).toEqual([
      0xff000011, 0xff000022, 0xff000022, 0xff000011,
    ]);
    expect(pixelsOf(bmp(1, -2, 24, [], [1, 2, 3, 0, 4, 5, 6, 0]))).toEqual([
      0xff030201, 0xff060504,
    ]);
    expect(pixelsOf(bmp(1, 1, 16, [], [0x1f, 0x7c, 0, 0]))).toEqual([0xffff00ff]);
  });
});

describe('a damaged image', () => {
  it.each([
    ['PNG', randomPng(3, 4, 1, 9, 9, 5)],
    ['JPEG', orangeJpeg()],
    ['GIF', gif()],
    ['BMP', bmp(2, 2, 8, [1, 2], [0, 1, 0, 0, 1, 0, 0, 0])],
  ])('of %s loads or fails by cause', (_, sample) => {
    vi.spyOn(console, 'log').mockImplementation(() => {}); // The GIF library warns of short data.
    const edits = fc.array(fc.tuple(fc.nat(sample.length - 1), fc.nat(255)), { maxLength: 4 });
    const property = fc.property(
      edits,
      fc.option(fc.nat(sample.length), { freq: 2 }),
      (changes, length) => {
        const bytes = Uint8Array.from(sample);
        for (const [at, value] of changes) bytes[at] = value;
        try {
          const { width, height, pixels } = decodeImage(bytes.subarray(0, length ?? undefined));
          return pixels.length === width * height;
        } catch (error) {
          return error instanceof ImageFormatError;
        }
      },
    );
    fc.assert(property, fuzzRuns(11, 200));
  });
});
