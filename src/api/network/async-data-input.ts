import { DataInputStream } from '../io/data-input-stream.ts';
import type { InputStream } from '../io/input-stream.ts';
import { decodeModifiedUtf8 } from '../io/modified-utf8.ts';

/**
 * A `DataInputStream` for TypeScript apps, which cannot block: each read waits for its bytes, and
 * rejects with an `EOFException` if the stream ends first. Await one read before the next.
 */
export class AsyncDataInput {
  private readonly data: DataInputStream;

  constructor(source: InputStream) {
    this.data = new DataInputStream(source);
  }

  async readBoolean(): Promise<boolean> {
    return (await this.gather(1)).readBoolean();
  }

  async readByte(): Promise<number> {
    return (await this.gather(1)).readByte();
  }

  async readUnsignedByte(): Promise<number> {
    return (await this.gather(1)).readUnsignedByte();
  }

  async readShort(): Promise<number> {
    return (await this.gather(2)).readShort();
  }

  async readUnsignedShort(): Promise<number> {
    return (await this.gather(2)).readUnsignedShort();
  }

  async readInt(): Promise<number> {
    return (await this.gather(4)).readInt();
  }

  async readLong(): Promise<bigint> {
    return (await this.gather(8)).readLong();
  }

  async readFloat(): Promise<number> {
    return (await this.gather(4)).readFloat();
  }

  async readDouble(): Promise<number> {
    return (await this.gather(8)).readDouble();
  }

  async readUTF(): Promise<string> {
    return decodeModifiedUtf8(await this.readBytes(await this.readUnsignedShort()));
  }

  async readBytes(count: number): Promise<Int8Array> {
    const data = await this.gather(count);
    const bytes = new Int8Array(count);
    data.readFully(bytes);
    return bytes;
  }

  /** All the bytes until the stream ends. */
  async readAll(): Promise<Uint8Array> {
    return (await this.gather(Infinity)).readAll();
  }

  close(): void {
    this.data.close();
  }

  private async gather(count: number): Promise<DataInputStream> {
    await this.data.whenAvailable(count);
    return this.data;
  }
}
