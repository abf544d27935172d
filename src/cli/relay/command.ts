import { randomBytes } from 'node:crypto';
import { RefusalError } from '../../suite/suite.ts';
import { parseCommand, portNumber, printable } from '../command.ts';
import { failureOf } from './failures.ts';
import { HostList } from './host-list.ts';
import { startRelay, type RelayOptions } from './server.ts';

const TOKEN = /^[\w-]{16,}$/;
const TOKEN_BYTES = 18;

function print(line: string): void {
  process.stdout.write(`${printable(line)}\n`);
}

function originOf(text: string): string {
  if (/^https?:\/\//.test(text) && URL.canParse(text)) return new URL(text).origin;
  throw new RefusalError(`--origin takes a site such as https://example.org, not "${text}".`);
}

export function parseRelayOptions(args: string[]): RelayOptions {
  const { values, positionals } = parseCommand(args, {
    host: { type: 'string', multiple: true },
    origin: { type: 'string', multiple: true },
    port: { type: 'string' },
    token: { type: 'string' },
  });
  const [extra] = positionals;
  if (extra !== undefined) {
    throw new RefusalError(`To let apps reach ${extra}, write --host ${extra}.`);
  }
  const port = portNumber(values.port ?? '0');
  const token = values.token ?? randomBytes(TOKEN_BYTES).toString('base64url');
  if (!TOKEN.test(token)) throw new RefusalError('--token must be 16 or more letters and digits.');

  const hosts = new HostList((values.host ?? []).flatMap((list) => list.split(',')));
  return { port, token, hosts, origins: (values.origin ?? []).map(originOf), log: print };
}

/** Returns once it listens. The process then runs until it is interrupted. */
export default async function relay(args: string[]): Promise<number> {
  const options = parseRelayOptions(args);
  const { address } = await startRelay(options).catch((error: unknown) => {
    throw new RefusalError(failureOf(error, `Port ${options.port}`).message);
  });
  print(`The relay is at ${address}`);
  print('Give this address to the player, or to "run --relay". Keep it to yourself.');
  return 0;
}
