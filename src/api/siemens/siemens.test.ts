import { describe, expect, it } from 'vitest';
import { encodePng } from '../../codecs/png-encoder.ts';
import { artOf, drawnArt, imageOfArt } from '../../testing/pixel-art.ts';
import { createTestPhone, createTestSuite } from '../../testing/test-phone.ts';
import { IllegalArgumentException } from '../../vm/runtime/exceptions.ts';
import { Image } from '../graphics/index.ts';
import {
  ExtendedImage,
  GraphicObjectManager,
  MaskedSprite,
  SiemensImage,
  TiledBackground,
} from './index.ts';

function painted(width, x, ...objects) {
  const manager = new GraphicObjectManager();
  for (const object of objects) manager.addObject(object);
  const image = Image.createImage(width, 1);
  manager.paint(image, x, 0);
  return artOf(image);
}

describe('ExtendedImage', () => {
  it('needs a width that is a multiple of 8', () => {
    expect(() => new ExtendedImage(Image.createImage(9, 1))).toThrow(IllegalArgumentException);
  });

  it('has one bit for each pixel of an opaque image, and clips at the edge', () => {
    const extended = new ExtendedImage(Image.createImage(8, 1));
    extended.setPixels(Int8Array.of(0b10100000, 0xff, 0xff, 0xff), 0, 0, 16, 2);
    extended.setPixel(7, 0, 1);
    extended.setPixel(-1, 1, 0);
    const bytes = new Int8Array(1);
    extended.getPixelBytes(bytes, 0, 0, 8, 1);
    expect([artOf(extended.getImage()), bytes]).toEqual(['#.#....#', Int8Array.of(0b10100001)]);
  });

  it('shows a change to an immutable image that has been drawn before', () => {
    const extended = new ExtendedImage(imageOfArt(Array(8).fill('#       ').join('/')));
    const firstRow = () =>
      drawnArt(8, 8, (g) => g.drawImage(extended.getImage(), 0, 0, 0)).slice(0, 8);
    expect(firstRow()).toBe('#.......');
    extended.setPixel(2, 0, 2);
    expect(firstRow()).toBe('#.#.....');
  });

  it('has two bits for each pixel of a transparent image', () => {
    const extended = new ExtendedImage(imageOfArt('        '));
    extended.clear(1);
    extended.setPixels(Int8Array.of(0b00011011), 0, 0, 4, 1);
    expect(artOf(extended.getImage())).toBe(' .##....');
    expect([0, 1, 2].map((x) => extended.getPixel(x, 0))).toEqual([0, 1, 2]);
  });
});

describe('the Siemens Image', () => {
  it('reads bitmaps of one, two and eight bits', () => {
    expect(artOf(SiemensImage.createImageFromBitmap(Int8Array.of(0x80, 0x40), 2, 2))).toBe('#./.#');
    expect(
      artOf(SiemensImage.createTransparentImageFromBitmap(Int8Array.of(0b00011011), 4, 1)),
    ).toBe(' .##');
    expect(artOf(SiemensImage.createRGBImage(Int8Array.of(0xe0, 0xc0, 0x03), 3, 1, 5))).toBe('A C');
  });

  it('mirrors about an axis', () => {
    const image = imageOfArt('AB/CD');
    SiemensImage.mirrorImageHorizontally(image);
    expect(artOf(image)).toBe('CD/AB');
    SiemensImage.mirrorImageVertically(image);
    expect(artOf(image)).toBe('DC/BA');
  });

  it('shrinks a resource to fit the screen', () => {
    const suite = createTestSuite({ 'a.png': encodePng(imageOfArt('AABB/AABB').surface) });
    createTestPhone({ suite, screen: { width: 2, height: 2 } });
    expect(artOf(SiemensImage.createImageWithScaling('/a.png'))).toBe('AB');
  });
});

describe('graphic objects', () => {
  const newSprite = () =>
    new MaskedSprite(imageOfArt('AAAAAAAA/BBBBBBBB'), imageOfArt('####..../##......'), 2);

  it('paints sprites through their masks, the last on top', () => {
    const [below, above, hidden] = [newSprite(), newSprite(), newSprite()];
    above.setFrame(1);
    above.setPosition(1, 0);
    hidden.setVisible(false);
    expect(painted(6, 1, below, above, hidden)).toBe('.ABBA.');
  });

  it('collides by rectangles', () => {
    const [a, b] = [newSprite(), newSprite()];
    b.setPosition(8, 0);
    expect([a.isCollidingWith(b), a.isCollidingWithPos(7, 0)]).toEqual([false, true]);
    b.setCollisionRectangle(-1, 0, 1, 1);
    expect(a.isCollidingWith(b)).toBe(true);
  });

  it('repeats a background, whose own tiles start at 3', () => {
    const tile = imageOfArt(Array(8).fill('ABCDEFAB').join('/'));
    const background = new TiledBackground(tile, null, Int8Array.of(3, 2), 2, 1);
    background.setPositionInMap(-2, -5);
    expect(painted(12, 0, background)).toBe('##ABCDEFAB##');
    expect(() => new TiledBackground(tile, null, Int8Array.of(4), 1, 1)).toThrow(
      IllegalArgumentException,
    );
  });

  it("packs a texture as in the specification's example", () => {
    const texture = Int8Array.from('000000000011110011111000', Number);
    expect(GraphicObjectManager.createTextureBits(8, 3, texture)).toEqual(Int8Array.of(0, 60, -8));
  });
});
