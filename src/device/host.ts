import type { Surface } from '../raster/surface.ts';
import type { AudioPort } from './ports/audio.ts';
import type { CapturePort } from './ports/camera.ts';
import type { NetworkPort } from './ports/network.ts';
import type { OrientationPort } from './ports/orientation.ts';
import type { PermissionPort } from './ports/permissions.ts';
import type { RendererPort } from './ports/renderer.ts';
import type { SensorPort } from './ports/sensors.ts';
import type { StoragePort } from './ports/storage.ts';
import type { UserInterfacePort } from './ports/user-interface.ts';

/** The wall clock and the host's own event loop. */
export interface TimePort {
  /** Milliseconds from any fixed moment. */
  now(): number;
  /** Calls back in a task of its own, unthrottled when `delay` is 0. Returns a canceller. */
  schedule(callback: () => void, delay: number): () => void;
}

/** What the host hears of the app. All text is untrusted. */
export interface ObserverPort {
  /** Text written to `System.out` or `System.err`, with its own line ends. */
  print(stream: 'out' | 'err', text: string): void;
  /** An exception that ended a thread or an event, with its stack trace. */
  uncaught(report: string): void;
  /** A class or member that execution reached and the runtime lacks. Once for each. */
  missing(name: string): void;
  /** Something that the user should know, such as saves that will not last. */
  notice(message: string): void;
  exited(): void;
}

/** Everything that a phone needs from the world around it. A port that is absent is not there. */
export interface Host {
  readonly time: TimePort;
  readonly observer: ObserverPort;
  /** The screen has a new frame. The host may show it later, and keeps no copy. */
  present(screen: Surface): void;
  /** A file that ships with the runtime, by its path under `public/`. */
  loadAsset(path: string): Promise<Uint8Array>;
  readonly storage: StoragePort;
  readonly userInterface?: UserInterfacePort;
  readonly renderer?: RendererPort;
  readonly audio?: AudioPort;
  readonly capture?: CapturePort;
  readonly sensors?: SensorPort;
  readonly orientation?: OrientationPort;
  /** Without it, sockets and messages reach only the phone itself. */
  readonly network?: NetworkPort;
  /** Without it, everything that needs the user's leave is refused. */
  readonly permissions?: PermissionPort;
}
