import type { ByteStream, StreamFrame } from '../network/byte-stream.ts';
import type { Switchboard } from '../network/switchboard.ts';
import type { MessageLetter } from './messages.ts';

export interface NetworkPort {
  /** The phone's one switchboard, whose code is fetched on first use. */
  open(): Promise<Switchboard>;
}

export interface Endpoint {
  readonly host: string;
  readonly port: number;
}

export interface CertificateFacts {
  readonly subject: string;
  readonly issuer: string;
  readonly version: string;
  readonly signatureAlgorithm: string;
  readonly serialNumber: string;
  readonly notBefore: number;
  readonly notAfter: number;
}

export interface SecurityFacts {
  /** As in `TLSv1.3`. */
  readonly protocol: string;
  readonly cipherSuite: string;
  readonly certificate: CertificateFacts;
}

export interface SocketFacts {
  readonly local: Endpoint;
  readonly remote: Endpoint;
  readonly security?: SecurityFacts;
}

export interface Socket extends SocketFacts {
  readonly stream: ByteStream;
  /** Whether the other end is outside the browser. */
  readonly isOutside: boolean;
}

export interface Packet {
  /** Where it goes when sent, and where it came from when received. */
  readonly remote: Endpoint;
  readonly bytes: Uint8Array;
}

export type Header = readonly [name: string, value: string];

export interface HttpRequest {
  readonly url: string;
  readonly method: string;
  readonly headers: readonly Header[];
  readonly bytes: Uint8Array;
}

export interface HttpHead {
  readonly status: number;
  readonly message: string;
  readonly headers: readonly Header[];
  readonly security?: SecurityFacts;
}

export interface HttpResponse extends HttpHead {
  readonly stream: ByteStream;
}

/** A port that is held until it is closed. */
export interface Binding {
  readonly port: number;
  close(): void;
}

export interface PacketBinding extends Binding {
  send(packet: Packet): Promise<void>;
}

/** Real sockets. A port of 0 lets the system choose. */
export interface Relay {
  connect(remote: Endpoint, isSecure: boolean): Promise<Socket>;
  listen(port: number, accept: (socket: Socket) => void): Promise<Binding>;
  /** A server hears from anyone on the relay's computer, and a client only from those it wrote to. */
  bind(port: number, isServer: boolean, receive: (packet: Packet) => void): Promise<PacketBinding>;
}

/** The world beyond the browser. Every promise settles in bounded time, or fails as `NetworkError`. */
export interface Outside {
  request(request: HttpRequest): Promise<HttpResponse>;
  readonly relay: Relay | undefined;
}

/** What the phones in one browser say to each other. */
export type Letter =
  | { type: 'call'; call: string; port: number; callerPort: number; phone: string }
  | { type: 'answer'; call: string; phone: string }
  | { type: 'frame'; call: string; frame: StreamFrame }
  | { type: 'packet'; port: number; senderPort: number; bytes: Uint8Array }
  | MessageLetter;

/** One phone's place among the others in the same browser. */
export interface Exchange {
  /** Names this phone to the others. */
  readonly phone: string;
  /** Reaches every other phone, later and in order. */
  post(letter: Letter): void;
  listen(listener: (letter: Letter) => void): void;
  /** Takes a name that one phone at a time may hold. Gives what frees it, or nothing if it is held. */
  claim(name: string): Promise<(() => void) | undefined>;
  isClaimed(name: string): Promise<boolean>;
  /** Calls back once that phone has gone, however abruptly. Returns a canceller. */
  whenGone(phone: string, callback: () => void): () => void;
  close(): void;
}
