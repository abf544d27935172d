/** The one place where a session gets its ports. Each is fetched only for an app that may use it. */
import type { PhoneInput } from '../api/lcdui/input.ts';
import type { Host, ObserverPort } from '../device/host.ts';
import { createFixedPermissions, type PermissionKind } from '../device/ports/permissions.ts';
import type { RendererOptions } from '../gl/index.ts';
import type { App } from './app.ts';
import { AskedPermissions } from './permissions/index.ts';
import { openStorage, type OpenedStorage } from './storage/index.ts';
import { createUserInterface } from './user-interface/index.ts';

export interface PortOptions {
  /** A positioned box, which the session fills with the phone's screen. */
  readonly container: HTMLElement;
  readonly observer: ObserverPort;
  readonly renderer?: RendererOptions;
  /** Allows these and refuses the rest. If absent, the user is asked. */
  readonly allow?: readonly PermissionKind[];
}

export interface Ports {
  readonly host: Omit<Host, 'time' | 'observer' | 'present' | 'loadAsset'>;
  readonly storage: OpenedStorage;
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
  const userInterface = createUserInterface(options);
  const asked = new AskedPermissions(app.suite, options.container);

  return {
    host: {
      storage,
      userInterface,
      permissions: options.allow === undefined ? asked : createFixedPermissions(options.allow),
      get renderer() {
        return renderer.get();
      },
    },
    storage,
    connect: (input) => userInterface.connect(input),
    close() {
      userInterface.dispose();
      asked.dispose();
      renderer.dispose();
      return storage.close();
    },
  };
}
