/** The one place where a session gets its ports. Each is fetched only for an app that may use it. */
import type { PhoneInput } from '../api/lcdui/input.ts';
import type { ClockMode } from '../device/clock.ts';
import type { Host, ObserverPort } from '../device/host.ts';
import { createFixedPermissions, type PermissionKind } from '../device/ports/permissions.ts';
import type { RendererOptions } from '../gl/index.ts';
import type { App } from './app.ts';
import { type AudioControls, BrowserAudio } from './audio/index.ts';
import { BrowserCapture } from './camera/index.ts';
import { Line } from './network/line.ts';
import { AskedPermissions } from './permissions/index.ts';
import { DisplayOrientation } from './sensors/display-orientation.ts';
import type { BrowserSensors } from './sensors/index.ts';
import { openStorage, type OpenedStorage } from './storage/index.ts';
import { createUserInterface } from './user-interface/index.ts';

export interface PortOptions {
  /** A positioned box, which the session fills with the phone's screen. */
  readonly container: HTMLElement;
  readonly observer: ObserverPort;
  readonly renderer?: RendererOptions;
  /** On the virtual clock, the real device's sensors are ignored. */
  readonly clock?: ClockMode;
  /** Allows these and refuses the rest. If absent, the user is asked. */
  readonly allow?: readonly PermissionKind[];
  /** The address that `midlet-gl relay` prints. */
  readonly relay?: string;
  /** A line that outlasts the session. If absent, the session has one of its own. */
  readonly line?: Line;
}

export interface Ports {
  readonly host: Omit<Host, 'time' | 'observer' | 'present' | 'loadAsset'>;
  readonly storage: OpenedStorage;
  readonly sensors: BrowserSensors | undefined;
  readonly orientation: DisplayOrientation;
  readonly audio: AudioControls;
  readonly line: Line;
  /** Called once the phone exists. */
  connect(input: PhoneInput): void;
  close(): Promise<void>;
}

/** A port that is made on first use, since a TypeScript app does not say which it needs. */
function onDemand<T extends { dispose(): void }>(create: () => T | undefined) {
  let made: { port: T | undefined } | undefined;
  return {
    get: (): T | undefined => (made ??= { port: create() }).port,
    dispose: (): void => made?.port?.dispose(),
  };
}

export async function openPorts(app: App, options: PortOptions): Promise<Ports> {
  const notify = (message: string): void => options.observer.notice(message);
  const gl = app.mayUse('m3g') ? await import('../gl/index.ts') : undefined;
  const renderer = onDemand(() => gl?.createRenderer(options.renderer));
  const storage = await openStorage(app.suite, notify, { sharedFiles: app.mayUse('file') });
  const isLive = options.clock !== 'virtual';
  const sensors = app.mayUse('sensor')
    ? (await import('./sensors/index.ts')).createSensors(isLive)
    : undefined;
  const orientation = new DisplayOrientation(isLive);
  const userInterface = createUserInterface(options);
  const audio = new BrowserAudio(notify);
  const capture = new BrowserCapture();
  const asked = new AskedPermissions(app.suite, options.container);
  const line = options.line ?? new Line();

  return {
    host: {
      storage,
      userInterface,
      sensors,
      orientation,
      audio,
      capture,
      network: line,
      permissions: options.allow === undefined ? asked : createFixedPermissions(options.allow),
      get renderer() {
        return renderer.get();
      },
    },
    storage,
    sensors,
    orientation,
    audio,
    line,
    connect: (input) => userInterface.connect(input),
    close() {
      userInterface.dispose();
      sensors?.dispose();
      orientation.dispose();
      audio.dispose();
      capture.closeAll();
      asked.dispose();
      renderer.dispose();
      return storage.close();
    },
  };
}
