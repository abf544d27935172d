import { currentDevice } from '../../../device/current-device.ts';
import type { QueuedCall } from '../../../device/event-queue.ts';
import type { Canvas } from '../../lcdui/canvas.ts';
import type { Point } from '../../lcdui/geometry.ts';
import type { Phase } from '../../lcdui/stage/input-target.ts';
import { GestureEvent } from './event.ts';
import { type GestureInteractiveZone, GESTURES } from './zone.ts';

export interface GestureListener {
  gestureAction(container: Canvas, zone: GestureInteractiveZone, event: GestureEvent): void;
}

/** A finger that stays within so many pixels has not moved. */
const SLOP = 8;
const DOUBLE_TAP_MS = 300;
/** A drag that ends faster than this, in pixels a second, is a flick. */
const FLICK_SPEED = 300;
/** The speed is that of the last stretch of about this length. */
const SPEED_WINDOW_MS = 100;
const STILL: Point = { x: 0, y: 0 };

interface Sample extends Point {
  readonly time: number;
}

/** Turns the touches on one canvas into gestures. */
export class Recogniser {
  listener: GestureListener | null = null;
  readonly zones = new Set<GestureInteractiveZone>();
  private readonly canvas: Canvas;
  private state: 'pressed' | 'held' | 'dragged' = 'pressed';
  private start = STILL;
  private reported = STILL;
  private samples: Sample[] = [];
  private lastTapTime = -Infinity;
  private longPress: QueuedCall | undefined = undefined;

  constructor(canvas: Canvas) {
    this.canvas = canvas;
  }

  touched(phase: Phase, point: Point): void {
    const time = currentDevice().clock.now();
    const recent = this.samples.filter((sample) => time - sample.time <= SPEED_WINDOW_MS);
    this.samples = [...(phase === 'down' ? [] : recent), { ...point, time }];
    if (phase === 'down') this.press(point);
    else if (phase === 'held') this.move(point);
    else this.release(point, time);
  }

  hold(): void {
    if (!this.canvas.isShown()) return;
    if (this.state === 'pressed') this.emit(GESTURES.GESTURE_LONG_PRESS);
    this.emit(GESTURES.GESTURE_LONG_PRESS_REPEATED);
    this.state = 'held';
    this.awaitLongPress();
  }

  private press(point: Point): void {
    this.state = 'pressed';
    this.start = this.reported = point;
    this.emit(GESTURES.GESTURE_RECOGNITION_START);
    this.awaitLongPress();
  }

  private move(point: Point): void {
    const distance = difference(point, this.reported);
    if (this.state !== 'dragged' && Math.hypot(distance.x, distance.y) <= SLOP) return;
    currentDevice().events.cancel(this.longPress);
    this.state = 'dragged';
    this.reported = point;
    this.emit(GESTURES.GESTURE_DRAG, distance);
  }

  private release(point: Point, time: number): void {
    currentDevice().events.cancel(this.longPress);
    if (this.state === 'dragged') {
      const speed = this.speed();
      if (Math.hypot(speed.x, speed.y) > FLICK_SPEED) this.emit(GESTURES.GESTURE_FLICK, speed);
      else this.emit(GESTURES.GESTURE_DROP, difference(point, this.reported));
    } else if (this.state === 'pressed') {
      const isSecond = time - this.lastTapTime <= DOUBLE_TAP_MS;
      this.lastTapTime = isSecond ? -Infinity : time;
      const isDouble = isSecond && this.zonesFor(GESTURES.GESTURE_DOUBLE_TAP).length > 0;
      this.emit(isDouble ? GESTURES.GESTURE_DOUBLE_TAP : GESTURES.GESTURE_TAP);
    }
    this.emit(GESTURES.GESTURE_RECOGNITION_END);
  }

  private speed(): Point {
    const [first, last] = [this.samples[0]!, this.samples.at(-1)!];
    const seconds = Math.max(1, last.time - first.time) / 1000;
    const { x, y } = difference(last, first);
    return { x: Math.round(x / seconds), y: Math.round(y / seconds) };
  }

  private awaitLongPress(): void {
    const { events, clock } = currentDevice();
    events.cancel(this.longPress);
    const [zone] = this.zonesFor(
      GESTURES.GESTURE_LONG_PRESS | GESTURES.GESTURE_LONG_PRESS_REPEATED,
    );
    if (zone === undefined) return;
    const time = clock.now() + zone.getLongPressTimeInterval();
    this.longPress = events.postAt(time, this as Recogniser, 'hold');
  }

  private zonesFor(gesture: number): GestureInteractiveZone[] {
    return [...this.zones].filter((zone) => zone.wants(gesture, this.start));
  }

  private emit(gesture: number, motion = STILL): void {
    if (this.listener === null) return;
    const event = new GestureEvent(gesture, this.start, motion);
    for (const zone of this.zonesFor(gesture)) {
      currentDevice().events.post(this.listener, 'gestureAction', this.canvas, zone, event);
    }
  }
}

function difference(to: Point, from: Point): Point {
  return { x: to.x - from.x, y: to.y - from.y };
}
