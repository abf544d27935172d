import { currentDevice } from '../../device/current-device.ts';
import { EventQueue } from '../../device/event-queue.ts';
import { once, SUSPENDED } from '../../vm/runtime/replay.ts';
import { callApp } from '../lcdui/stage/app-calls.ts';
import { currentStage } from '../lcdui/stage/stage.ts';
import { orientAtStart } from '../sensor/orientation/turning.ts';
import { MIDletStateChangeException } from './exceptions.ts';
import type { MIDlet } from './midlet.ts';

/** How long an interruption keeps the app in the background, in its own time. */
const INTERRUPTION_MS = 2000;
/** For `startApp` to load what `pauseApp` freed before it is painted. It may never return. */
const HEAD_START_MS = 100;

export interface MidletFactory {
  /** A call into the app. */
  create(): MIDlet;
}

/** The states of a MIDlet, and the calls that move it between them. */
export class Lifecycle {
  /** Apart from the queue of keys and paints, since some games never return from `startApp`. */
  private queue = new EventQueue();
  private midlet: MIDlet | undefined = undefined;
  private state: 'paused' | 'active' | 'destroyed' = 'paused';
  private isStarting = false;

  start(factory: MidletFactory): void {
    this.queue.post(this as Lifecycle, 'create', factory);
    this.queue.post(this as Lifecycle, 'activate');
  }

  /** An app that is still in `startApp` only loses the screen. */
  interrupt(): void {
    if (!currentStage().inForeground) return;
    currentStage().setForeground(false);
    // The end is queued, so that a save state that is made meanwhile comes to it too.
    const { clock, events } = currentDevice();
    const end = clock.now() + INTERRUPTION_MS;
    events.postAt(end + HEAD_START_MS, this as Lifecycle, 'returnScreen');
    if (this.isStarting) return;
    this.queue.post(this as Lifecycle, 'deactivate');
    this.queue.postAt(end, this as Lifecycle, 'activate');
  }

  returnScreen(): void {
    currentStage().setForeground(true);
  }

  /** Starts an app that paused itself. */
  wake(): void {
    if (this.state === 'paused' && currentStage().inForeground)
      this.queue.post(this as Lifecycle, 'activate');
  }

  destroy(): void {
    if (this.queue.busy) this.queue = new EventQueue();
    this.queue.post(this as Lifecycle, 'terminate');
  }

  notePaused(): void {
    if (this.state === 'active') this.state = 'paused';
  }

  finish(): void {
    this.state = 'destroyed';
    currentDevice().exit();
  }

  create(factory: MidletFactory): void {
    this.destroyOnFailure(() => {
      this.midlet = factory.create();
    });
  }

  activate(): void {
    const midlet = once(() => this.move('paused', 'active'));
    if (midlet === undefined) return;
    once(() => (this.isStarting = true));
    this.destroyOnFailure(() => {
      const result = midlet['startApp']();
      callApp(() => result);
    });
    this.isStarting = false;
  }

  deactivate(): void {
    const midlet = once(() => this.move('active', 'paused'));
    this.destroyOnFailure(() => midlet?.['pauseApp']());
  }

  terminate(): void {
    const midlet = once(() => (this.state === 'destroyed' ? undefined : this.midlet));
    once(() => (this.state = 'destroyed'));
    try {
      midlet?.['destroyApp'](true);
    } catch (error) {
      // MIDP ignores what `destroyApp` throws.
      if (error === SUSPENDED) throw error;
    }
    this.finish();
  }

  private move(from: Lifecycle['state'], to: Lifecycle['state']): MIDlet | undefined {
    if (this.state !== from || this.midlet === undefined) return undefined;
    this.state = to;
    return this.midlet;
  }

  /** The exception goes on to the executor, which reports it before the app is destroyed. */
  private destroyOnFailure(call: () => void): void {
    try {
      call();
    } catch (error) {
      if (error === SUSPENDED) throw error;
      if (error instanceof MIDletStateChangeException && this.midlet !== undefined) {
        this.notePaused();
        return;
      }
      this.queue.post(this as Lifecycle, 'terminate');
      throw error;
    }
  }
}

export function startMidlet(factory: MidletFactory): void {
  orientAtStart(currentDevice());
  currentDevice().state(Lifecycle).start(factory);
}

/** Sends the app to the background for a moment, as a short call does. */
export function interruptMidlet(): void {
  currentDevice().state(Lifecycle).interrupt();
}

/** Calls `destroyApp(true)`, and then the phone exits. */
export function destroyMidlet(): void {
  currentDevice().state(Lifecycle).destroy();
}
