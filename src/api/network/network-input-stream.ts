import type { ByteStream } from '../../device/network/byte-stream.ts';
import { MAX_HELD_BYTES } from '../../device/network/limits.ts';
import { blockOn, once } from '../../vm/runtime/replay.ts';
import type { Bytes } from '../io/bytes.ts';
import { InterruptedIOException, IOException } from '../io/exceptions.ts';
import { InputStream } from '../io/input-stream.ts';
import { checkRange } from '../lang/checks.ts';
import type { StreamedConnection } from './streamed-connection.ts';
import { briefly, letSettle, until } from './waiting.ts';

export class NetworkInputStream extends InputStream {
  private readonly connection: StreamedConnection;
  /** Whether a wait for data surely ends, as one for the rest of a web page does. */
  private readonly isPrompt: boolean;

  constructor(connection: StreamedConnection, isPrompt: boolean) {
    super();
    this.connection = connection;
    this.isPrompt = isPrompt;
  }

  read(): number {
    return once(() => this.take(1)[0] ?? -1);
  }

  override readInto(buffer: Bytes, offset: number, length: number): number {
    checkRange(buffer, offset, length);
    if (length === 0) return 0;
    return once(() => {
      const bytes = this.take(length);
      buffer.set(bytes, offset);
      return bytes.length || -1;
    });
  }

  override available(): number {
    return this.stream().available;
  }

  override async whenAvailable(count = 1): Promise<void> {
    const stream = this.stream();
    letSettle();
    const wanted = Math.min(count, MAX_HELD_BYTES + 1);
    if (stream.available < wanted && !stream.hasEnded) await this.wait(stream, wanted);
    if (stream.available < count && !stream.hasEnded) {
      throw new IOException(`No more than ${MAX_HELD_BYTES} bytes can be waited for at once.`);
    }
  }

  override close(): void {
    this.connection.closeStream('input');
  }

  private stream(): ByteStream {
    return this.connection.requireStream('input');
  }

  /** At least one byte, or none at the end. */
  private take(count: number): Uint8Array {
    const stream = this.stream();
    while (stream.available === 0 && !stream.hasEnded) blockOn(() => this.wait(stream, 1));
    if (stream.available === 0 && stream.failure !== undefined) {
      throw new IOException(stream.failure);
    }
    return stream.read(count);
  }

  private async wait(stream: ByteStream, count: number): Promise<void> {
    const isClosed = (): boolean => this.connection.uses.input === 'closed';
    const isReady = (): boolean => stream.available >= count || stream.hasEnded || isClosed();
    stream.expect(count);
    if (this.isPrompt) await briefly(new Promise<void>((resolve) => stream.when(isReady, resolve)));
    else await until(stream, isReady);
    if (isClosed()) throw new InterruptedIOException('The stream was closed meanwhile.');
  }
}
