import { describe, expect, it, vi } from 'vitest';
import { encodePng } from '../../codecs/png-encoder.ts';
import { artOf, drawn, drawnArt, imageOfArt, pixelsOf } from '../../testing/pixel-art.ts';
import { createTestPhone } from '../../testing/test-phone.ts';
import {
  ArrayIndexOutOfBoundsException,
  IllegalArgumentException,
} from '../../vm/runtime/exceptions.ts';
import { Image } from '../graphics/index.ts';
import { DeviceControl, DirectUtils } from './index.ts';

const direct = (graphics) => DirectUtils.getDirectGraphics(graphics);

function directOn(art) {
  const bytes = encodePng(imageOfArt(art).surface);
  return direct(DirectUtils.createImage(bytes, 0, bytes.length).getGraphics());
}

describe('DirectUtils.createImage', () => {
  it('makes a mutable image that keeps its transparency when drawn on and drawn', () => {
    const image = DirectUtils.createImage(3, 1, 0);
    image.getGraphics().fillRect(1, 0, 1, 1);
    expect(artOf(image)).toBe(' # ');
    expect(drawnArt(3, 1, (g) => g.drawImage(image, 0, 0, 0))).toBe('.#.');
  });
});

describe('translucent colours', () => {
  const HALF_RED_ON_WHITE = 0xffff7f7f;

  it.each([
    ['fillTriangle', [0, 0, 9, 0, 0, 9]],
    ['drawTriangle', [0, 0, 9, 0, 0, 9]],
    ['fillPolygon', [[9, 0, 9, 4, 0], 1, [0, 0, 4, 9], 0, 4]],
    ['drawPolygon', [[0, 9, 4, 0], 0, [0, 0, 4, 9], 0, 4]],
  ])("%s blends each pixel once, and leaves the Graphics' colour alone", (method, args) => {
    const image = drawn(10, 10, (g) => {
      g.setColor(0x123456);
      direct(g)[method](...args, 0x80ff0000);
      expect([g.getColor(), direct(g).getAlphaComponent()]).toEqual([0x123456, 255]);
    });
    expect(new Set(pixelsOf(image))).toEqual(new Set([HALF_RED_ON_WHITE, 0xffffffff]));
  });

  it('reach Graphics through setARGBColor, until setColor', () => {
    const image = drawn(2, 1, (g) => {
      direct(g).setARGBColor(0x80ff0000);
      g.fillRect(0, 0, 1, 1);
      g.setColor(0xff0000);
      g.fillRect(1, 0, 1, 1);
    });
    expect(pixelsOf(image)).toEqual([HALF_RED_ON_WHITE, 0xffff0000]);
  });
});

describe('fillPolygon', () => {
  it('fills by the even-odd rule', () => {
    const [xs, ys] = [
      [0, 6, 6, 0, 0, 1, 5, 5, 1, 1],
      [0, 0, 6, 6, 0, 2, 2, 4, 4, 2],
    ];
    const art = drawnArt(7, 7, (g) => direct(g).fillPolygon(xs, 0, ys, 0, 10, 0xff000000));
    expect(art).toBe('#######/#######/#######/##...##/#######/#######/#######');
  });

  it('refuses to read beyond its arrays', () => {
    expect(() => directOn('.').fillPolygon([0, 1], 0, [0, 1], 1, 2, 0)).toThrow(
      ArrayIndexOutOfBoundsException,
    );
  });
});

describe('a manipulation', () => {
  it.each([
    [0, 'AB/CD'],
    [90, 'BD/AC'],
    [180, 'DC/BA'],
    [270, 'CA/DB'],
    [0x2000, 'BA/DC'],
    [0x4000, 'CD/AB'],
    [0x2000 | 90, 'DB/CA'],
    [0x4000 | 90, 'AC/BD'],
    [0x6000 | 270, 'BD/AC'],
  ])('of %i rotates anticlockwise and then flips', (manipulation, expected) => {
    const image = imageOfArt('AB/CD');
    const rgb = Int32Array.from(pixelsOf(image));
    expect(drawnArt(2, 2, (g) => direct(g).drawImage(image, 0, 0, 0, manipulation))).toBe(expected);
    expect(
      drawnArt(2, 2, (g) => direct(g).drawPixels(rgb, true, 0, 2, 0, 0, 2, 2, manipulation, 8888)),
    ).toBe(expected);
  });

  it.each([0, 90, 180, 270, 0x2000, 0x4000, 0x2000 | 90, 0x4000 | 90])(
    'of %i gives the same pixels as an image under any clip',
    (manipulation) => {
      const image = imageOfArt('ABC/DEF');
      const colors = Int32Array.from(pixelsOf(image));
      const shorts = Int16Array.of(0xff00, 0xf0f0, 0xf00f, 0xfff0, 0xff0f, 0xf0ff);
      for (let corner = 0; corner < 16; corner++) {
        const clipped = (draw) =>
          drawnArt(5, 5, (g) => {
            g.setClip(corner % 4, corner >> 2, 2, 2);
            draw(direct(g));
          });
        const drawnFrom = (values, format) =>
          clipped((g) => g.drawPixels(values, true, 0, 3, 1, 1, 3, 2, manipulation, format));
        const expected = clipped((g) => g.drawImage(image, 1, 1, 0, manipulation));
        expect([drawnFrom(colors, 8888), drawnFrom(shorts, 4444)]).toEqual([expected, expected]);
      }
    },
  );

  it('of 45 degrees is refused', () => {
    expect(() => directOn('.').drawImage(imageOfArt('A'), 0, 0, 0, 45)).toThrow(
      IllegalArgumentException,
    );
  });
});

