/** Playwright's `test`, with tabs that play the console MIDlet, and servers on loopback. */
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import type { AddressInfo, Server, Socket } from 'node:net';
import { test as base, expect, type BrowserContext, type Page } from '@playwright/test';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { DIST_FOLDER } from '../../src/automation/runtime-files.ts';
import { serveFolder } from '../support/file-server.ts';

const MANIFEST = 'META-INF/MANIFEST.MF';
const PAGE = `<!doctype html><html lang="en"><title>Phones</title>
  <meta name="viewport" content="width=device-width, initial-scale=1"><body style="margin: 0"><main>`;

type Attributes = Readonly<Record<string, string>>;

/** The jar of e2e/midlets/network/console, with its orders. */
export function consoleJar(orders: readonly string[], attributes: Attributes = {}): Uint8Array {
  const files = unzipSync(readFileSync('e2e/midlets/network/console/console.jar'));
  const added = Object.entries({ Do: orders.join(';'), ...attributes });
  const lines = [strFromU8(files[MANIFEST]!).trim(), ...added.map((entry) => entry.join(': '))];
  return zipSync({ ...files, [MANIFEST]: strToU8(`${lines.join('\r\n')}\r\n`) });
}

/** A tab with one player. */
export class Tab {
  readonly page: Page;
  private readonly runtime: string;
  private output = '';

  static async open(context: BrowserContext, site: string): Promise<Tab> {
    const tab = new Tab(await context.newPage(), `${site}runtime/player.js`);
    await tab.page.exposeFunction('hear', (text: string) => (tab.output += text));
    await tab.page.goto(`${site}runtime/player.js`);
    await tab.page.setContent(PAGE);
    return tab;
  }

  private constructor(page: Page, runtime: string) {
    this.page = page;
    this.runtime = runtime;
  }

  /** Replaces the tab's player. */
  async play(
    orders: readonly string[],
    { relay, attributes }: { relay?: string; attributes?: Attributes } = {},
  ): Promise<void> {
    const jar = consoleJar(orders, attributes);
    await this.page.evaluate(
      async (args) => {
        const { createPlayer }: typeof import('../../src/player/index.ts') = await import(
          args.runtime
        );
        const main = document.querySelector('main')!;
        const hear = Reflect.get(window, 'hear') as (text: string) => void;
        main.replaceChildren();
        const player = createPlayer(
          main,
          { jar: args.jar },
          { relay: args.relay, autofocus: true },
        );
        player.on('output', ({ detail }) => hear(detail.text));
        player.on('exit', () => hear('[exit]\n'));
        player.on('error', ({ detail }) => hear(`[error] ${detail.report}\n`));
      },
      { runtime: this.runtime, jar, relay },
    );
  }

  /** Waits until these are the next lines, and gives them. */
  async says(...expected: (string | RegExp)[]): Promise<string[]> {
    const lines = (): string[] => this.output.split('\n').slice(0, -1).slice(0, expected.length);
    await expect
      .poll(lines, { intervals: [20] })
      .toEqual(
        expected.map((line) => (line instanceof RegExp ? expect.stringMatching(line) : line)),
      );
    const said = lines();
    this.output = this.output.split('\n').slice(said.length).join('\n');
    return said;
  }

  async press(label: string): Promise<void> {
    await this.page.getByRole('button', { name: label, exact: true }).click();
  }
}

interface Fixtures {
  openTab: () => Promise<Tab>;
  /** Starts a server on loopback for the length of the test, and gives its port. */
  listen: (server: Server) => Promise<number>;
}

export const test = base.extend<Fixtures>({
  openTab: async ({ context }, use) => {
    const site = await serveFolder(DIST_FOLDER);
    const errors: Error[] = [];
    context.on('weberror', (event) => errors.push(event.error()));
    await use(() => Tab.open(context, site.url));
    await site.close();
    expect(errors).toEqual([]);
  },
  // oxlint-disable-next-line no-empty-pattern -- Playwright reads the pattern to find dependencies.
  listen: async ({}, use) => {
    const closers: (() => void)[] = [];
    await use(async (server) => {
      server.on('connection', (socket: Socket) => closers.push(() => socket.destroy()));
      closers.push(() => server.close());
      await once(server.listen(0, '127.0.0.1'), 'listening');
      return (server.address() as AddressInfo).port;
    });
    for (const close of closers) close();
  },
});
