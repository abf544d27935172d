import type { ByteStream } from '../../device/network/byte-stream.ts';
import { WINDOW_BYTES } from '../../device/network/limits.ts';
import { blockOn, canBlock, once } from '../../vm/runtime/replay.ts';
import { unsignedBytes, type Bytes } from '../io/bytes.ts';
import { IOException } from '../io/exceptions.ts';
import { OutputStream } from '../io/output-stream.ts';
import { checkRange } from '../lang/checks.ts';
import type { StreamedConnection } from './streamed-connection.ts';
import { letSettle, until } from './waiting.ts';

/** A Java thread waits for a slow reader. What a TypeScript app writes is queued instead. */
export class SocketOutputStream extends OutputStream {
  private readonly connection: StreamedConnection;

  constructor(connection: StreamedConnection) {
    super();
    this.connection = connection;
  }

  write(byte: number): void {
    this.put([byte]);
  }

  override writeFrom(bytes: Bytes, offset: number, length: number): void {
    checkRange(bytes, offset, length);
    this.put(unsignedBytes(bytes, offset, length));
  }

  override flush(): void {
    const stream = this.connection.requireStream('output');
    stream.flush();
    once(() => waitForRoom(stream, 0));
  }

  override close(): void {
    this.connection.closeStream('output');
  }

  private put(bytes: ArrayLike<number>): void {
    once(() => {
      const stream = this.connection.requireStream('output');
      waitForRoom(stream, WINDOW_BYTES);
      if (stream.isClosed) {
        throw new IOException(stream.failure ?? 'The other end has closed the connection.');
      }
      if (stream.unsent === 0) letSettle();
      stream.write(bytes);
    });
  }
}

function waitForRoom(stream: ByteStream, mostUnsent: number): void {
  const hasRoom = (): boolean => stream.unsent <= mostUnsent;
  while (canBlock() && !hasRoom()) blockOn(() => until(stream, hasRoom));
}
