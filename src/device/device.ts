import { Surface } from '../raster/surface.ts';
import type { Suite } from '../suite/suite.ts';
import { Clock, type ClockMode } from './clock.ts';
import { Console } from './console.ts';
import { forgetDevice, setCurrentDevice } from './current-device.ts';
import { EventQueue } from './event-queue.ts';
import type { Host } from './host.ts';
import type { Profile, ScreenSize } from './profile.ts';
import { RunLoop } from './run-loop.ts';

export interface DeviceOptions {
  readonly host: Host;
  readonly suite: Suite;
  readonly profile: Profile;
  readonly screen: ScreenSize;
  readonly clock: ClockMode;
  /** The date when the app starts, in milliseconds since 1970. */
  readonly date: number;
  /** Seeds every `Random` made without a seed. If absent, the date does. */
  readonly seed?: number;
  /** The phone's time zone, in minutes ahead of UTC. */
  readonly timeZoneOffset?: number;
  /** The least app time between frames, which tames games that never sleep. 0 for no limit. */
  readonly frameInterval: number;
}

const SCREEN_AT_START = 0xffffffff;
const MAX_MISSING_NAMES = 1000;

/** One phone, running one app. */
export class Device {
  readonly options: DeviceOptions;
  readonly host: Host;
  readonly suite: Suite;
  readonly profile: Profile;
  readonly clock: Clock;
  readonly console: Console;
  readonly loop: RunLoop;
  /** The queue of the user interface: keys, paints and commands. */
  events = new EventQueue();
  /** What the phone shows. A change of size replaces it. */
  screen: Surface;
  frameInterval: number;
  /** How many times the screen was painted or flushed. */
  frames = 0;
  /** The queues that have calls waiting or under way. */
  readonly queues = new Set<EventQueue>();
  /** What each API keeps for this phone. With the queues, these are the roots of a save state. */
  readonly states = new Map<Function, object>();
  readonly missing = new Set<string>();
  exited = false;
  private readonly disposers = new Set<() => void>();

  constructor(options: DeviceOptions) {
    this.options = options;
    this.host = options.host;
    this.suite = options.suite;
    this.profile = options.profile;
    this.frameInterval = options.frameInterval;
    this.clock = new Clock(options.date);
    this.console = new Console(options.host.observer, this.clock);
    this.screen = new Surface(options.screen.width, options.screen.height);
    this.screen.pixels.fill(SCREEN_AT_START);
    this.loop = new RunLoop(this);
  }

  /** Makes this the current device. Code that the host calls does so before it uses the API. */
  enter(): void {
    setCurrentDevice(this);
  }

  /** This phone's one object of a class, made on first use: the API's form of a static field. */
  state<T extends object>(type: new () => T): T {
    let state = this.states.get(type);
    if (state === undefined) {
      state = new type();
      this.states.set(type, state);
    }
    return state as T;
  }

  activate(queue: EventQueue): void {
    this.queues.add(queue);
    this.loop.wake();
  }

  /** Counts a frame and shows it. */
  present(): void {
    this.frames += 1;
    this.host.present(this.screen);
  }

  /** Records a class or member that the app reached and the runtime lacks. */
  reportMissing(name: string): void {
    if (this.missing.has(name) || this.missing.size >= MAX_MISSING_NAMES) return;
    this.missing.add(name);
    this.host.observer.missing(name);
  }

  /** Runs `disposer` when the app ends. Returns a function that takes it back. */
  onDispose(disposer: () => void): () => void {
    this.disposers.add(disposer);
    return () => this.disposers.delete(disposer);
  }

  /** The app has ended by its own wish. */
  exit(): void {
    if (this.exited) return;
    this.exited = true;
    this.loop.stop();
    this.host.observer.exited();
  }

  /** Stops the app for good and frees what it holds. */
  dispose(): void {
    this.loop.stop();
    this.enter();
    for (const disposer of this.disposers) disposer();
    this.disposers.clear();
    forgetDevice(this);
  }
}
