import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  DOCK_ROOM,
  GAP,
  layOut,
  layOutWithDock,
  naturalSize,
  type LayoutRequest,
} from './layout.ts';

const QVGA: LayoutRequest = {
  screen: { width: 240, height: 320 },
  keypad: true,
  scale: 'fit',
  pixelRatio: 1,
};
const size = (least: number, most: number) =>
  fc.record({
    width: fc.integer({ min: least, max: most }),
    height: fc.integer({ min: least, max: most }),
  });

describe('layOut', () => {
  it('puts the keypad under the screen on an upright phone, and beside it on a turned one', () => {
    expect(layOut(QVGA, { width: 390, height: 750 }).shape).toBe('portrait');
    expect(layOut(QVGA, { width: 750, height: 390 }).shape).toBe('landscape');
  });

  it('keeps the screen and the keypad apart and inside the box', () => {
    const property = fc.property(size(64, 800), size(400, 2000), (screenSize, box) => {
      const { shape, screen, wing } = layOut({ ...QVGA, screen: screenSize }, box);
      const upright = shape === 'portrait';
      const width = upright
        ? Math.max(screen.width, 2 * wing.width + GAP)
        : screen.width + 2 * (wing.width + GAP);
      const height = upright
        ? screen.height + wing.height + GAP
        : Math.max(screen.height, wing.height);
      expect(width + 2 * GAP).toBeLessThanOrEqual(box.width + 0.01);
      expect(height + 2 * GAP).toBeLessThanOrEqual(box.height + 0.01);
    });
    fc.assert(property, { seed: 1 });
  });

  it('counts a whole scale in the pixels of the display', () => {
    const box = { width: 400, height: 1000 };
    const whole = { ...QVGA, keypad: false, scale: 'whole' } as const;
    expect(layOut(whole, box).screen.width).toBe(240);
    expect(layOut({ ...whole, pixelRatio: 2 }, box).screen.width).toBe(360);
  });

  it('puts a dock where the box has room to spare', () => {
    const { width, height } = naturalSize(QVGA);
    const wide = layOutWithDock(QVGA, { width: width + DOCK_ROOM, height });
    const tall = layOutWithDock(QVGA, { width, height: height + DOCK_ROOM });
    expect(wide).toMatchObject({ dock: 'beside', screen: QVGA.screen });
    expect(tall).toMatchObject({ dock: 'under', screen: QVGA.screen });
  });

  it('gives a fixed scale exactly in a box of the natural size, and less in a smaller one', () => {
    const doubled = { ...QVGA, scale: 2 };
    expect(layOut(doubled, naturalSize(doubled)).screen).toEqual({ width: 480, height: 640 });
    expect(layOut(doubled, { width: 384, height: 2000 }).screen.width).toBe(360);
  });
});
