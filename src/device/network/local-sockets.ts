import type { TimePort } from '../host.ts';
import type { Binding, Endpoint, Exchange, Letter, Packet, Socket } from '../ports/network.ts';
import { ByteStream } from './byte-stream.ts';
import { NetworkError } from './errors.ts';
import { CONNECT_TIMEOUT_MS, LOOPBACK, MAX_PORT } from './limits.ts';

const FIRST_CHOSEN_PORT = 49_152;
/** How often a caller checks that somebody still listens. */
const RING_MS = 200;

type Accept = (socket: Socket) => void;
type Receive = (packet: Packet) => void;

export function isLoopback(host: string): boolean {
  return /^(localhost|127(\.\d{1,3}){3}|\[::1\])$/i.test(host);
}

/** Sockets among the phones in one browser, which behave as programs on one computer do. */
export class LocalSockets {
  private readonly exchange: Exchange;
  private readonly time: TimePort;
  private readonly listeners = new Map<number, Accept>();
  private readonly receivers = new Map<number, Receive>();
  private readonly streams = new Map<string, ByteStream>();
  private readonly ringing = new Map<string, () => void>();
  private calls = 0;

  constructor(exchange: Exchange, time: TimePort) {
    this.exchange = exchange;
    this.time = time;
    exchange.listen((letter) => this.read(letter));
  }

  listen(port: number, accept: Accept): Promise<Binding> {
    return this.hold('tcp', port, this.listeners, accept);
  }

  bind(port: number, receive: Receive): Promise<Binding> {
    return this.hold('udp', port, this.receivers, receive);
  }

  /** Gives nothing if no phone listens on the port. */
  async connect(port: number): Promise<Socket | undefined> {
    this.calls += 1;
    const callerPort = MAX_PORT - (this.calls % (MAX_PORT - FIRST_CHOSEN_PORT));
    const accept = this.listeners.get(port);
    if (accept !== undefined) {
      const [near, far] = ByteStream.pair();
      accept(socketOf(far, port, callerPort));
      return socketOf(near, callerPort, port);
    }

    const { phone } = this.exchange;
    const call = `${phone}/${this.calls}`;
    const isListening = (): Promise<boolean> => this.exchange.isClaimed(`tcp:${port}`);
    if (!(await isListening())) return undefined;
    const stream = this.openStream(call);
    this.exchange.post({ type: 'call', call, port, callerPort, phone });
    if (await this.ring(call, isListening)) return socketOf(stream, callerPort, port);
    stream.abort('The caller has given up.');
    return undefined;
  }

  /** Returns false if no phone has the port. */
  async send(senderPort: number, port: number, bytes: Uint8Array): Promise<boolean> {
    const receive = this.receivers.get(port);
    if (receive !== undefined) receive({ remote: loopback(senderPort), bytes });
    else if (!(await this.exchange.isClaimed(`udp:${port}`))) return false;
    else this.exchange.post({ type: 'packet', port, senderPort, bytes });
    return true;
  }

  private async hold<Handler>(
    protocol: string,
    wanted: number,
    handlers: Map<number, Handler>,
    handler: Handler,
  ): Promise<Binding> {
    for (let port = wanted || FIRST_CHOSEN_PORT; port <= (wanted || MAX_PORT); port++) {
      const free = await this.exchange.claim(`${protocol}:${port}`);
      if (free === undefined) continue;
      handlers.set(port, handler);
      const close = (): void => {
        handlers.delete(port);
        free();
      };
      return { port, close };
    }
    throw new NetworkError('failed', `Port ${wanted} is in use by another app in this browser.`);
  }

  private async ring(call: string, isListening: () => Promise<boolean>): Promise<boolean> {
    const answer = new Promise<boolean>((resolve) => this.ringing.set(call, () => resolve(true)));
    const pause = (): Promise<boolean> =>
      new Promise((resolve) => this.time.schedule(() => resolve(false), RING_MS));
    const deadline = this.time.now() + CONNECT_TIMEOUT_MS;
    let isAnswered: boolean;
    do {
      isAnswered = await Promise.race([answer, pause()]);
    } while (!isAnswered && this.time.now() < deadline && (await isListening()));
    this.ringing.delete(call);
    return isAnswered;
  }

  private openStream(call: string): ByteStream {
    const stream = new ByteStream((frame) => this.exchange.post({ type: 'frame', call, frame }));
    this.streams.set(call, stream);
    stream.whenClosed(() => this.streams.delete(call));
    return stream;
  }

  private followPhone(phone: string, stream: ByteStream | undefined): void {
    if (stream === undefined) return;
    stream.whenClosed(
      this.exchange.whenGone(phone, () => stream.abort('The other phone has gone.')),
    );
  }

  private read(letter: Letter): void {
    if (letter.type === 'frame') {
      this.streams.get(letter.call)?.receive(letter.frame);
    } else if (letter.type === 'packet') {
      const { port, senderPort, bytes } = letter;
      this.receivers.get(port)?.({ remote: loopback(senderPort), bytes });
    } else if (letter.type === 'answer') {
      this.followPhone(letter.phone, this.streams.get(letter.call));
      this.ringing.get(letter.call)?.();
    } else if (letter.type === 'call') {
      const { call, port, callerPort, phone } = letter;
      const accept = this.listeners.get(port);
      if (accept === undefined) return;
      const stream = this.openStream(call);
      this.followPhone(phone, stream);
      this.exchange.post({ type: 'answer', call, phone: this.exchange.phone });
      accept(socketOf(stream, port, callerPort));
    }
  }
}

function loopback(port: number): Endpoint {
  return { host: LOOPBACK, port };
}

function socketOf(stream: ByteStream, localPort: number, remotePort: number): Socket {
  return { stream, local: loopback(localPort), remote: loopback(remotePort), isOutside: false };
}
