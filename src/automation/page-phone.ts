import { join } from 'node:path';
import type { JSHandle, Page, Route } from 'playwright-core';
import type { Message, RemoteOptions } from '../player/remote/protocol.ts';
import type { RemoteControl } from '../player/remote/remote-control.ts';
import { RefusalError } from '../suite/suite.ts';
import type { LocalApp } from './local-app.ts';
import { RUNTIME_FOLDER } from './runtime-files.ts';

/** Playwright answers for this host, so no port is opened. Being local makes it a secure context. */
const ORIGIN = 'http://midlet-gl.localhost';
const APP_FOLDER = '/apps/app/';
const PAGE = '<!doctype html><title>midlet-gl</title><body style="margin: 0">';

/** What makes a run on the virtual clock the same every time. */
export const REPEATABLE = { clock: 'virtual', date: Date.UTC(2008, 0, 1, 12), seed: 1 } as const;

type Methods = Omit<RemoteControl, 'launch'>;
type ArgumentsOf<K extends keyof Methods> = Parameters<Methods[K]>;
type ResultOf<K extends keyof Methods> = Awaited<ReturnType<Methods[K]>>;

/** A phone in a Playwright page, which runs one app at a time. */
export class PagePhone {
  private readonly page: Page;
  private app: LocalApp | undefined;
  private control: JSHandle<RemoteControl> | undefined;

  static async attach(page: Page, onMessage: (message: Message) => void): Promise<PagePhone> {
    const phone = new PagePhone(page);
    await Promise.all([
      page.route(`${ORIGIN}/**`, (route) => phone.serve(route)),
      page.exposeFunction('sendToNode', (messages: Message[]) => messages.forEach(onMessage)),
    ]);
    return phone;
  }

  private constructor(page: Page) {
    this.page = page;
  }

  /** Loads the app, with its clock at 0. Rejects with a `RefusalError` if it cannot run. */
  async launch(app: LocalApp, options: RemoteOptions): Promise<void> {
    if (this.control !== undefined) await this.call('close');
    this.control = undefined;
    this.app = app;
    if (options.allow?.includes('network')) await this.allowLocalNetwork();
    await this.page.goto(ORIGIN);
    const control = await this.page.evaluateHandle<RemoteControl>(
      `import('/runtime/internal/remote.js').then((module) => new module.RemoteControl(sendToNode))`,
    );
    const url = APP_FOLDER + encodeURIComponent(app.main);
    const refusal = await control.evaluate((remote, args) => remote.launch(...args), [
      url,
      options,
    ] as const);
    if (refusal !== undefined) throw new RefusalError(refusal);
    this.control = control;
  }

  /** Calls a method of the page's `RemoteControl`. */
  async call<K extends keyof Methods>(method: K, ...args: ArgumentsOf<K>): Promise<ResultOf<K>> {
    if (this.control === undefined) throw new Error('No app is running: launch one first.');
    const result = await this.control.evaluate(
      (remote, call): unknown => Reflect.apply(Reflect.get(remote, call.method), remote, call.args),
      { method: method as string, args: args as unknown[] },
    );
    return result as ResultOf<K>;
  }

  /** Chromium asks before a page reaches this computer, and the relay is on it. Not all browsers do. */
  private async allowLocalNetwork(): Promise<void> {
    const context = this.page.context();
    await context.grantPermissions(['local-network-access'], { origin: ORIGIN }).catch(() => {});
  }

  private async serve(route: Route): Promise<void> {
    const path = decodeURIComponent(new URL(route.request().url()).pathname);
    if (path === '/') return route.fulfill({ contentType: 'text/html', body: PAGE });

    const appFile =
      path.startsWith(APP_FOLDER) && this.app?.files.get(path.slice(APP_FOLDER.length));
    if (appFile) {
      const contentType = path.endsWith('.js') ? 'text/javascript' : 'application/octet-stream';
      return route.fulfill({ contentType, body: Buffer.from(appFile) });
    }

    const runtimeFile = /^\/runtime\/((?:\w+\/)?[^/\\]+)$/.exec(path)?.[1];
    const notFound = (): Promise<void> => route.fulfill({ status: 404 });
    if (runtimeFile === undefined) return notFound();
    return route.fulfill({ path: join(RUNTIME_FOLDER, runtimeFile) }).catch(notFound);
  }
}
