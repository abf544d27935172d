import { describe, expect, it } from 'vitest';
import { blend } from '../../raster/color.ts';
import { Surface } from '../../raster/surface.ts';
import { artOf, drawn, drawnArt, imageOfArt, pixelsOf } from '../../testing/pixel-art.ts';
import {
  ArrayIndexOutOfBoundsException,
  IllegalArgumentException,
  IllegalStateException,
  NullPointerException,
} from '../../vm/runtime/exceptions.ts';
import { Graphics, Image } from './index.ts';

const { TOP, LEFT, RIGHT, BOTTOM, HCENTER, VCENTER, BASELINE } = Graphics;
const newGraphics = () => Image.createImage(100, 100).getGraphics();
const clipOf = (g) => [g.getClipX(), g.getClipY(), g.getClipWidth(), g.getClipHeight()];

describe('the clip and the origin', () => {
  it('reports the clip relative to the origin, whose moves add up', () => {
    const g = newGraphics();
    g.setClip(10, 10, 20, 20);
    g.translate(5, 5);
    expect(clipOf(g)).toEqual([5, 5, 20, 20]);
    g.translate(5, 5);
    expect([g.getTranslateX(), g.getTranslateY()]).toEqual([10, 10]);
  });

  it('shrinks with clipRect and grows again with setClip', () => {
    const g = newGraphics();
    g.setClip(10, 10, 20, 20);
    g.clipRect(0, 15, 25, 100);
    expect(clipOf(g)).toEqual([10, 15, 15, 15]);
    g.setClip(-5, -5, 0x7fffffff, 50);
    expect(clipOf(g)).toEqual([0, 0, 100, 45]);
  });

  it('draws nothing under a clip of negative size', () => {
    const art = drawnArt(2, 1, (g) => {
      g.setClip(2, 1, -2, -1);
      g.fillRect(0, 0, 2, 1);
      g.drawImage(imageOfArt('AB'), 0, 0, 0);
    });
    expect(art).toBe('..');
  });

  it('cannot leave the area that it is confined to', () => {
    const art = drawnArt(4, 1, (g) => {
      g.confine({ x: 1, y: 0, width: 2, height: 1 });
      g.setClip(-9, -9, 99, 99);
      expect([g.getTranslateX(), ...clipOf(g)]).toEqual([0, 1, 0, 2, 1]);
      g.fillRect(-9, -9, 99, 99);
    });
    expect(art).toBe('.##.');
  });
});

describe('the colour', () => {
  it('ignores the high byte', () => {
    const g = newGraphics();
    g.setColor(0x7f123456);
    expect([
      g.getColor(),
      g.getRedComponent(),
      g.getGreenComponent(),
      g.getBlueComponent(),
    ]).toEqual([0x123456, 0x12, 0x34, 0x56]);
  });

  it('gives back the grey that was set', () => {
    const g = newGraphics();
    g.setGrayScale(77);
    expect([g.getGrayScale(), g.getColor()]).toEqual([77, 0x4d4d4d]);
  });

  it('refuses a component outside 0 to 255, and an unknown stroke', () => {
    expect(() => newGraphics().setColor(0, 256, 0)).toThrow(IllegalArgumentException);
    expect(() => newGraphics().setGrayScale(-1)).toThrow(IllegalArgumentException);
    expect(() => newGraphics().setStrokeStyle(2)).toThrow(IllegalArgumentException);
  });
});

