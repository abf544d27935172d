import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { WebSocket } from 'ws';

/** One tab of a stock Firefox, over WebDriver BiDi. Playwright needs commands that ESR lacks. */
export interface FirefoxTab {
  /** Sends a command about this tab. */
  send<T>(method: string, params?: object): Promise<T>;
  /** The value of an expression, which must be a primitive. */
  evaluate<T>(expression: string): Promise<T>;
}

type Send = <T>(method: string, params: object) => Promise<T>;

async function connect(address: string): Promise<Send> {
  const socket = new WebSocket(`${address}/session`);
  await once(socket, 'open');
  let lastId = 0;
  return async (method, params) => {
    const id = ++lastId;
    socket.send(JSON.stringify({ id, method, params }));
    for (;;) {
      const reply = JSON.parse(String((await once(socket, 'message'))[0]));
      if (reply.id !== id) continue;
      if (reply.type === 'error') throw new Error(`${method}: ${reply.message}`);
      return reply.result;
    }
  };
}

async function firstTab(send: Send): Promise<FirefoxTab> {
  await send('session.new', { capabilities: {} });
  const tree = await send<{ contexts: [{ context: string }] }>('browsingContext.getTree', {});
  const [{ context }] = tree.contexts;
  return {
    send: (method, params) => send(method, { context, ...params }),
    async evaluate<T>(expression: string) {
      const outcome = await send<{ result?: { value: T }; exceptionDetails?: { text: string } }>(
        'script.evaluate',
        { expression, target: { context }, awaitPromise: true },
      );
      if (outcome.result === undefined) throw new Error(outcome.exceptionDetails?.text);
      return outcome.result.value;
    },
  };
}

/** Runs `work` in a Firefox with a profile of its own, and clears both away. */
export async function withFirefox(work: (tab: FirefoxTab) => Promise<void>): Promise<void> {
  const profile = await mkdtemp(join(tmpdir(), 'midlet-gl-firefox-'));
  const firefox = spawn(
    process.env.MIDLET_GL_FIREFOX ?? 'firefox-esr',
    ['--no-remote', '--profile', profile, '--remote-debugging-port=0', 'about:blank'],
    { stdio: ['ignore', 'ignore', 'pipe'] },
  );
  const exited = once(firefox, 'exit');
  try {
    for await (const line of createInterface(firefox.stderr)) {
      const address = /listening on (ws:\S+)/.exec(line)?.[1];
      if (address !== undefined) return await work(await firstTab(await connect(address)));
    }
    throw new Error('Firefox ended before it could be driven. Is there a display?');
  } finally {
    firefox.kill();
    await exited.finally(() => rm(profile, { recursive: true, force: true, maxRetries: 5 }));
  }
}
