import { EventQueue } from '../../device/event-queue.ts';
import { IllegalArgumentException, IllegalStateException } from '../../vm/runtime/exceptions.ts';
import { JavaObject } from '../../vm/runtime/java-object.ts';
import { registers } from '../../vm/runtime/registers.ts';
import { JavaLong } from '../lang/boxes.ts';
import { checkGiven } from './checks.ts';
import type { Control, Controls } from './controls/controls.ts';
import { MediaException } from './exceptions.ts';
import { PlayerListener } from './player-listener.ts';
import { systemTimeBase, type TimeBase } from './time-base.ts';

const CONTROL_PACKAGE = /^(javax\.microedition|com\.siemens\.mp)\.media\.control\./;

/** The life cycle and the events that every player has. Media times are in microseconds. */
export abstract class Player extends JavaObject {
  static readonly CLOSED = 0;
  static readonly UNREALIZED = 100;
  static readonly REALIZED = 200;
  static readonly PREFETCHED = 300;
  static readonly STARTED = 400;
  static readonly TIME_UNKNOWN = -1;

  /** @internal Its listeners' own queue, so one that blocks holds up no other player. */
  readonly events = new EventQueue();
  /** @internal */
  protected readonly controls: Partial<Controls> = {};
  private state: number = Player.UNREALIZED;
  private readonly listeners = new Set<PlayerListener>();

  abstract getContentType(): string;
  abstract getDuration(): number;
  abstract getMediaTime(): number;
  /** Returns the time that was set, which lies within the media. */
  abstract setMediaTime(time: number): number;

  /** @internal */
  protected abstract onStart(): void;
  /** @internal */
  protected abstract onStop(): void;
  /** @internal */
  protected onPrefetch?(): void;
  /** @internal */
  protected onDeallocate?(): void;
  /** @internal */
  protected onClose?(): void;

  getState(): number {
    return this.state;
  }

  realize(): void {
    this.requireOpen();
    this.state = Math.max(this.state, Player.REALIZED);
  }

  prefetch(): void {
    this.realize();
    if (this.state !== Player.REALIZED) return;
    this.state = Player.PREFETCHED;
    this.onPrefetch?.();
  }

  start(): void {
    this.prefetch();
    if (this.state === Player.STARTED) return;
    this.state = Player.STARTED;
    this.onStart();
  }

  stop(): void {
    this.requireOpen();
    if (this.state !== Player.STARTED) return;
    this.onStop();
    this.stopped(PlayerListener.STOPPED);
  }

  deallocate(): void {
    this.stop();
    if (this.state !== Player.PREFETCHED) return;
    this.state = Player.REALIZED;
    this.onDeallocate?.();
  }

  close(): void {
    if (this.state === Player.CLOSED) return;
    this.deallocate();
    this.onClose?.();
    this.state = Player.CLOSED;
    this.emit(PlayerListener.CLOSED, null);
    this.listeners.clear();
  }

  /** -1 loops until the player is stopped. */
  setLoopCount(count: number): void {
    this.requireNotStarted();
    if (count === 0 || count < -1) {
      throw new IllegalArgumentException(`The loop count must be -1 or positive, not ${count}.`);
    }
  }

  getTimeBase(): TimeBase {
    this.requireRealized();
    return systemTimeBase();
  }

  setTimeBase(master: TimeBase | null): void {
    this.requireNotStarted();
    if (this.getTimeBase() !== master && master !== null) {
      throw new MediaException('A player can follow only the system time base.');
    }
  }

  getControl<Name extends keyof Controls>(name: Name): Controls[Name] | null;
  getControl(name: string): Control | null;
  getControl(name: string): Control | null {
    this.requireRealized();
    const key = checkGiven('control type', name).replace(CONTROL_PACKAGE, '');
    return Object.hasOwn(this.controls, key) ? this.controls[key as keyof Controls]! : null;
  }

  getControls(): Control[] {
    this.requireRealized();
    return [...new Set(Object.values(this.controls))];
  }

  addPlayerListener(listener: PlayerListener | null): void {
    this.requireOpen();
    if (listener !== null) this.listeners.add(listener);
  }

  removePlayerListener(listener: PlayerListener | null): void {
    this.requireOpen();
    if (listener !== null) this.listeners.delete(listener);
  }

  /** @internal */
  emit(event: string, data: unknown): void {
    for (const listener of this.listeners) {
      this.events.post(this as Player, 'deliver', listener, event, data);
    }
  }

  /** @internal */
  deliver(listener: PlayerListener, event: string, data: unknown): void {
    const { machine } = registers;
    // The specification has apps compare events with `==`.
    machine?.intern(event);
    const isLong = machine !== undefined && typeof data === 'number';
    listener.playerUpdate(this, event, isLong ? new JavaLong(BigInt(data)) : data);
  }

  /** @internal */
  protected stopped(event: string): void {
    this.state = Player.PREFETCHED;
    this.emit(event, this.getMediaTime());
  }

  /** @internal */
  protected requireOpen(): void {
    if (this.state === Player.CLOSED) throw new IllegalStateException('The player is closed.');
  }

  /** @internal */
  protected requireRealized(): void {
    this.requireOpen();
    if (this.state === Player.UNREALIZED) {
      throw new IllegalStateException('The player is not realized.');
    }
  }

  private requireNotStarted(): void {
    this.requireOpen();
    if (this.state === Player.STARTED) throw new IllegalStateException('The player is started.');
  }
}