describe('drawImage', () => {
  it('places the image by its anchor', () => {
    const at = (anchor) => drawnArt(4, 4, (g) => g.drawImage(imageOfArt('AB/CD'), 2, 2, anchor));
    expect(at(0)).toBe('..../..../..AB/..CD');
    expect(at(BOTTOM | RIGHT)).toBe('AB../CD../..../....');
    expect(at(HCENTER | VCENTER)).toBe('..../.AB./.CD./....');
  });

  it.each([BASELINE | LEFT, LEFT | RIGHT | TOP, TOP | BOTTOM | LEFT, 128, -1])(
    'refuses anchor %i',
    (anchor) => {
      expect(() => newGraphics().drawImage(imageOfArt('A'), 0, 0, anchor)).toThrow(
        IllegalArgumentException,
      );
    },
  );

  it('skips transparent pixels and blends translucent ones', () => {
    const image = Image.createRGBImage(Int32Array.of(0x00ff0000, 0x80ff0000), 2, 1, true);
    expect(pixelsOf(drawn(2, 1, (g) => g.drawImage(image, 0, 0, 0)))).toEqual([
      0xffffffff, 0xffff7f7f,
    ]);
  });

  it('gives each pixel of a long row what it would get alone, mirrored or not', () => {
    const alphas = [255, 255, 255, 255, 0, 0, 0, 0, 255, 128, 0, 255, 7, 255, 0];
    const rgb = Int32Array.from(alphas, (alpha, index) => (alpha << 24) | index);
    const image = Image.createRGBImage(rgb, rgb.length, 1, true);
    const alone = [...rgb].map((color) => blend(color, 0xffffffff) >>> 0);
    const draw = (transform) =>
      pixelsOf(drawn(15, 1, (g) => g.drawRegion(image, 0, 0, 15, 1, transform, 0, 0, 0)));
    expect([draw(0), draw(2)]).toEqual([alone, alone.toReversed()]);
  });

  it('keeps to the clip when the image is as large as the destination', () => {
    const art = drawnArt(3, 2, (g) => {
      g.setClip(1, 1, 1, 1);
      g.drawImage(imageOfArt('ABC/DEF'), 0, 0, 0);
    });
    expect(art).toBe('.../.E.');
  });

  it('draws a wide image the same as a narrow one', () => {
    const row = 'ABCDEF'.repeat(20);
    expect(drawnArt(100, 2, (g) => g.drawImage(imageOfArt(row), -3, 1, 0))).toBe(
      `${'.'.repeat(100)}/${row.slice(3, 103)}`,
    );
  });

  it('throws NullPointerException for null', () => {
    expect(() => newGraphics().drawImage(null, 0, 0, 0)).toThrow(NullPointerException);
  });
});

describe('drawRegion', () => {
  const TRANSFORMS = [
    ['NONE', 0, 'ABC/DEF'],
    ['ROT90', 5, 'DA/EB/FC'],
    ['ROT180', 3, 'FED/CBA'],
    ['ROT270', 6, 'CF/BE/AD'],
    ['MIRROR', 2, 'CBA/FED'],
    ['MIRROR_ROT90', 7, 'FC/EB/DA'],
    ['MIRROR_ROT180', 1, 'DEF/ABC'],
    ['MIRROR_ROT270', 4, 'AD/BE/CF'],
  ];

  it.each(TRANSFORMS)('applies %s, as createImage does', (_, transform, expected) => {
    const rows = expected.split('/');
    const [width, height] = [rows[0].length, rows.length];
    for (const sheet of [imageOfArt('####/#ABC/#DEF'), imageOfArt(' ###/#ABC/#DEF')]) {
      const draw = (g) =>
        g.drawRegion(
          sheet,
          1,
          1,
          3,
          2,
          transform,
          g.getClipWidth(),
          g.getClipHeight(),
          BOTTOM | RIGHT,
        );
      expect(drawnArt(width, height, draw)).toBe(expected);
      expect(drawnArt(width - 1, height - 1, draw)).toBe(
        rows
          .slice(1)
          .map((row) => row.slice(1))
          .join('/'),
      );
      expect(artOf(Image.createImage(sheet, 1, 1, 3, 2, transform))).toBe(expected);
    }
  });

  it('draws nothing and throws nothing for an empty region', () => {
    expect(drawnArt(1, 1, (g) => g.drawRegion(imageOfArt('A'), 0, 0, 0, 1, 0, 0, 0, 0))).toBe('.');
  });

  it('refuses a region outside the image, an unknown transform and the destination itself', () => {
    const image = Image.createImage(2, 2);
    expect(() => newGraphics().drawRegion(image, 1, 0, 2, 2, 0, 0, 0, 0)).toThrow(
      IllegalArgumentException,
    );
    expect(() => newGraphics().drawRegion(image, 0, 0, 2, 2, 8, 0, 0, 0)).toThrow(
      IllegalArgumentException,
    );
    expect(() => image.getGraphics().drawRegion(image, 0, 0, 1, 1, 0, 0, 0, 0)).toThrow(
      IllegalArgumentException,
    );
  });
});

