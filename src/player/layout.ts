import { clamp } from '../common/numbers.ts';
import type { ScreenSize as Size } from '../device/profile.ts';

/** As large as fits; the largest whole multiple that fits; or CSS pixels per phone pixel. */
export type Scale = 'fit' | 'whole' | number;

export interface LayoutRequest {
  readonly screen: Size;
  readonly keypad: boolean;
  readonly scale: Scale;
  readonly pixelRatio: number;
}

/** All lengths are in CSS pixels. */
export interface Layout {
  /** Where the keypad is: under the screen, on both sides of it, or nowhere. */
  readonly shape: 'portrait' | 'landscape' | 'bare';
  readonly screen: Size;
  /** The size of each half of the keypad. */
  readonly wing: Size;
  readonly dock?: 'beside' | 'under';
}

/** The space around and between the phone's parts. */
export const GAP = 12;
/** What a panel of further controls takes from the box, with the gap before it. */
export const DOCK_ROOM = 116 + GAP;
const MIN_WING: Size = { width: 132, height: 184 };
const MAX_WING: Size = { width: 200, height: 264 };
/** A phone stands upright unless lying down makes its screen this much larger. */
const LANDSCAPE_GAIN = 1.15;
/** `fit` gives up this much size for pixels that are all alike. */
const SNAP_LOSS = 0.92;
const SMALLEST_SCALE = 0.1;

function scaleToFit({ screen, scale, pixelRatio }: LayoutRequest, room: Size): number {
  const fit = Math.max(
    SMALLEST_SCALE,
    Math.min(room.width / screen.width, room.height / screen.height),
  );
  if (typeof scale === 'number') return Math.min(scale, fit);
  const whole = Math.floor(fit * pixelRatio + 1e-6) / pixelRatio;
  return whole > 0 && (scale === 'whole' || whole >= fit * SNAP_LOSS) ? whole : fit;
}

function scaled({ width, height }: Size, scale: number): Size {
  return { width: width * scale, height: height * scale };
}

function standUp(request: LayoutRequest, box: Size): Layout {
  const room = { width: box.width - 2 * GAP, height: box.height - 3 * GAP };
  const scale = scaleToFit(request, { ...room, height: room.height - MIN_WING.height });
  const screen = scaled(request.screen, scale);
  const inner = Math.min(room.width, Math.max(screen.width, 2 * MIN_WING.width + 4 * GAP));
  const wing = {
    width: Math.min(MAX_WING.width, (inner - GAP) / 2),
    height: clamp(room.height - screen.height, MIN_WING.height, MAX_WING.height),
  };
  return { shape: 'portrait', screen, wing };
}

function lieDown(request: LayoutRequest, box: Size): Layout {
  const room = { width: box.width - 4 * GAP, height: box.height - 2 * GAP };
  const scale = scaleToFit(request, { ...room, width: room.width - 2 * MIN_WING.width });
  const screen = scaled(request.screen, scale);
  const wing = {
    width: clamp((room.width - screen.width) / 2, MIN_WING.width, MAX_WING.width),
    height: Math.min(room.height, MAX_WING.height),
  };
  return { shape: 'landscape', screen, wing };
}

/** Fits the phone into `box`. The keypad always has room of its own, and never covers the screen. */
export function layOut(request: LayoutRequest, box: Size): Layout {
  if (!request.keypad) {
    const screen = scaled(request.screen, scaleToFit(request, box));
    return { shape: 'bare', screen, wing: { width: 0, height: 0 } };
  }
  const upright = standUp(request, box);
  const lying = lieDown(request, box);
  return lying.screen.width > upright.screen.width * LANDSCAPE_GAIN ? lying : upright;
}

/** As `layOut`, with room for a dock beside or under the phone: wherever it costs the screen less. */
export function layOutWithDock(request: LayoutRequest, box: Size): Layout {
  const beside = layOut(request, { ...box, width: box.width - DOCK_ROOM });
  const under = layOut(request, { ...box, height: box.height - DOCK_ROOM });
  return beside.screen.width >= under.screen.width
    ? { ...beside, dock: 'beside' }
    : { ...under, dock: 'under' };
}

/** The size that the player takes where the page gives it none. */
export function naturalSize({ screen, keypad, scale }: LayoutRequest): Size {
  const { width, height } = scaled(screen, typeof scale === 'number' ? scale : 1);
  if (!keypad) return { width, height };
  return {
    width: Math.max(width, 2 * MIN_WING.width + GAP) + 2 * GAP,
    height: height + MIN_WING.height + 3 * GAP,
  };
}
