// Streams hold only a path and a position, and buffer nothing: a stream that is never closed loses nothing.
import { clamp } from '../../common/numbers.ts';
import { IOException } from '../../vm/runtime/exceptions.ts';
import { type Bytes, unsignedBytes } from '../io/bytes.ts';
import { InputStream } from '../io/input-stream.ts';
import { OutputStream } from '../io/output-stream.ts';
import { checkRange } from '../lang/checks.ts';
import { read, readableFile, writableFile, write } from './file-system.ts';

const CLOSED = 'The stream is closed.';

/** Holds one byte for the length of a call. */
const scratch = new Uint8Array(1);

export class FileInputStream extends InputStream {
  isOpen = true;
  private readonly path: string;
  private position = 0;
  private marked = 0;

  constructor(path: string) {
    super();
    readableFile(path);
    this.path = path;
  }

  read(): number {
    return this.fill(scratch) === 0 ? -1 : scratch[0]!;
  }

  override readInto(buffer: Bytes, offset: number, length: number): number {
    checkRange(buffer, offset, length);
    const count = this.fill(unsignedBytes(buffer, offset, length));
    return count === 0 && length > 0 ? -1 : count;
  }

  override skip(count: number): number {
    const skipped = clamp(count, 0, this.available());
    this.position += skipped;
    return skipped;
  }

  override available(): number {
    if (!this.isOpen) throw new IOException(CLOSED);
    return Math.max(0, readableFile(this.path).head.length - this.position);
  }

  override markSupported(): boolean {
    return true;
  }

  override mark(): void {
    this.marked = this.position;
  }

  override reset(): void {
    if (!this.isOpen) throw new IOException(CLOSED);
    this.position = this.marked;
  }

  override close(): void {
    this.isOpen = false;
  }

  override readsAtOnce(): boolean {
    return true;
  }

  private fill(target: Uint8Array): number {
    if (!this.isOpen) throw new IOException(CLOSED);
    const count = read(this.path, this.position, target);
    this.position += count;
    return count;
  }
}

export class FileOutputStream extends OutputStream {
  isOpen = true;
  private readonly path: string;
  private position: number;

  /** An offset beyond the end of the file means its end. */
  constructor(path: string, offset: number) {
    super();
    this.path = path;
    this.position = Math.min(offset, writableFile(path).head.length);
  }

  write(byte: number): void {
    scratch[0] = byte;
    this.put(scratch);
  }

  override writeFrom(bytes: Bytes, offset: number, length: number): void {
    checkRange(bytes, offset, length);
    this.put(unsignedBytes(bytes, offset, length));
  }

  override close(): void {
    this.isOpen = false;
  }

  override writesAtOnce(): boolean {
    return true;
  }

  private put(bytes: Uint8Array): void {
    if (!this.isOpen) throw new IOException(CLOSED);
    this.position = write(this.path, this.position, bytes);
  }
}