describe('drawRGB', () => {
  const [A, B, C, D] = [0xff0000, 0x00ff00, 0x0000ff, 0xffff00];

  it('makes pixels opaque unless alpha is processed', () => {
    const draw = (alpha) =>
      pixelsOf(
        drawn(2, 1, (g) => g.drawRGB(Int32Array.of(A, 0x88888888), 0, 2, 0, 0, 2, 1, alpha)),
      );
    expect(draw(false)).toEqual([0xffff0000, 0xff888888]);
    expect(draw(true)[0]).toBe(0xffffffff);
  });

  it('follows the offset and any scan length', () => {
    const rgb = Int32Array.of(0, A, B, 0, C, D);
    const draw = (offset, scan) =>
      drawnArt(2, 2, (g) => g.drawRGB(rgb, offset, scan, 0, 0, 2, 2, false));
    expect([draw(1, 3), draw(4, -3), draw(1, 0)]).toEqual(['AB/CD', 'CD/AB', 'AB/AB']);
  });

  it('refuses to read outside the array', () => {
    expect(() => newGraphics().drawRGB(new Int32Array(4), 1, 2, 0, 0, 2, 2, true)).toThrow(
      ArrayIndexOutOfBoundsException,
    );
    expect(() => newGraphics().drawRGB(new Int32Array(4), 0, -2, 0, 0, 2, 2, true)).toThrow(
      ArrayIndexOutOfBoundsException,
    );
  });
});

describe('copyArea', () => {
  it('reads all of the source before it writes', () => {
    const art = drawnArt(5, 1, (g) => {
      g.drawImage(imageOfArt('ABCD'), 0, 0, 0);
      g.copyArea(0, 0, 4, 1, 1, 0, TOP | LEFT);
    });
    expect(art).toBe('AABCD');
  });

  it.each([
    [1, 1, 'ABC/DAB/#DE'],
    [-1, -1, 'EBC/DEF/#..'],
    [1, -1, 'ADE/DEF/#..'],
    [-1, 1, 'ABC/BEF/E..'],
    [3, 0, 'ABC/DEF/#..'],
  ])('copies what lands inside the image when it goes to (%i, %i)', (x, y, expected) => {
    const art = drawnArt(3, 3, (g) => {
      g.drawImage(imageOfArt('ABC/DEF/#..'), 0, 0, 0);
      g.copyArea(0, 0, 2, 2, x, y, 0);
    });
    expect(art).toBe(expected);
  });

  it('clips the destination but not the source', () => {
    const art = drawnArt(1, 4, (g) => {
      g.drawImage(imageOfArt('A/B/C/D'), 0, 0, 0);
      g.setClip(0, 1, 1, 2);
      g.copyArea(0, 1, 1, 3, 0, 0, 0);
    });
    expect(art).toBe('A/C/D/D');
  });

  it('refuses a source that is outside the image once translated', () => {
    const g = newGraphics();
    g.translate(1, 0);
    expect(() => g.copyArea(0, 0, 100, 1, 0, 0, 0)).toThrow(IllegalArgumentException);
  });

  it('is illegal on the display', () => {
    expect(() => new Graphics(new Surface(2, 2)).copyArea(0, 0, 1, 1, 1, 1, 0)).toThrow(
      IllegalStateException,
    );
  });
});
