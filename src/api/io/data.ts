import type { Bytes } from './bytes.ts';

/** Reads Java's primitive values, most significant byte first. The end is an `EOFException`. */
export interface DataInput {
  readBoolean(): boolean;
  readByte(): number;
  readUnsignedByte(): number;
  readShort(): number;
  readUnsignedShort(): number;
  readChar(): number;
  readInt(): number;
  readLong(): bigint;
  readFloat(): number;
  readDouble(): number;
  readUTF(): string;
  readFully(buffer: Bytes): void;
  readFullyInto(buffer: Bytes, offset: number, length: number): void;
  skipBytes(count: number): number;
}

/** Writes what a `DataInput` reads. */
export interface DataOutput {
  write(byte: number): void;
  writeBytes(bytes: Bytes): void;
  writeFrom(bytes: Bytes, offset: number, length: number): void;
  writeBoolean(value: boolean): void;
  writeByte(value: number): void;
  writeShort(value: number): void;
  writeChar(value: number): void;
  writeChars(text: string): void;
  writeInt(value: number): void;
  writeLong(value: bigint | number): void;
  writeFloat(value: number): void;
  writeDouble(value: number): void;
  writeUTF(text: string): void;
}
