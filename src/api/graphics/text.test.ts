import { beforeEach, describe, expect, it, vi } from 'vitest';
import { DEFAULT_PROFILE } from '../../device/profiles/index.ts';
import { builtInGlyphs, SIZES } from '../../raster/text/typeface.ts';
import { artOf, drawn } from '../../testing/pixel-art.ts';
import { createTestPhone } from '../../testing/test-phone.ts';
import { TestUser } from '../../testing/test-user.ts';
import {
  ArrayIndexOutOfBoundsException,
  IllegalArgumentException,
  NullPointerException,
} from '../../vm/runtime/exceptions.ts';
import { StringIndexOutOfBoundsException } from '../lang/exceptions.ts';
import { Canvas } from '../lcdui/index.ts';
import { GlyphWatch } from './extra-glyphs.ts';
import { Font, Graphics, Image } from './index.ts';

const { TOP, LEFT, RIGHT, BOTTOM, HCENTER, VCENTER, BASELINE } = Graphics;
const ALL_SIZES = [Font.SIZE_SMALL, Font.SIZE_MEDIUM, Font.SIZE_LARGE];

function written(text, { x = 2, y = 2, anchor = 0, font = null } = {}) {
  return drawn(90, 30, (g) => {
    g.setFont(font);
    g.drawString(text, x, y, anchor);
  });
}
const textArt = (...args) => artOf(written(...args));

let phone;
beforeEach(() => {
  phone = createTestPhone();
});

describe('Font', () => {
  const heightsOn = (width, height, fontScale = 1) => {
    createTestPhone({ screen: { width, height }, profile: { ...DEFAULT_PROFILE, fontScale } });
    return ALL_SIZES.map((size) => Font.getFont(0, 0, size).getHeight());
  };

  it('fits at least seven lines of medium text on any screen, and at most forty', () => {
    for (const [width, height] of [
      [96, 65],
      [128, 128],
      [176, 208],
      [240, 320],
      [320, 240],
      [360, 640],
      [480, 800],
    ]) {
      const [small, medium, large] = heightsOn(width, height);
      expect(height / medium).toBeGreaterThanOrEqual(7);
      expect(height / medium).toBeLessThanOrEqual(40);
      expect(small <= medium && medium < large).toBe(true);
    }
  });

  it("grows with the profile's scale", () => {
    expect(heightsOn(240, 320, 1.3)[1]).toBeGreaterThan(heightsOn(240, 320)[1]);
  });

  it('reports what was asked for, and gives the same object again', () => {
    const font = Font.getFont(
      Font.FACE_MONOSPACE,
      Font.STYLE_BOLD | Font.STYLE_UNDERLINED,
      Font.SIZE_LARGE,
    );
    expect([font.getFace(), font.getStyle(), font.getSize()]).toEqual([32, 5, 16]);
    expect([font.isPlain(), font.isBold(), font.isItalic(), font.isUnderlined()]).toEqual([
      false,
      true,
      false,
      true,
    ]);
    expect(Font.getFont(32, 5, 16)).toBe(font);
  });

  it.each([[1, 0, 0], [96, 0, 0], [0, 8, 0], [0, 0, 24], [2]])('refuses getFont(%s)', (...args) => {
    expect(() => Font.getFont(...args)).toThrow(IllegalArgumentException);
  });

  it('gives every letter one width in monospace only', () => {
    const widths = (face) =>
      new Set(['i', 'W', 'Ж', 'λ'].map((letter) => Font.getFont(face, 1, 0).stringWidth(letter)));
    expect(widths(Font.FACE_MONOSPACE).size).toBe(1);
    expect(widths(Font.FACE_PROPORTIONAL).size).toBeGreaterThan(1);
  });

  it('measures a string as the sum of its characters', () => {
    const font = Font.getDefaultFont();
    const sum = font.charWidth(0x62) + font.charWidth(0x4e2d);
    expect(font.substringWidth('ab中c', 1, 2)).toBe(sum);
    expect(font.charsWidth(Uint16Array.of(0x61, 0x62, 0x4e2d), 1, 2)).toBe(sum);
  });

  it('refuses null and a range outside the text', () => {
    const font = Font.getDefaultFont();
    expect(() => font.stringWidth(null)).toThrow(NullPointerException);
    expect(() => font.substringWidth('ab', 1, 2)).toThrow(StringIndexOutOfBoundsException);
    expect(() => font.charsWidth(new Uint16Array(2), -1, 1)).toThrow(
      ArrayIndexOutOfBoundsException,
    );
  });

  it('has Latin, Greek and Cyrillic built in, in every size and face', () => {
    for (const size of SIZES.keys()) {
      for (const monospace of [false, true]) {
        const glyphs = builtInGlyphs({ size, monospace });
        const blank = Array.from('Az~éßÑőłšğΩλώЖяёіїґ€№…').filter(
          (c) => !glyphs.get(c.charCodeAt(0))?.rows.some(Boolean),
        );
        expect(blank).toEqual([]);
      }
    }
  });
});

