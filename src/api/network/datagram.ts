import type { Endpoint } from '../../device/ports/network.ts';
import { IllegalArgumentException, IOException } from '../../vm/runtime/exceptions.ts';
import { JavaObject } from '../../vm/runtime/java-object.ts';
import type { Datagram } from '../connector/connections.ts';
import { ByteArrayInputStream } from '../io/byte-array-input-stream.ts';
import { ByteArrayOutputStream } from '../io/byte-array-output-stream.ts';
import { signedBytes, type Bytes } from '../io/bytes.ts';
import { DataInputStream } from '../io/data-input-stream.ts';
import { DataOutputStream } from '../io/data-output-stream.ts';
import { isRangeWithin } from '../lang/checks.ts';
import { parseEndpoint } from './addresses.ts';

export function parseDestination(address: string | null): Endpoint {
  const endpoint = address?.startsWith('datagram://') ? parseEndpoint(address) : undefined;
  if (endpoint?.host) return endpoint;
  throw new IllegalArgumentException(`Not an address for a datagram: ${address}`);
}

export class UDPDatagram extends JavaObject implements Datagram {
  private address: string | null;
  private buffer: Int8Array = new Int8Array(0);
  private offset = 0;
  private length = 0;
  /** Where the next read or write happens, counted from `offset`. */
  private position = 0;

  constructor(buffer: Bytes, size: number, address: string | null) {
    super();
    this.address = address;
    this.setData(buffer, 0, size);
  }

  getAddress(): string | null {
    return this.address;
  }

  setAddress(address: string): void {
    parseDestination(address);
    this.address = address;
  }

  copyAddress(reference: Datagram): void {
    this.setAddress(reference?.getAddress() ?? '');
  }

  getData(): Int8Array {
    return this.buffer;
  }

  getOffset(): number {
    return this.offset;
  }

  getLength(): number {
    return this.length;
  }

  setData(buffer: Bytes, offset: number, length: number): void {
    if (buffer === null || !isRangeWithin(buffer.length, offset, length)) {
      throw new IllegalArgumentException(`The buffer has no ${length} bytes at ${offset}.`);
    }
    this.buffer = signedBytes(buffer);
    this.offset = offset;
    this.length = length;
  }

  setLength(length: number): void {
    this.setData(this.buffer, this.offset, length);
  }

  reset(): void {
    this.offset = this.length = this.position = 0;
  }

  /** @internal What does not fit in the datagram's length is lost. */
  fill(bytes: Uint8Array, address: string): void {
    this.length = Math.min(this.length, bytes.length);
    this.buffer.set(bytes.subarray(0, this.length), this.offset);
    this.address = address;
    this.position = 0;
  }

  readBoolean(): boolean {
    return this.reading((input) => input.readBoolean());
  }

  readByte(): number {
    return this.reading((input) => input.readByte());
  }

  readUnsignedByte(): number {
    return this.reading((input) => input.readUnsignedByte());
  }

  readShort(): number {
    return this.reading((input) => input.readShort());
  }

  readUnsignedShort(): number {
    return this.reading((input) => input.readUnsignedShort());
  }

  readChar(): number {
    return this.reading((input) => input.readChar());
  }

  readInt(): number {
    return this.reading((input) => input.readInt());
  }

  readLong(): bigint {
    return this.reading((input) => input.readLong());
  }

  readFloat(): number {
    return this.reading((input) => input.readFloat());
  }

  readDouble(): number {
    return this.reading((input) => input.readDouble());
  }

  readUTF(): string {
    return this.reading((input) => input.readUTF());
  }

  readFully(buffer: Bytes): void {
    this.reading((input) => input.readFully(buffer));
  }

  readFullyInto(buffer: Bytes, offset: number, length: number): void {
    this.reading((input) => input.readFullyInto(buffer, offset, length));
  }

  skipBytes(count: number): number {
    return this.reading((input) => input.skipBytes(count));
  }

  write(byte: number): void {
    this.writing((output) => output.write(byte));
  }

  writeBytes(bytes: Bytes): void {
    this.writing((output) => output.writeBytes(bytes));
  }

  writeFrom(bytes: Bytes, offset: number, length: number): void {
    this.writing((output) => output.writeFrom(bytes, offset, length));
  }

  writeBoolean(value: boolean): void {
    this.writing((output) => output.writeBoolean(value));
  }

  writeByte(value: number): void {
    this.writing((output) => output.writeByte(value));
  }

  writeShort(value: number): void {
    this.writing((output) => output.writeShort(value));
  }

  writeChar(value: number): void {
    this.writing((output) => output.writeChar(value));
  }

  writeInt(value: number): void {
    this.writing((output) => output.writeInt(value));
  }

  writeFloat(value: number): void {
    this.writing((output) => output.writeFloat(value));
  }

  writeDouble(value: number): void {
    this.writing((output) => output.writeDouble(value));
  }

  writeLong(value: bigint | number): void {
    this.writing((output) => output.writeLong(value));
  }

  writeChars(text: string): void {
    this.writing((output) => output.writeChars(text));
  }

  writeUTF(text: string): void {
    this.writing((output) => output.writeUTF(text));
  }

  private reading<T>(read: (input: DataInputStream) => T): T {
    const left = Math.max(0, this.length - this.position);
    const source = new ByteArrayInputStream(this.buffer, this.offset + this.position, left);
    const value = read(new DataInputStream(source));
    this.position += left - source.available();
    return value;
  }

  private writing(write: (output: DataOutputStream) => void): void {
    const sink = new ByteArrayOutputStream();
    write(new DataOutputStream(sink));
    const bytes = sink.toByteArray();
    const start = this.offset + this.position;
    if (start + bytes.length > this.buffer.length) throw new IOException('The datagram is full.');
    this.buffer.set(bytes, start);
    this.position += bytes.length;
    this.length = this.position;
  }
}
