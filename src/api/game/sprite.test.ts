import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { drawnArt, imageOfArt } from '../../testing/pixel-art.ts';
import {
  ArrayIndexOutOfBoundsException,
  IllegalArgumentException,
  IndexOutOfBoundsException,
  NullPointerException,
} from '../../vm/runtime/exceptions.ts';
import { Image } from '../graphics/index.ts';
import { Sprite } from './index.ts';

const boundsOf = (layer) => [layer.getX(), layer.getY(), layer.getWidth(), layer.getHeight()];
const painted = (layer, width = 1, height = 1) => drawnArt(width, height, (g) => layer.paint(g));
const sixFrames = () => new Sprite(imageOfArt('ABC/DEF'), 1, 1);

function placedAt50() {
  const sprite = new Sprite(Image.createImage(10, 20));
  sprite.defineReferencePixel(2, 3);
  sprite.setRefPixelPosition(50, 50);
  return sprite;
}

describe('the frames of a Sprite', () => {
  it('are numbered along the rows, and wrap around both ways', () => {
    const sprite = sixFrames();
    sprite.setFrame(3);
    expect(painted(sprite)).toBe('D');
    sprite.setFrame(0);
    sprite.prevFrame();
    expect(painted(sprite)).toBe('F');
    sprite.nextFrame();
    expect(painted(sprite)).toBe('A');
  });

  it('follow a copy of the sequence, from its start, until null restores the default', () => {
    const sprite = sixFrames();
    const sequence = Int32Array.of(4, 1);
    sprite.setFrame(5);
    sprite.setFrameSequence(sequence);
    sequence.fill(0);
    expect([sprite.getFrame(), sprite.getFrameSequenceLength(), painted(sprite)]).toEqual([
      0,
      2,
      'E',
    ]);
    sprite.setFrameSequence(null);
    expect(sprite.getFrameSequenceLength()).toBe(6);
  });

  it('keep their sequence under a new image only if that has as many', () => {
    const sprite = sixFrames();
    sprite.setFrameSequence([5, 2]);
    sprite.nextFrame();
    sprite.setImage(imageOfArt('FEDCBA'), 1, 1);
    expect(painted(sprite)).toBe('D');
    sprite.setImage(imageOfArt('ABC'), 1, 1);
    expect([sprite.getFrame(), sprite.getFrameSequenceLength()]).toEqual([0, 3]);
  });

  it('are checked as the specification says', () => {
    expect(() => new Sprite(null)).toThrow(NullPointerException);
    expect(() => new Sprite(imageOfArt('ABC'), 2, 1)).toThrow(IllegalArgumentException);
    expect(() => new Sprite(imageOfArt('ABC'), 0, 1)).toThrow(IllegalArgumentException);
    expect(() => sixFrames().setFrame(6)).toThrow(IndexOutOfBoundsException);
    expect(() => sixFrames().setFrameSequence([6])).toThrow(ArrayIndexOutOfBoundsException);
    expect(() => sixFrames().setFrameSequence([])).toThrow(IllegalArgumentException);
  });
});

describe('the reference pixel', () => {
  it.each([
    ['ROT90', [34, 48, 20, 10]],
    ['MIRROR', [43, 47, 10, 20]],
    ['ROT180', [43, 34, 10, 20]],
    ['ROT270', [47, 43, 20, 10]],
  ])('stays in place under %s', (name, bounds) => {
    const sprite = placedAt50();
    sprite.setTransform(Sprite[`TRANS_${name}`]);
    expect([...boundsOf(sprite), sprite.getRefPixelX(), sprite.getRefPixelY()]).toEqual([
      ...bounds,
      50,
      50,
    ]);
  });

  it('is where that pixel of the frame is painted, under every transform', () => {
    const sprite = new Sprite(imageOfArt('##A/###'));
    sprite.defineReferencePixel(2, 0);
    sprite.setRefPixelPosition(0, 0);
    for (let transform = 0; transform < 8; transform++) {
      sprite.setTransform(transform);
      expect(painted(sprite)).toBe('A');
    }
  });

  it('stays in place when the frames change size', () => {
    const sprite = placedAt50();
    sprite.setTransform(Sprite.TRANS_MIRROR);
    sprite.setImage(Image.createImage(30, 20), 30, 20);
    expect(boundsOf(sprite)).toEqual([23, 47, 30, 20]);
  });

  it('is copied with the rest of a sprite', () => {
    const sprite = placedAt50();
    sprite.setTransform(Sprite.TRANS_ROT90);
    sprite.setVisible(false);
    const copy = new Sprite(sprite);
    expect([...boundsOf(copy), copy.getRefPixelX(), copy.isVisible()]).toEqual([
      34,
      48,
      20,
      10,
      50,
      false,
    ]);
  });
});

describe('Sprite.collidesWith', () => {
  const dot = imageOfArt('#');

  it('finds at pixel level exactly the pixels that are painted', () => {
    const place = fc.integer({ min: 0, max: 4 });
    const property = fc.property(fc.nat(7), place, place, (transform, x, y) => {
      const sprite = new Sprite(imageOfArt('   ## /     #'), 3, 2);
      sprite.setFrame(1);
      sprite.setTransform(transform);
      sprite.setPosition(1, 1);
      return (
        sprite.collidesWith(dot, x, y, true) === (painted(sprite, 5, 5).split('/')[y][x] === '#')
      );
    });
    fc.assert(property, { seed: 5, numRuns: 400 });
  });

  it('turns the collision rectangle with the sprite', () => {
    const sprite = new Sprite(imageOfArt('AB#/###'));
    sprite.defineCollisionRectangle(0, 0, 2, 1);
    for (let transform = 0; transform < 8; transform++) {
      sprite.setTransform(transform);
      sprite.setPosition(0, 0);
      const cells = Array.from(painted(sprite, 3, 3).replaceAll('/', ''));
      const hits = cells.filter((_, at) =>
        sprite.collidesWith(dot, at % 3, Math.floor(at / 3), false),
      );
      expect(hits.sort((a, b) => a.localeCompare(b))).toEqual(['A', 'B']);
    }
  });

  it('takes what a larger rectangle adds for transparent', () => {
    const sprite = new Sprite(dot);
    sprite.defineCollisionRectangle(-2, -2, 5, 5);
    expect([false, true].map((level) => sprite.collidesWith(dot, 2, 2, level))).toEqual([
      true,
      false,
    ]);
  });

  it('needs both sprites to be visible', () => {
    const [a, b] = [new Sprite(dot), new Sprite(dot)];
    expect(a.collidesWith(b, true)).toBe(true);
    b.setVisible(false);
    expect([a.collidesWith(b, false), b.collidesWith(a, false)]).toEqual([false, false]);
  });
});