describe('drawString', () => {
  it('gives the same picture from every anchor, and takes a lone HCENTER for TOP', () => {
    const font = Font.getDefaultFont();
    const width = font.stringWidth('Hey');
    const expected = textArt('Hey', { anchor: TOP | LEFT });
    expect(expected).toContain('#');
    expect(textArt('Hey', { anchor: 0 })).toBe(expected);
    expect(textArt('Hey', { x: 2 + (width >> 1), anchor: HCENTER })).toBe(expected);
    expect(textArt('Hey', { x: 2 + width, y: 2 + font.getHeight(), anchor: BOTTOM | RIGHT })).toBe(
      expected,
    );
    expect(textArt('Hey', { y: 2 + font.getBaselinePosition(), anchor: BASELINE | LEFT })).toBe(
      expected,
    );
  });

  it('refuses VCENTER', () => {
    expect(() => written('a', { anchor: VCENTER | LEFT })).toThrow(IllegalArgumentException);
  });

  it('stands a capital on the baseline', () => {
    const rows = textArt('H', { y: 20, anchor: BASELINE | LEFT }).split('/');
    expect(rows.findLastIndex((row) => row.includes('#'))).toBe(19);
  });

  it('draws each style differently, and underlines the whole width', () => {
    const pictures = [0, 1, 2, 4].map((style) =>
      textArt('Hi o', { font: Font.getFont(0, style, 0) }),
    );
    expect(new Set(pictures).size).toBe(4);
    expect(pictures[3]).toContain(`.${'#'.repeat(Font.getDefaultFont().stringWidth('Hi o'))}.`);
  });

  it('uses the default font after setFont(null)', () => {
    const g = Image.createImage(1, 1).getGraphics();
    g.setFont(Font.getFont(0, 1, 16));
    g.setFont(null);
    expect(g.getFont()).toBe(Font.getDefaultFont());
  });

  it('gives control characters no room', () => {
    expect(textArt('a\r\nb')).toBe(textArt('ab'));
  });
});

describe('Chinese, Japanese and Korean text', () => {
  const settle = () => phone.device.loop.runFor(1);
  const inkedRows = (art) =>
    art
      .split('/')
      .map((row) => row.split('#').length - 1)
      .filter(Boolean);

  it.each([Font.FACE_SYSTEM, Font.FACE_MONOSPACE])('has real glyphs in face %i', async (face) => {
    const font = Font.getFont(face, 0, 0);
    const images = Array.from('一三あ한戏', (character) => written(character, { font }));
    await settle();

    const [one, three] = images.map(artOf).map(inkedRows);
    expect(one.filter((length) => length > 8)).toHaveLength(1);
    expect(three.filter((length) => length > 8)).toHaveLength(3);
    expect(new Set(images.map(artOf)).size).toBe(5);
  });

  it('is drawn, and the screen told, before any time passes', async () => {
    const { device } = phone;
    const times = [];
    device.state(GlyphWatch).listener = { glyphsArrived: () => times.push(device.clock.now()) };
    const early = written('中文');
    await settle();
    expect(times).toEqual([0]);
    expect(artOf(early)).toBe(textArt('中文'));
  });

  it("shows on a TypeScript app's canvas that paints only once", async () => {
    const user = new TestUser({ screen: { width: 90, height: 30 } });
    class Greeting extends Canvas {
      paint(graphics) {
        graphics.drawString('中文', 2, 2, 0);
      }
    }
    await user.show(new Greeting());
    const shown = artOf(Image.fromSurface(user.device.screen, false));
    expect(shown).toContain('#');
    expect(shown).toBe(textArt('中文'));
  });

  it('has the same widths before and after it has loaded', async () => {
    const before = Font.getDefaultFont().stringWidth('中한→');
    written('中한→');
    await settle();
    expect(Font.getDefaultFont().stringWidth('中한→')).toBe(before);
  });

  it('is not fetched for other text, and shows as boxes with a notice if it cannot be', async () => {
    const loadAsset = vi.fn(() => Promise.reject(new Error('offline')));
    phone = createTestPhone({ host: { loadAsset } });
    written('Привет, κόσμε…');
    await settle();
    expect(loadAsset).not.toHaveBeenCalled();

    const image = written('中');
    await settle();
    expect(artOf(image)).toContain('#.............#');
    expect(phone.heard.notices).toEqual([expect.stringContaining('fonts/han-16.bin')]);
  });
});