describe('pixel formats', () => {
  it.each([
    [4444, Int16Array.of(0xf0f0, 0xff00), 'BA'],
    [444, Int16Array.of(0x0f00, 0x000f), 'AC'],
    [555, Int16Array.of(0x7c00, 0x03e0), 'AB'],
    [1555, Int16Array.of(0xfc00, 0x801f), 'AC'],
    [565, Int16Array.of(0xf800, 0x07e0), 'AB'],
    [888, Int32Array.of(0xff0000, 0xffff00), 'AD'],
    [8888, Int32Array.of(0xffff0000, 0xff00ffff), 'AF'],
    [332, Int8Array.of(0xe0, 0x03), 'AC'],
    [8, Int8Array.of(0, 255), '#.'],
    [4, Int8Array.of(0x0f), '#.'],
    [2, Int8Array.of(0x30), '#.'],
    [1, Int8Array.of(0x80), '#.'],
    [-1, Int8Array.of(1, 0), '#.'],
  ])('draws and reads back format %i', (format, values, art) => {
    const transparency = values instanceof Int8Array ? null : true;
    expect(
      drawnArt(2, 1, (g) =>
        direct(g).drawPixels(values, transparency, 0, 2, 0, 0, 2, 1, 0, format),
      ),
    ).toBe(art);
    const read = values.map(() => 0);
    directOn(art).getPixelsAndMask(read, null, 0, 2, 0, 0, 2, 1, format);
    expect(read).toEqual(values);
  });

  it('uses alpha only when asked, and a mask when given', () => {
    const draw = (...[values, transparency, format]) =>
      drawnArt(2, 1, (g) =>
        direct(g).drawPixels(values, transparency, 0, 2, 0, 0, 2, 1, 0, format),
      );
    expect(draw(Int16Array.of(0x0f00, 0xff00), true, 4444)).toBe('.A');
    expect(draw(Int16Array.of(0x0f00, 0xff00), false, 4444)).toBe('AA');
    expect(draw(Int8Array.of(0xc0), Int8Array.of(0x40), 1)).toBe('.#');
  });

  it('starts a vertical bitmap at bit 3 for an offset of three scan lines', () => {
    const bits = Int8Array.of(0b00001000, 0b00010000);
    expect(drawnArt(2, 2, (g) => direct(g).drawPixels(bits, null, 6, 2, 0, 0, 2, 2, 0, -1))).toBe(
      '#./.#',
    );
  });

  it("reads a vertical bitmap as in the specification's second example", () => {
    const graphics = Image.createImage(10, 13).getGraphics();
    graphics.fillRect(4, 4, 5, 9);
    const bits = new Int8Array(30);
    direct(graphics).getPixelsAndMask(bits, null, 16, 15, 4, 4, 5, 9, -1);
    expect(bits).toEqual(new Int8Array(30).fill(0xfe, 1, 6).fill(0x03, 16, 21));
  });

  it('reads the mask, and leaves alone what lies beyond the image', () => {
    const [bits, mask] = [Int8Array.of(0x0f), Int8Array.of(0x0f)];
    directOn('#. #').getPixelsAndMask(bits, mask, 0, 8, 0, 0, 8, 1, 1);
    expect([bits[0] & 0xdf, mask[0] & 0xff]).toEqual([0b10011111, 0b11011111]);
  });

  it('does nothing for an empty block, and refuses a bad one', () => {
    const draw = (values, width, format) =>
      drawnArt(1, 1, (g) => direct(g).drawPixels(values, true, 0, 1, 0, 0, width, 1, 0, format));
    expect(draw(new Int16Array(), 0, 4444)).toBe('.');
    expect(() => draw(new Int16Array(1), -1, 4444)).toThrow(IllegalArgumentException);
    expect(() => draw(new Int16Array(1), 1, 8888)).toThrow(IllegalArgumentException);
    expect(() => draw(new Int16Array(1), 2, 4444)).toThrow(ArrayIndexOutOfBoundsException);
  });

  it('calls 565 the native one', () => {
    expect(directOn('.').getNativePixelFormat()).toBe(565);
  });
});

describe('DeviceControl', () => {
  it('drives the backlight and the vibrator', () => {
    const userInterface = { setBacklight: vi.fn(), vibrate: vi.fn() };
    createTestPhone({ host: { userInterface } });
    DeviceControl.setLights(0, 50);
    DeviceControl.startVibra(80, 300);
    DeviceControl.stopVibra();
    expect([userInterface.setBacklight.mock.calls, userInterface.vibrate.mock.calls]).toEqual([
      [[0.5]],
      [[300], [0]],
    ]);
  });

  it('is quiet with nothing to drive, but still checks its arguments', () => {
    createTestPhone();
    expect(() => DeviceControl.flashLights(100)).not.toThrow();
    expect(() => DeviceControl.setLights(0, 101)).toThrow(IllegalArgumentException);
  });
});
