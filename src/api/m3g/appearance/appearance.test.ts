import { describe, expect, it } from 'vitest';
import { Surface } from '../../../raster/surface.ts';
import {
  IllegalArgumentException,
  IllegalStateException,
  IndexOutOfBoundsException,
  NullPointerException,
  OutOfMemoryError,
} from '../../../vm/runtime/exceptions.ts';
import { Image } from '../../graphics/image.ts';
import { Appearance } from './appearance.ts';
import { Background } from './background.ts';
import { CompositingMode } from './compositing-mode.ts';
import { Fog } from './fog.ts';
import { Image2D } from './image2d.ts';
import { Material } from './material.ts';
import { PolygonMode } from './polygon-mode.ts';
import { Texture2D } from './texture2d.ts';

const { ALPHA, LUMINANCE, LUMINANCE_ALPHA, RGB, RGBA } = Image2D;
const { AMBIENT, DIFFUSE, EMISSIVE, SPECULAR } = Material;

const texture = () => new Texture2D(new Image2D(RGB, 2, 4));
const onePixel = (argb: number, mutable: boolean) =>
  Image.fromSurface(new Surface(1, 1, Uint32Array.of(argb)), mutable);

describe('Material', () => {
  const colorsOf = (material: Material) =>
    [AMBIENT, DIFFUSE, EMISSIVE, SPECULAR].map((target) => material.getColor(target));

  it('starts grey, with no highlight', () => {
    expect(colorsOf(new Material())).toEqual([0x333333, 0xffcccccc, 0, 0]);
  });

  it('sets several colours at once, and keeps the alpha of the diffuse one alone', () => {
    const material = new Material();
    material.setColor(AMBIENT | DIFFUSE | SPECULAR, 0x80112233);
    expect(colorsOf(material)).toEqual([0x112233, 0x80112233, 0, 0x112233]);
  });
});

describe('Image2D', () => {
  it.each([
    ['ALPHA', ALPHA, [255, 255, 255, 200]],
    ['LUMINANCE', LUMINANCE, [200, 200, 200, 255]],
    ['LUMINANCE_ALPHA', LUMINANCE_ALPHA, [200, 200, 200, 2]],
    ['RGB', RGB, [200, 2, 3, 255]],
    ['RGBA', RGBA, [200, 2, 3, 4]],
  ])('reads %s from unsigned bytes', (_, format, rgba) => {
    expect([...new Image2D(format, 1, 1, Int8Array.of(-56, 2, 3, 4)).pixels]).toEqual(rgba);
  });

  it('looks unsigned indices up in a palette', () => {
    const palette = Array.from({ length: 512 }, (_, i) => i >> 1);
    const image = new Image2D(LUMINANCE_ALPHA, 2, 1, Int8Array.of(1, -2), palette);
    expect([...image.pixels]).toEqual([1, 1, 1, 1, 254, 254, 254, 254]);
  });

  it('starts opaque white if mutable, and changes only the area that is set', () => {
    const image = new Image2D(LUMINANCE, 2, 2);
    image.set(1, 0, 1, 2, [7, 8]);
    expect([...image.pixels].filter((_, i) => i % 4 === 0)).toEqual([255, 7, 255, 8]);
    expect(image.version).toBeGreaterThan(0);
  });

  it('takes ALPHA from the brightness of a mutable image, and the alpha of an immutable one', () => {
    expect(new Image2D(ALPHA, onePixel(0xff404040, true)).pixels[3]).toBe(0x40);
    expect(new Image2D(ALPHA, onePixel(0x90404040, false)).pixels[3]).toBe(0x90);
  });

  it('drops the alpha of an image for RGB, and keeps it for RGBA', () => {
    expect([...new Image2D(RGB, onePixel(0x04010203, false)).pixels]).toEqual([1, 2, 3, 255]);
    expect([...new Image2D(RGBA, onePixel(0x04010203, false)).pixels]).toEqual([1, 2, 3, 4]);
  });
});

describe('Background', () => {
  it('takes an image of any size, and crops to all of it', () => {
    const background = new Background();
    background.setCrop(1, 2, 3, 4);
    background.setImage(new Image2D(RGB, 176, 208));
    expect(background.crop).toEqual({ x: 0, y: 0, width: 176, height: 208 });
  });
});

describe('bad arguments', () => {
  it.each([
    () => new Material().setColor(0, 0),
    () => new Material().setColor(DIFFUSE | 1, 0),
    () => new Material().getColor(AMBIENT | DIFFUSE),
    () => new Material().setShininess(128.5),
    () => new PolygonMode().setCulling(PolygonMode.SHADE_FLAT),
    () => new PolygonMode().setShading(163),
    () => new PolygonMode().setWinding(0),
    () => new CompositingMode().setBlending(69),
    () => new CompositingMode().setAlphaThreshold(1.1),
    () => new Fog().setDensity(-1),
    () => new Fog().setMode(82),
    () => new Background().setImage(new Image2D(LUMINANCE, 1, 1)),
    () => new Background().setCrop(0, 0, -1, 1),
    () => new Background().setImageMode(Background.BORDER, 0),
    () => new Texture2D(new Image2D(RGB, 3, 4)),
    () => new Texture2D(new Image2D(RGB, 4096, 1)),
    () => texture().setFiltering(Texture2D.FILTER_LINEAR, Texture2D.FILTER_BASE_LEVEL),
    () => texture().setWrapping(Texture2D.WRAP_CLAMP, 0),
    () => texture().setBlending(229),
    () => new Image2D(95, 1, 1),
    () => new Image2D(RGB, 0, 1),
    () => new Image2D(RGB, 1, 1, [1, 2]),
    () => new Image2D(RGB, 1, 1, [0], [1, 2, 3, 4]),
    () => new Image2D(RGB, new Fog() as never),
    () => new Image2D(ALPHA, 2, 2).set(1, 1, 2, 1, [0, 0]),
  ])('%s is an IllegalArgumentException', (call) => {
    expect(call).toThrow(IllegalArgumentException);
  });

  it('gives the other exceptions where they are specified', () => {
    expect(() => new Appearance().setLayer(-64)).toThrow(IndexOutOfBoundsException);
    expect(() => new Appearance().getTexture(2)).toThrow(IndexOutOfBoundsException);
    expect(() => new Texture2D(null!)).toThrow(NullPointerException);
    expect(() => new Image2D(RGB, null!)).toThrow(NullPointerException);
    expect(() => new Image2D(RGB, 1, 1, null!)).toThrow(NullPointerException);
    expect(() => new Image2D(ALPHA, 1, 1, [0]).set(0, 0, 1, 1, [0])).toThrow(IllegalStateException);
    expect(() => new Image2D(RGB, 50_000, 50_000)).toThrow(OutOfMemoryError);
  });
});
