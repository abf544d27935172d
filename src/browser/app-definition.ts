import type { MIDlet } from '../api/midlet/index.ts';

/** What the main module of a TypeScript app exports by default. */
export interface AppDefinition {
  readonly name: string;
  /** With `name`, decides where the app's records and files are kept. */
  readonly vendor: string;
  readonly version?: string;
  readonly midlet: new () => MIDlet;
  /**
   * The files that the app opens by path, as it would those in a jar. Each is given as bytes or as
   * a URL, such as `new URL('./ball.png', import.meta.url)`, and is fetched before the app starts.
   */
  readonly resources?: Readonly<Record<string, URL | string | Uint8Array>>;
  /** The path of a PNG among `resources`. */
  readonly icon?: string;
  /** What `getAppProperty` gives, besides the name, vendor and version. */
  readonly attributes?: Readonly<Record<string, string>>;
  /** The size of screen that the app is made for, such as `240x320`. */
  readonly screen?: `${number}x${number}`;
}

/** Gives `app` its type. */
export function defineApp(app: AppDefinition): AppDefinition {
  return app;
}
