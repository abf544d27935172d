import { WINDOW_BYTES } from '../../device/network/limits.ts';
import type { Socket, SocketFacts } from '../../device/ports/network.ts';
import { IllegalArgumentException } from '../../vm/runtime/exceptions.ts';
import type { StreamConnection } from '../connector/connections.ts';
import { DataInputStream } from '../io/data-input-stream.ts';
import { DataOutputStream } from '../io/data-output-stream.ts';
import type { InputStream } from '../io/input-stream.ts';
import type { OutputStream } from '../io/output-stream.ts';
import { NetworkInputStream } from './network-input-stream.ts';
import { securityInfoOf, type SecurityInfo } from './security-info.ts';
import { SocketOutputStream } from './socket-output-stream.ts';
import { StreamedConnection } from './streamed-connection.ts';
import { closedException } from './waiting.ts';

/** `socket://host:port`, or what a server socket accepts. */
export class SocketConnection extends StreamedConnection implements StreamConnection {
  static readonly DELAY = 0;
  static readonly LINGER = 1;
  static readonly KEEPALIVE = 2;
  static readonly RCVBUF = 3;
  static readonly SNDBUF = 4;

  private readonly facts: SocketFacts;
  /** Hints, by their numbers. They are kept, and change nothing. */
  private readonly options = [0, 0, 0, WINDOW_BYTES, WINDOW_BYTES];

  /** @internal */
  constructor({ stream, local, remote, security }: Socket, mode: number) {
    super(mode);
    this.facts = { local, remote, security };
    this.attach(stream);
  }

  openInputStream(): InputStream {
    this.openStream('input');
    return new NetworkInputStream(this, false);
  }

  openDataInputStream(): DataInputStream {
    return new DataInputStream(this.openInputStream());
  }

  openOutputStream(): OutputStream {
    this.openStream('output');
    return new SocketOutputStream(this);
  }

  openDataOutputStream(): DataOutputStream {
    return new DataOutputStream(this.openOutputStream());
  }

  getAddress(): string {
    return this.openFacts().remote.host;
  }

  getPort(): number {
    return this.openFacts().remote.port;
  }

  getLocalAddress(): string {
    return this.openFacts().local.host;
  }

  getLocalPort(): number {
    return this.openFacts().local.port;
  }

  getSocketOption(option: number): number {
    this.requireOpen();
    const value = this.options[option];
    if (value === undefined) throw new IllegalArgumentException(`There is no option ${option}.`);
    return value;
  }

  setSocketOption(option: number, value: number): void {
    this.getSocketOption(option);
    if (value < 0) throw new IllegalArgumentException(`An option cannot be ${value}.`);
    this.options[option] = value;
  }

  protected override requireOpen(): void {
    if (this.isClosed || this.findStream() === undefined) throw closedException();
  }

  protected openFacts(): SocketFacts {
    this.requireOpen();
    return this.facts;
  }
}

/** `ssl://host:port`. */
export class SecureConnection extends SocketConnection {
  getSecurityInfo(): SecurityInfo {
    return securityInfoOf(this.openFacts().security);
  }
}
