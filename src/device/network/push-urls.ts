import type { Suite } from '../../suite/suite.ts';
import { NetworkError } from './errors.ts';
import type { Inlet } from './inlet.ts';
import { MAX_PORT } from './limits.ts';
import type { Switchboard } from './switchboard.ts';

export const PUSH_SCHEMES = ['socket', 'datagram', 'sms', 'mms', 'cbs'] as const;

const PUSH_URL = /^([a-z]+):\/\/:([\w.]{1,32})(;.*)?$/i;

export interface PushPort {
  readonly scheme: (typeof PUSH_SCHEMES)[number];
  readonly port: string;
}

/** Gives nothing unless the URL names a port of this phone. */
export function parsePushUrl(url: string): PushPort | undefined {
  const [, name = '', port = ''] = PUSH_URL.exec(url) ?? [];
  const scheme = PUSH_SCHEMES.find((known) => known === name.toLowerCase());
  if (scheme === undefined) return undefined;
  if (scheme === 'mms') return { scheme, port };
  const number = /^\d+$/.test(port) ? Number(port) : 0;
  return number > 0 && number <= MAX_PORT ? { scheme, port: String(number) } : undefined;
}

/** Keeps a port open for a MIDlet. The app may have the port open already. */
export async function reservePort(
  switchboard: Switchboard,
  url: string,
  target: PushPort,
  wish: { midlet: string; filter: string },
): Promise<void> {
  const open = switchboard.findInlet(target.scheme, target.port);
  if (open?.screener !== undefined) {
    throw new NetworkError('failed', `${url} is already registered.`);
  }
  const inlet = open ?? (await openPort(switchboard, target));
  if (inlet.isClosed) return;
  switchboard.push.add(url, { ...wish, inlet });
  if (open === undefined) inlet.release();
}

export function isSensorUrl(url: string): boolean {
  return /^sensor:/i.test(url);
}

/** The `MIDlet-Push-n` attributes. */
export function* declaredPushes(
  suite: Suite,
): Generator<Record<'url' | 'midlet' | 'filter', string>> {
  for (let number = 1; suite.attributes.has(`MIDlet-Push-${number}`); number++) {
    const fields = suite.attributes.get(`MIDlet-Push-${number}`)!.split(',');
    const [url = '', midlet = '', filter = '*'] = fields.map((field) => field.trim());
    yield { url, midlet, filter };
  }
}

/** Reserves the ports that the descriptor declares. Gives a line for each that failed. */
export async function reserveDeclaredPorts(
  switchboard: Switchboard,
  suite: Suite,
): Promise<string[]> {
  const failures: string[] = [];
  for (const { url, midlet, filter } of declaredPushes(suite)) {
    const target = parsePushUrl(url);
    if (target === undefined || switchboard.push.entries.has(url)) continue;
    await reservePort(switchboard, url, target, { midlet, filter }).catch((error: Error) => {
      failures.push(`The app cannot be woken by ${url}. ${error.message}`);
    });
  }
  return failures;
}

function openPort(switchboard: Switchboard, { scheme, port }: PushPort): Promise<Inlet> {
  if (scheme === 'socket') return switchboard.listen(Number(port));
  if (scheme === 'datagram') return switchboard.bind(Number(port), true);
  return switchboard.openMessagePort(scheme, port);
}
