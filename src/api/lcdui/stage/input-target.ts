import type { KeyName } from '../../../device/keys.ts';
import type { Point } from '../geometry.ts';

/** A key or touch begins, goes on (by repeating or dragging), and ends. */
export type Phase = 'down' | 'held' | 'up';

/** The app's callback for each phase. */
export const KEY_CALLBACKS = {
  down: 'keyPressed',
  held: 'keyRepeated',
  up: 'keyReleased',
} as const;
export const POINTER_CALLBACKS = {
  down: 'pointerPressed',
  held: 'pointerDragged',
  up: 'pointerReleased',
} as const;

/** What has the user's attention: a pane, or a menu over it. These methods may be replayed. */
export interface InputTarget {
  key(phase: Phase, key: KeyName): void;
  pointer(phase: Phase, point: Point): void;
  wheel?(distance: number): void;
  type?(character: string): void;
  edit?(text: string, caret: number): void;
  /** Whether the soft key has a meaning here. If not, it comes as an ordinary key. */
  pressSoftKey(side: Side): boolean;
  /** The key whose label is at a point of the screen. */
  keyAt(point: Point): KeyName | undefined;
}

export type Side = 'left' | 'right';
