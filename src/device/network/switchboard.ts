import type { TimePort } from '../host.ts';
import type { MessageScheme, PhoneMessage } from '../ports/messages.ts';
import type * as Port from '../ports/network.ts';
import type { PermissionPort } from '../ports/permissions.ts';
import type { ByteStream } from './byte-stream.ts';
import { NetworkError } from './errors.ts';
import { Inlet } from './inlet.ts';
import { LocalSockets } from './local-sockets.ts';
import { inletNameOf, Mailbox } from './mailbox.ts';
import { PushTable } from './push-table.ts';
import { Sockets } from './sockets.ts';

/** An app that leaks connections meets this limit, as it would a phone's. */
const MAX_CONNECTIONS = 128;

/** Whoever has the phone now: a running app, or the player between two runs. */
export interface Subscriber {
  readonly permissions: PermissionPort | undefined;
  notice(message: string): void;
  /** Something has come for this MIDlet, named by its class. */
  push(midlet: string): void;
}

export interface SwitchboardOptions {
  readonly exchange: Port.Exchange;
  readonly time: TimePort;
  readonly outside?: Port.Outside;
  subscriber(): Subscriber;
}

/** All of one phone's connections. It may outlast a run of the app, to serve the push registry. */
export class Switchboard {
  readonly sockets: Sockets;
  readonly push = new PushTable((midlet) => this.options.subscriber().push(midlet));
  private readonly options: SwitchboardOptions;
  private readonly streams = new Set<ByteStream>();
  /** By their URLs, as `socket://:79`. */
  private readonly inlets = new Map<string, Inlet>();
  private openedMailbox: Promise<Mailbox> | undefined;
  private run = 0;

  constructor(options: SwitchboardOptions) {
    this.options = options;
    this.sockets = new Sockets(new LocalSockets(options.exchange, options.time), {
      relay: options.outside?.relay,
      permit: (subject) => this.permit(subject),
      notice: (message) => options.subscriber().notice(message),
    });
  }

  mailbox(): Promise<Mailbox> {
    return (this.openedMailbox ??= Mailbox.open(this.options.exchange));
  }

  connect(remote: Port.Endpoint, isSecure: boolean): Promise<Port.Socket> {
    return this.openStream(() => this.sockets.connect(remote, isSecure));
  }

  request(request: Port.HttpRequest, host: string): Promise<Port.HttpResponse> {
    return this.openStream(async () => {
      const { outside } = this.options;
      if (outside === undefined) throw new NetworkError('unreachable', 'The phone has no network.');
      await this.permit(host);
      return outside.request(request);
    });
  }

  /** Hands a waiting connection to the app, if the user still allows it. */
  async admit(socket: Port.Socket): Promise<Port.Socket> {
    try {
      return await this.openStream(async () => {
        if (socket.isOutside) await this.permit(socket.remote.host);
        return socket;
      });
    } catch (error) {
      socket.stream.abort('The connection was refused.');
      throw error;
    }
  }

  listen(port: number): Promise<Inlet<Port.Socket>> {
    return this.openInlet('socket', port, (inlet) => this.sockets.listen(port, inlet));
  }

  bind(port: number, isServer: boolean): Promise<Inlet<Port.Packet>> {
    return this.openInlet('datagram', port, (inlet) => this.sockets.bind(port, inlet, isServer));
  }

  openMessagePort(scheme: MessageScheme, port: string): Promise<Inlet<PhoneMessage>> {
    return this.openInlet(scheme, port, async (inlet) => {
      (await this.mailbox()).connect(inletNameOf(scheme, port), inlet);
    });
  }

  findInlet(scheme: string, port: string): Inlet | undefined {
    return this.inlets.get(inletNameOf(scheme, port));
  }

  /** Closes what the app left open. What the push registry has reserved stays. */
  endRun(): void {
    this.run += 1;
    for (const stream of this.streams) stream.close();
    for (const stream of this.streams) stream.abort('The other app has closed.');
    for (const inlet of this.inlets.values()) inlet.release();
  }

  close(): void {
    this.endRun();
    this.push.clear();
    this.openedMailbox?.then(
      (mailbox) => mailbox.close(),
      () => {},
    );
    this.options.exchange.close();
  }

  private async permit(subject: string): Promise<void> {
    if (await this.options.subscriber().permissions?.request('network', subject)) return;
    throw new NetworkError('forbidden', 'The app is not allowed to use the network.');
  }

  private async openStream<T extends { stream: ByteStream }>(open: () => Promise<T>): Promise<T> {
    const run = this.beginOpening();
    const opened = await open();
    const { stream } = opened;
    this.streams.add(stream);
    stream.whenClosed(() => this.streams.delete(stream));
    if (run !== this.run) stream.close();
    return opened;
  }

  private async openInlet<Item>(
    scheme: string,
    port: number | string,
    connect: (inlet: Inlet<Item>) => Promise<void>,
  ): Promise<Inlet<Item>> {
    const reserved = this.findInlet(scheme, String(port)) as Inlet<Item> | undefined;
    if (reserved?.isInUse) throw new NetworkError('failed', `Port ${port} is already open.`);
    const inlet = reserved ?? new Inlet<Item>();
    inlet.isInUse = true;
    if (reserved !== undefined) return inlet;

    const run = this.beginOpening();
    const isChosen = port === 0;
    if (!isChosen) this.list(inletNameOf(scheme, port), inlet);
    try {
      await connect(inlet);
    } catch (error) {
      inlet.release();
      throw error;
    }
    if (isChosen) this.list(inletNameOf(scheme, inlet.port), inlet);
    if (run !== this.run) inlet.release();
    return inlet;
  }

  private list(name: string, inlet: Inlet): void {
    this.inlets.set(name, inlet);
    inlet.whenClosed(() => this.inlets.delete(name));
  }

  /** Gives the number of the run, which may be over by the time that the connection is open. */
  private beginOpening(): number {
    if (this.streams.size + this.inlets.size < MAX_CONNECTIONS) return this.run;
    throw new NetworkError('failed', `An app may have at most ${MAX_CONNECTIONS} connections.`);
  }
}
