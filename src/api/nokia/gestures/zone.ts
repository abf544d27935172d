import type { Rectangle } from '../../../raster/surface.ts';
import { JavaObject } from '../../../vm/runtime/java-object.ts';
import { checkArgument } from '../../lcdui/checks.ts';
import { contains, type Point, rectangle } from '../../lcdui/geometry.ts';

export const GESTURES = {
  GESTURE_TAP: 0x1,
  GESTURE_LONG_PRESS: 0x2,
  GESTURE_DRAG: 0x4,
  GESTURE_DROP: 0x8,
  GESTURE_FLICK: 0x10,
  GESTURE_LONG_PRESS_REPEATED: 0x20,
  GESTURE_PINCH: 0x40,
  GESTURE_DOUBLE_TAP: 0x80,
  GESTURE_RECOGNITION_START: 0x4000,
  GESTURE_RECOGNITION_END: 0x8000,
  GESTURE_ALL: 0xc0ff,
} as const;

/** A phone here has one pointer. */
const SUPPORTED = GESTURES.GESTURE_ALL & ~GESTURES.GESTURE_PINCH;
const DEFAULT_LONG_PRESS_MS = 600;

/** An area of a canvas, at first all of it, and the gestures that are wanted there. */
export class GestureInteractiveZone extends JavaObject {
  private gestures = 0;
  private interval = 0;
  private area: Rectangle | undefined = undefined;

  constructor(gestures: number, interval = DEFAULT_LONG_PRESS_MS) {
    super();
    this.setGestures(gestures);
    this.setLongPressTimeInterval(interval);
  }

  static isSupported(gesture: number): boolean {
    return gesture !== 0 && (gesture & ~SUPPORTED) === 0;
  }

  getGestures(): number {
    return this.gestures;
  }

  setGestures(gestures: number): void {
    checkArgument((gestures & GESTURES.GESTURE_ALL) !== 0, 'gestures', gestures);
    this.gestures = gestures & SUPPORTED;
  }

  getLongPressTimeInterval(): number {
    return this.interval;
  }

  setLongPressTimeInterval(interval: number): void {
    checkArgument(interval >= 0, 'interval', interval);
    this.interval = interval || DEFAULT_LONG_PRESS_MS;
  }

  setRectangle(x: number, y: number, width: number, height: number): void {
    checkArgument(width > 0 && height > 0, 'size', `${width}x${height}`);
    this.area = rectangle(x, y, width, height);
  }

  getX(): number {
    return this.area?.x ?? 0;
  }

  getY(): number {
    return this.area?.y ?? 0;
  }

  getWidth(): number {
    return this.area?.width ?? 0;
  }

  getHeight(): number {
    return this.area?.height ?? 0;
  }

  /** @internal */
  wants(gesture: number, start: Point): boolean {
    return (this.gestures & gesture) !== 0 && (!this.area || contains(this.area, start));
  }
}
