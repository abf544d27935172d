import type { Binding, Endpoint, Packet, PacketBinding, Relay, Socket } from '../ports/network.ts';
import { NetworkError } from './errors.ts';
import type { Inlet } from './inlet.ts';
import { isLoopback, type LocalSockets } from './local-sockets.ts';

/** How sockets get out of the browser. */
export interface Gate {
  readonly relay: Relay | undefined;
  /** Rejects if the user does not let the app use the network. */
  permit(subject: string): Promise<void>;
  notice(message: string): void;
}

/** A phone's sockets: to other phones in the browser first, and beyond through the relay. */
export class Sockets {
  private readonly local: LocalSockets;
  private readonly gate: Gate;
  private readonly relayed = new WeakMap<Inlet<Packet>, Promise<PacketBinding>>();

  constructor(local: LocalSockets, gate: Gate) {
    this.local = local;
    this.gate = gate;
  }

  async connect(remote: Endpoint, isSecure: boolean): Promise<Socket> {
    const mayBeLocal = isLoopback(remote.host) && !isSecure;
    const socket = mayBeLocal ? await this.local.connect(remote.port) : undefined;
    if (socket !== undefined) return socket;
    if (mayBeLocal && this.gate.relay === undefined) {
      throw new NetworkError(
        'unreachable',
        `No app in this browser listens on port ${remote.port}.`,
      );
    }
    return (await this.relayTo(remote)).connect(remote, isSecure);
  }

  async listen(port: number, inlet: Inlet<Socket>): Promise<void> {
    const refuse = ({ stream }: Socket): void => stream.abort('The connection was refused.');
    const accept = (socket: Socket): void => {
      if (!inlet.offer(socket, socket.remote.host)) refuse(socket);
    };
    inlet.whenClosed(() => inlet.items.forEach(refuse));
    const outer = await this.expose(inlet, port, (relay) => relay.listen(port, accept));
    keep(inlet, await this.local.listen(outer?.port ?? port, accept));
  }

  async bind(port: number, inlet: Inlet<Packet>, isServer: boolean): Promise<void> {
    const receive = receiverFor(inlet);
    const outer = isServer
      ? await this.expose(inlet, port, (relay) => relay.bind(port, true, receive))
      : undefined;
    if (outer !== undefined) this.relayed.set(inlet, Promise.resolve(outer));
    keep(inlet, await this.local.bind(outer?.port ?? port, receive));
  }

  /** As on a real network, a datagram to a port that nobody has is lost without a word. */
  async send(inlet: Inlet<Packet>, packet: Packet): Promise<void> {
    const { remote, bytes } = packet;
    if (isLoopback(remote.host)) {
      const isTaken = await this.local.send(inlet.port, remote.port, bytes);
      if (isTaken || this.gate.relay === undefined) return;
    }
    const relay = await this.relayTo(remote);
    let binding = this.relayed.get(inlet);
    if (binding === undefined) {
      binding = relay.bind(0, false, receiverFor(inlet));
      this.relayed.set(inlet, binding);
      binding.then(
        (bound) => inlet.whenClosed(() => bound.close()),
        () => this.relayed.delete(inlet),
      );
    }
    await (await binding).send(packet);
  }

  private async relayTo({ host, port }: Endpoint): Promise<Relay> {
    const { relay } = this.gate;
    if (relay === undefined) {
      const cause = 'a browser has no sockets of its own, and no relay is set';
      throw new NetworkError('unreachable', `${host}:${port} cannot be reached: ${cause}.`);
    }
    await this.gate.permit(`${host}:${port}`);
    return relay;
  }

  /** Opens the port on the relay's computer too. If that fails, it still serves the browser. */
  private async expose<B extends Binding>(
    inlet: Inlet,
    port: number,
    open: (relay: Relay) => Promise<B>,
  ): Promise<B | undefined> {
    const { relay } = this.gate;
    if (relay === undefined) return undefined;
    try {
      await this.gate.permit(port === 0 ? 'an open port' : `an open port ${port}`);
      return keep(inlet, await open(relay));
    } catch (error) {
      if (!(error instanceof NetworkError)) throw error;
      if (error.kind === 'forbidden') return undefined;
      this.gate.notice(`Only apps in this browser can reach the app's port. ${error.message}`);
      return undefined;
    }
  }
}

function receiverFor(inlet: Inlet<Packet>): (packet: Packet) => void {
  return (packet) => void inlet.offer(packet, packet.remote.host);
}

function keep<B extends Binding>(inlet: Inlet, binding: B): B {
  inlet.port = binding.port;
  inlet.whenClosed(() => binding.close());
  return binding;
}
