import { IllegalStateException } from '../../../vm/runtime/exceptions.ts';
import { JavaObject } from '../../../vm/runtime/java-object.ts';
import type { Point } from '../../lcdui/geometry.ts';
import { GESTURES } from './zone.ts';

const { GESTURE_DRAG, GESTURE_DROP, GESTURE_FLICK } = GESTURES;

export class GestureEvent extends JavaObject {
  private readonly type: number;
  private readonly start: Point;
  /** A distance for a drag or a drop, and pixels a second for a flick. */
  private readonly motion: Point;

  constructor(type: number, start: Point, motion: Point) {
    super();
    this.type = type;
    this.start = start;
    this.motion = motion;
  }

  getType(): number {
    return this.type;
  }

  getStartX(): number {
    return this.start.x;
  }

  getStartY(): number {
    return this.start.y;
  }

  getDragDistanceX(): number {
    return this.motionOf(GESTURE_DRAG | GESTURE_DROP).x;
  }

  getDragDistanceY(): number {
    return this.motionOf(GESTURE_DRAG | GESTURE_DROP).y;
  }

  getFlickSpeedX(): number {
    return this.motionOf(GESTURE_FLICK).x;
  }

  getFlickSpeedY(): number {
    return this.motionOf(GESTURE_FLICK).y;
  }

  getFlickSpeed(): number {
    return Math.hypot(this.getFlickSpeedX(), this.getFlickSpeedY());
  }

  getFlickDirection(): number {
    return Math.atan2(this.getFlickSpeedY(), this.getFlickSpeedX());
  }

  /** What each question about a pinch gets, since no event is one. */
  refuse(): never {
    throw new IllegalStateException('This gesture has no such value');
  }

  private motionOf(types: number): Point {
    return (this.type & types) === 0 ? this.refuse() : this.motion;
  }
}
