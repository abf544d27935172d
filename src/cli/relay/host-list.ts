import { lookup } from 'node:dns/promises';
import { BlockList, isIP } from 'node:net';
import { NetworkError } from '../../device/network/errors.ts';
import { LOOPBACK, MAX_PORT } from '../../device/network/limits.ts';
import type { Endpoint } from '../../device/ports/network.ts';
import { RefusalError } from '../../suite/suite.ts';

const ENTRY = /^([\w-]+(?:\.[\w-]+)*)(?::(\d+))?$/;

/** The computer itself and the networks that it is on. */
const INNER_NETWORKS = new BlockList();
for (const [address, bits] of [
  ['0.0.0.0', 8],
  ['10.0.0.0', 8],
  ['100.64.0.0', 10],
  ['127.0.0.0', 8],
  ['169.254.0.0', 16],
  ['172.16.0.0', 12],
  ['192.168.0.0', 16],
  ['224.0.0.0', 3],
] as const) {
  INNER_NETWORKS.addSubnet(address, bits);
}

/** Gives a name's IPv4 address, which is all that MIDP knows. */
export type Resolver = (name: string) => Promise<string>;

const resolveByDns: Resolver = async (name) => (await lookup(name, { family: 4 })).address;

function canonical(host: string): string {
  return host.toLowerCase() === 'localhost' ? LOOPBACK : host.toLowerCase();
}

/** Where the relay's user lets apps go. */
export class HostList {
  /** Each as `host` or `host:port`. */
  private readonly entries = new Set<string>();
  private readonly resolver: Resolver;

  constructor(entries: readonly string[], resolver = resolveByDns) {
    this.resolver = resolver;
    for (const entry of entries) {
      const [, host, port] = ENTRY.exec(entry.trim()) ?? [];
      if (host === undefined || Number(port) === 0 || Number(port) > MAX_PORT) {
        throw new RefusalError(
          `--host takes a name or an IPv4 address, and perhaps a port, not "${entry}".`,
        );
      }
      this.entries.add(canonical(host) + (port === undefined ? '' : `:${Number(port)}`));
    }
  }

  /** The address to connect to. A host that is not listed is not even looked up. */
  async resolve({ host, port }: Endpoint): Promise<string> {
    const name = canonical(host);
    if (!Number.isInteger(port) || !this.has(name, port)) {
      throw new NetworkError(
        'unlisted',
        `${host}:${port} is not among the relay's hosts (--host).`,
      );
    }
    if (isIP(name)) return name;

    const address = await this.resolver(name).catch(() => {
      throw new NetworkError('unreachable', `There is no host named ${host}.`);
    });
    // The names that old apps call have often changed hands, and their owners choose the address.
    if (INNER_NETWORKS.check(address) && !this.has(address, port)) {
      const cause = `${host} leads to the private address ${address}`;
      throw new NetworkError('unreachable', `${cause}, which is not among the relay's hosts.`);
    }
    return address;
  }

  private has(host: string, port: number): boolean {
    return !host.includes(':') && (this.entries.has(host) || this.entries.has(`${host}:${port}`));
  }
}
