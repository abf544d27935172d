import type { Device } from '../device/device.ts';
import type { DetectedDevice } from '../device/profiles/index.ts';
import type { Suite } from '../suite/suite.ts';
import type { AppDefinition } from './app-definition.ts';
import { download, resolveUrl } from './download.ts';

/** A jar and, if there is one, its descriptor. */
export interface AppFiles {
  readonly jar: Uint8Array | undefined;
  readonly jad?: Uint8Array;
  /** The jar's name, which often tells what phone it was built for. */
  readonly fileName?: string;
}

/** The address of a jar, a descriptor or a built TypeScript app; or the app itself. */
export type AppSource = string | URL | AppFiles | AppDefinition;

/** A jar or a TypeScript app, read and ready to start any number of times. */
export interface App {
  readonly suite: Suite;
  /** The phone that suits it best: of any kind, or with the profile of this name. */
  detectDevice(profile?: string): DetectedDevice;
  /** Whether it may use an API package, named by its folder. Any may serve a TypeScript app. */
  mayUse(folder: string): boolean;
  launch(device: Device, midletIndex: number): Promise<void>;
}

// Each kind is loaded on demand, so that a TypeScript app never fetches the compiler.
const jarApps = () => import('./jar-app.ts');
const typeScriptApps = () => import('./typescript-app.ts');

/** Rejects with a `RefusalError` if the source cannot run. */
export async function openApp(source: AppSource): Promise<App> {
  if (typeof source === 'string' || source instanceof URL) {
    const url = resolveUrl(source);
    if (/\.(m?js|ts)$/i.test(url.pathname)) return (await typeScriptApps()).importApp(url);
    const [{ openFetchedApp }, bytes] = await Promise.all([jarApps(), download(url)]);
    return openFetchedApp(url, bytes);
  }
  if ('jar' in source) return (await jarApps()).openJarApp(source);
  return (await typeScriptApps()).openTypeScriptApp(source);
}
