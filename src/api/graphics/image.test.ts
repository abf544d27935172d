import { beforeEach, describe, expect, it } from 'vitest';
import { encodePng } from '../../codecs/png-encoder.ts';
import { artOf, imageOfArt, pixelsOf } from '../../testing/pixel-art.ts';
import { createTestPhone, createTestSuite } from '../../testing/test-phone.ts';
import {
  ArrayIndexOutOfBoundsException,
  IllegalArgumentException,
  IllegalStateException,
  IOException,
  NullPointerException,
  OutOfMemoryError,
} from '../../vm/runtime/exceptions.ts';
import { ByteArrayInputStream } from '../io/byte-array-input-stream.ts';
import { Image } from './index.ts';

const png = encodePng(imageOfArt('A /CD').surface);
const junk = Int8Array.of(1, 2, 3);

beforeEach(() => {
  createTestPhone({ suite: createTestSuite({ 'a.png': png, 'junk.png': Uint8Array.from(junk) }) });
});

describe('Image.createImage', () => {
  it('makes a white, mutable image of a size', () => {
    const image = Image.createImage(2, 1);
    expect([artOf(image), image.isMutable()]).toEqual(['..', true]);
  });

  it('refuses an empty size, and runs out of memory for a huge one', () => {
    expect(() => Image.createImage(0, 1)).toThrow(IllegalArgumentException);
    expect(() => Image.createImage(0x7fffffff, 0x7fffffff)).toThrow(OutOfMemoryError);
  });

  it('decodes a resource, a stream or part of an array into an immutable image', () => {
    const images = [
      Image.createImage('/a.png'),
      Image.createImage(new ByteArrayInputStream(png)),
      Image.createImage(Int8Array.of(9, ...png, 9), 1, png.length),
    ];
    expect(images.map(artOf)).toEqual(['A /CD', 'A /CD', 'A /CD']);
    expect(() => images[0].getGraphics()).toThrow(IllegalStateException);
  });

  it('throws what games catch when there is no image', () => {
    expect(() => Image.createImage(null)).toThrow(NullPointerException);
    expect(() => Image.createImage('/a')).toThrow(IOException);
    expect(() => Image.createImage('/junk.png')).toThrow(IOException);
    expect(() => Image.createImage(new ByteArrayInputStream(junk))).toThrow(IOException);
    expect(() => Image.createImage(junk, 0, 3)).toThrow(IllegalArgumentException);
    expect(() => Image.createImage(junk, 1, 3)).toThrow(ArrayIndexOutOfBoundsException);
  });

  it('copies a mutable source, which can then change alone', () => {
    const source = Image.createImage(2, 1);
    const copies = [Image.createImage(source), Image.createImage(source, 0, 0, 2, 1, 0)];
    source.getGraphics().fillRect(0, 0, 2, 1);
    expect(copies.map(artOf)).toEqual(['..', '..']);
  });
});

describe('Image.createRGBImage', () => {
  it('keeps alpha only if asked to', () => {
    const create = (alpha) =>
      pixelsOf(Image.createRGBImage(Int32Array.of(0x00ff0000), 1, 1, alpha));
    expect([create(false), create(true)]).toEqual([[0xffff0000], [0x00ff0000]]);
  });

  it('refuses an array that is too short', () => {
    expect(() => Image.createRGBImage(new Int32Array(3), 2, 2, true)).toThrow(
      ArrayIndexOutOfBoundsException,
    );
  });
});

describe('Image.getRGB', () => {
  const image = imageOfArt('####/#AB#/#CD#');

  it('writes only the region, by the offset and the scan length', () => {
    const rgb = new Uint32Array(16);
    image.getRGB(rgb, 3, 10, 1, 1, 2, 2);
    const written = Object.entries(rgb).filter(([, color]) => color !== 0);
    expect(Object.fromEntries(written)).toEqual({
      3: 0xffff0000,
      4: 0xff00ff00,
      13: 0xff0000ff,
      14: 0xffffff00,
    });
  });

  it('refuses overlapping rows and a region outside the image', () => {
    expect(() => image.getRGB(new Int32Array(16), 0, 1, 0, 0, 2, 2)).toThrow(
      IllegalArgumentException,
    );
    expect(() => image.getRGB(new Int32Array(16), 0, 4, 1, 0, 4, 1)).toThrow(
      IllegalArgumentException,
    );
  });

  it('leaves an array that is too short unchanged', () => {
    const rgb = new Int32Array(3);
    expect(() => image.getRGB(rgb, 0, 2, 0, 0, 2, 2)).toThrow(ArrayIndexOutOfBoundsException);
    expect([...rgb]).toEqual([0, 0, 0]);
  });
});
