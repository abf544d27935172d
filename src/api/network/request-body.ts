import { MAX_HELD_BYTES } from '../../device/network/limits.ts';
import { IOException } from '../../vm/runtime/exceptions.ts';
import { ByteArrayOutputStream } from '../io/byte-array-output-stream.ts';
import { unsignedBytes, type Bytes } from '../io/bytes.ts';
import { OutputStream } from '../io/output-stream.ts';
import { closedException } from './waiting.ts';

/** Gathers what an app writes to a web server. A browser sends a request only in one piece. */
export class RequestBody extends OutputStream {
  isFlushed = false;
  private readonly owner: { finishRequest(): void };
  private gathered: ByteArrayOutputStream | undefined = new ByteArrayOutputStream();
  private isClosed = false;

  constructor(owner: { finishRequest(): void }) {
    super();
    this.owner = owner;
  }

  write(byte: number): void {
    this.roomFor(1).write(byte);
  }

  override writeFrom(bytes: Bytes, offset: number, length: number): void {
    this.roomFor(length).writeFrom(bytes, offset, length);
  }

  override flush(): void {
    if (this.isClosed) throw closedException();
    this.isFlushed = true;
  }

  override close(): void {
    if (this.isClosed) return;
    this.isClosed = true;
    this.owner.finishRequest();
  }

  override writesAtOnce(): boolean {
    return true;
  }

  /** The bytes to send. No more can be written. */
  take(): Uint8Array {
    const bytes = this.gathered?.toByteArray() ?? new Int8Array(0);
    this.gathered = undefined;
    return unsignedBytes(bytes);
  }

  private roomFor(length: number): ByteArrayOutputStream {
    if (this.isClosed) throw closedException();
    if (this.gathered === undefined) throw new IOException('The request has already been sent.');
    if (this.gathered.size() + length <= MAX_HELD_BYTES) return this.gathered;
    throw new IOException(`A request may hold at most ${MAX_HELD_BYTES} bytes.`);
  }
}
