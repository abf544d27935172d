import { PhoneInput } from '../api/lcdui/input.ts';
import { destroyMidlet } from '../api/midlet/lifecycle.ts';
import { turnPhone } from '../api/sensor/orientation/turning.ts';
import type { Resumption } from '../api/state/resume.ts';
import { Device, type DeviceOptions } from '../device/device.ts';
import type { Host } from '../device/host.ts';
import type { DetectedDevice } from '../device/profiles/index.ts';
import type { Surface } from '../raster/surface.ts';
import type { App } from './app.ts';
import { loadAsset } from './assets.ts';
import { midletIndexOf, requireScreenSize, type PhoneChoice } from './phone-choice.ts';
import { openPorts, type PortOptions, type Ports } from './ports.ts';
import { ScreenView } from './screen/screen-view.ts';
import { browserTime } from './time.ts';

/** About 60 frames a second. */
const DEFAULT_FRAME_INTERVAL_MS = 16;
/** The app time that `destroyApp` gets, in which many games save. */
const FAREWELL_MS = 500;

export interface SessionOptions
  extends
    PhoneChoice,
    PortOptions,
    Partial<Pick<DeviceOptions, 'date' | 'seed' | 'frameInterval'>> {
  /** Called for each frame that the app draws. */
  readonly onFrame?: (screen: Surface) => void;
  /** Goes on from a save state, on the phone that it was made on, instead of starting the app. */
  readonly resume?: Resumption;
}

/** The sessions that are still writing their saves, which a new one must wait for. */
const closing = new Set<Promise<void>>();

/** One run of one app in a page. It starts paused. */
export class Session {
  readonly app: App;
  readonly device: Device;
  readonly input: PhoneInput;
  readonly ports: Ports;
  readonly view = new ScreenView();
  private closed: Promise<void> | undefined;

  /** Rejects with a `RefusalError` if the app or the options cannot be used. */
  static async open(app: App, options: SessionOptions): Promise<Session> {
    const midletIndex = midletIndexOf(app.suite, options.midlet);
    const { resume } = options;
    const phone = choosePhone(app, resume === undefined ? options : phoneOf(resume));
    await Promise.allSettled(closing);

    const session = new Session(app, phone, await openPorts(app, options), options);
    try {
      await session.ports.line.serve(session.device, options.relay);
      session.device.enter();
      if (resume === undefined) await app.launch(session.device, midletIndex);
      else await (await import('../api/state/resume.ts')).resumeState(session.device, resume);
    } catch (error) {
      await session.dispose();
      throw error;
    }
    return session;
  }

  private constructor(app: App, phone: DetectedDevice, ports: Ports, options: SessionOptions) {
    const clock = options.clock ?? 'real';
    const localOffset = clock === 'real' ? -new Date().getTimezoneOffset() : 0;
    const saved = options.resume?.state.header;
    const services: Omit<Host, keyof Ports['host']> = {
      time: browserTime,
      observer: options.observer,
      loadAsset,
      present: (screen) => {
        this.view.present(screen);
        options.onFrame?.(screen);
      },
    };
    this.app = app;
    this.ports = ports;
    this.device = new Device({
      ...phone,
      // Assigned rather than spread, which would create the ports that wait for their first use.
      host: Object.assign(ports.host, services),
      suite: app.suite,
      clock,
      date: options.date ?? Date.now(),
      seed: saved ? saved.seed : options.seed,
      timeZoneOffset: saved?.timeZoneOffset ?? localOffset,
      frameInterval: options.frameInterval ?? DEFAULT_FRAME_INTERVAL_MS,
    });
    this.input = new PhoneInput(this.device);
    ports.connect(this.input);
    Object.assign(this.view.element.style, { position: 'absolute', inset: '0' });
    options.container.prepend(this.view.element);
    this.view.present(this.device.screen);
  }

  /** Runs on the wall clock until `pause`. */
  play(): void {
    this.device.loop.play();
    this.ports.audio.setPaused(false);
  }

  /** Freezes the phone. The app is not told, since many games mishandle `pauseApp`. */
  pause(): void {
    this.device.loop.pause();
    this.ports.audio.setPaused(true);
  }

  /** App time per unit of wall time, which the sound follows. */
  setSpeed(speed: number): void {
    this.device.loop.setSpeed(speed);
    this.ports.audio.setSpeed(speed);
  }

  /** Turns the phone by a quarter. Unless the app declares its orientation, its screen turns too. */
  rotate(): void {
    turnPhone(this.device);
  }

  /** Asks the app to end, as a phone's red key does, and then frees everything. */
  close(): Promise<void> {
    return this.end(async () => {
      if (this.device.exited) return;
      this.device.enter();
      destroyMidlet();
      this.device.loop.setSpeed(1);
      await this.device.loop.runFor(FAREWELL_MS);
    });
  }

  /** Stops the app where it is and frees everything. Resolves once its saves are written. */
  dispose(): Promise<void> {
    return this.end(async () => {});
  }

  private end(farewell: () => Promise<void>): Promise<void> {
    if (this.closed !== undefined) return this.closed;
    this.view.element.remove();
    this.ports.audio.setPaused(true);
    const closed = farewell()
      .finally(() => {
        this.device.dispose();
        this.view.dispose();
        return this.ports.close();
      })
      .finally(() => closing.delete(closed));
    closing.add(closed);
    this.closed = closed;
    return closed;
  }
}

function choosePhone(app: App, { profile, screen }: PhoneChoice): DetectedDevice {
  const detected = app.detectDevice(profile);
  return screen === undefined ? detected : { ...detected, screen: requireScreenSize(screen) };
}

function phoneOf({ state: { header } }: Resumption): PhoneChoice {
  return { profile: header.profile, screen: `${header.screen.width}x${header.screen.height}` };
}
