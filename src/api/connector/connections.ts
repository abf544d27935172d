// The interfaces of the Generic Connection Framework.
import type { Bytes } from '../io/bytes.ts';
import type { DataInputStream } from '../io/data-input-stream.ts';
import type { DataOutputStream } from '../io/data-output-stream.ts';
import type { DataInput, DataOutput } from '../io/data.ts';
import type { InputStream } from '../io/input-stream.ts';
import type { OutputStream } from '../io/output-stream.ts';
import type { Awaitable } from './awaitable.ts';

export interface Connection {
  /** Streams that are open stay usable until they are closed themselves. */
  close(): void;
}

export interface InputConnection extends Connection {
  openInputStream(): Awaitable<InputStream>;
  openDataInputStream(): Awaitable<DataInputStream>;
}

export interface OutputConnection extends Connection {
  openOutputStream(): Awaitable<OutputStream>;
  openDataOutputStream(): Awaitable<DataOutputStream>;
}

export interface StreamConnection extends InputConnection, OutputConnection {}

export interface ContentConnection extends StreamConnection {
  getType(): Awaitable<string | null>;
  getEncoding(): Awaitable<string | null>;
  getLength(): Awaitable<number>;
}

export interface StreamConnectionNotifier extends Connection {
  acceptAndOpen(): Awaitable<StreamConnection>;
}

export interface Datagram extends DataInput, DataOutput {
  getAddress(): string | null;
  getData(): Int8Array;
  getLength(): number;
  getOffset(): number;
  setAddress(address: string): void;
  copyAddress(reference: Datagram): void;
  setData(buffer: Bytes, offset: number, length: number): void;
  setLength(length: number): void;
  reset(): void;
}

export interface DatagramConnection extends Connection {
  getMaximumLength(): number;
  getNominalLength(): number;
  newDatagram(size: number): Datagram;
  newDatagramTo(size: number, address: string): Datagram;
  wrapDatagram(buffer: Bytes, size: number): Datagram;
  wrapDatagramTo(buffer: Bytes, size: number, address: string): Datagram;
  send(datagram: Datagram): Awaitable<void>;
  receive(datagram: Datagram): Awaitable<void>;
}
