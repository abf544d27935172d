import { currentDevice } from '../../../device/current-device.ts';
import type { QueuedCall } from '../../../device/event-queue.ts';
import type { KeyName } from '../../../device/keys.ts';
import { once } from '../../../vm/runtime/replay.ts';
import type { Point } from '../geometry.ts';
import type { InputTarget, Phase, Side } from './input-target.ts';
import { currentStage } from './stage.ts';

const REPEAT_DELAY_MS = 450;
const REPEAT_INTERVAL_MS = 80;
const SOFT_KEY_SIDES: Partial<Record<KeyName, Side>> = { SOFT1: 'left', SOFT2: 'right' };

/**
 * Queues keys and touches, and hands each to what is on the screen when its turn comes. A repeat,
 * drag or release goes only to the target that had the press.
 */
export class InputRouter {
  readonly heldKeys = new Set<KeyName>();
  private repeat: QueuedCall | undefined = undefined;
  private pointer: Point | undefined = undefined;
  private lastDrag: QueuedCall | undefined = undefined;
  private readonly receivers = new Map<KeyName | 'pointer', InputTarget | undefined>();
  private touchedKey: KeyName | undefined = undefined;

  get isPointerDown(): boolean {
    return this.pointer !== undefined;
  }

  keyDown(key: KeyName): void {
    if (this.heldKeys.has(key)) return;
    this.heldKeys.add(key);
    // Not queued, since a game may poll its keys while the queue is held up.
    currentStage().shown?.latchKey?.(key, true);
    currentDevice().events.post(this as InputRouter, 'deliverKey', 'down', key);
    this.scheduleRepeat(key, REPEAT_DELAY_MS);
  }

  keyUp(key: KeyName): void {
    if (!this.heldKeys.delete(key)) return;
    const { events } = currentDevice();
    currentStage().shown?.latchKey?.(key, false);
    if (this.repeat?.args[0] === key) events.cancel(this.repeat);
    events.post(this as InputRouter, 'deliverKey', 'up', key);
  }

  pointerDown(point: Point): void {
    if (this.pointer !== undefined) this.pointerUp(this.pointer);
    this.pointer = point;
    currentDevice().events.post(this as InputRouter, 'deliverPointer', 'down', point);
  }

  pointerMove(point: Point): void {
    if (this.pointer === undefined) return;
    if (this.pointer.x === point.x && this.pointer.y === point.y) return;
    const { events } = currentDevice();
    this.pointer = point;
    // An app that is busy gets only the newest position.
    if (events.busy && events.calls.at(-1) === this.lastDrag) events.cancel(this.lastDrag);
    this.lastDrag = events.post(this as InputRouter, 'deliverPointer', 'held', point);
  }

  pointerUp(point: Point): void {
    if (this.pointer === undefined) return;
    this.pointer = undefined;
    currentDevice().events.post(this as InputRouter, 'deliverPointer', 'up', point);
  }

  releaseAll(): void {
    for (const key of this.heldKeys) this.keyUp(key);
    if (this.pointer !== undefined) this.pointerUp(this.pointer);
  }

  repeatKey(key: KeyName): void {
    if (!once(() => this.heldKeys.has(key))) return;
    const call = once(() => this.repeat);
    this.deliverKey('held', key);
    if (this.heldKeys.has(key) && this.repeat === call) {
      this.scheduleRepeat(key, REPEAT_INTERVAL_MS);
    }
  }

  deliverKey(phase: Phase, key: KeyName): void {
    const target = this.receiverOf(phase, key);
    const side = SOFT_KEY_SIDES[key];
    if (phase === 'down' && side && once(() => target?.pressSoftKey(side))) {
      this.receivers.delete(key);
    } else {
      target?.key(phase, key);
    }
  }

  deliverPointer(phase: Phase, point: Point): void {
    const target = this.receiverOf(phase, 'pointer');
    const key = once(() => {
      if (phase === 'down') this.touchedKey = target?.keyAt(point);
      return this.touchedKey;
    });
    if (key === undefined) {
      target?.pointer(phase, point);
    } else if (phase === 'up' && once(() => target?.keyAt(point)) === key) {
      this.deliverKey('down', key);
      this.deliverKey('up', key);
    }
  }

  deliverWheel(distance: number): void {
    currentStage().inputTarget()?.wheel?.(distance);
  }

  deliverCharacter(character: string): void {
    currentStage().paintLock.waitForPaint();
    once(() => currentStage().inputTarget())?.type?.(character);
  }

  deliverEdit(text: string, caret: number): void {
    currentStage().inputTarget()?.edit?.(text, caret);
  }

  private receiverOf(phase: Phase, source: KeyName | 'pointer'): InputTarget | undefined {
    const stage = currentStage();
    stage.paintLock.waitForPaint();
    return once(() => {
      const target = stage.inputTarget();
      if (phase === 'down') this.receivers.set(source, target);
      const receiver = this.receivers.get(source);
      if (phase === 'up') this.receivers.delete(source);
      return receiver === target ? target : undefined;
    });
  }

  private scheduleRepeat(key: KeyName, delay: number): void {
    const { events, clock } = currentDevice();
    events.cancel(this.repeat);
    this.repeat = events.postAt(clock.now() + delay, this as InputRouter, 'repeatKey', key);
  }
}
