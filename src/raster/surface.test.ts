import { describe, expect, it } from 'vitest';
import { Surface, type Underlay } from './surface.ts';

const RED = 0xffff0000;
const BLUE = 0xff0000ff;

function underlayOf(color: number) {
  const underlay = {
    holders: 0,
    read: () => new Uint32Array(3).fill(color),
    readDepth: () => undefined,
    patch: (source: Underlay) => source,
    retain: () => underlay.holders++,
    release: () => underlay.holders--,
  };
  return underlay;
}

describe('Surface', () => {
  it('blends what is drawn after 3D over it when it is read', () => {
    const surface = new Surface(3, 1);
    surface.pixels.fill(BLUE);
    surface.moveToUnderlay(underlayOf(RED));
    surface.pixels.set([BLUE, 0x330000ff]);

    expect([...surface.snapshot()]).toEqual([BLUE, 0xffcc0033, RED]);
    expect(surface.underlay).toBeDefined();
    expect([...surface.readPixels()]).toEqual([BLUE, 0xffcc0033, RED]);
    expect(surface.underlay).toBeUndefined();
  });

  it('shares an underlay with a copy, until each lets go of it', () => {
    const [source, copy] = [new Surface(3, 1), new Surface(3, 1)];
    const whole = { x: 0, y: 0, width: 3, height: 1 };
    const underlay = underlayOf(RED);
    copy.pixels.fill(BLUE);
    source.moveToUnderlay(underlay);
    copy.copyFrom(source, whole);
    expect([underlay.holders, ...copy.snapshot()]).toEqual([2, RED, RED, RED]);

    source.readPixels();
    copy.copyFrom(source, whole);
    expect(underlay.holders).toBe(0);
  });

  it('reads 3D back to copy it to a surface of another size', () => {
    const [source, copy] = [new Surface(3, 1), new Surface(2, 2)];
    source.moveToUnderlay(underlayOf(RED));
    copy.copyFrom(source, { x: 1, y: 0, width: 1, height: 1 });
    expect([...copy.pixels]).toEqual([0, RED, 0, 0]);
  });
});
