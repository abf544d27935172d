import { once } from '../../vm/runtime/replay.ts';
import { copyChars } from '../lang/chars.ts';
import { checkRange, requireNonNull } from '../lang/checks.ts';
import { repeat } from '../lang/repeat.ts';
import { unsignedBytes } from './bytes.ts';
import { defaultEncodingName, encodingNamed } from './encodings.ts';
import { IOException } from './exceptions.ts';
import type { InputStream } from './input-stream.ts';
import { Reader } from './reader.ts';

const CHUNK_BYTES = 8192;
const MAX_BYTES_PER_CHAR = 4;

/** What has been taken from the stream and not yet read. */
interface Decoding {
  encodingName: string;
  /** The start of a character whose other bytes are yet to come. */
  partial: readonly number[];
  text: string;
}

/** Decodes a stream. It reads no further than it must, as games go on with the stream itself. */
export class InputStreamReader extends Reader {
  private stream: InputStream | null;
  private decoding: Decoding;
  private marked: Decoding | null = null;

  constructor(stream: InputStream, encodingName = defaultEncodingName()) {
    super();
    this.stream = requireNonNull(stream);
    encodingNamed(encodingName);
    this.decoding = { encodingName, partial: [], text: '' };
  }

  private get source(): InputStream {
    if (this.stream === null) throw new IOException('Stream closed');
    return this.stream;
  }

  override read(): number {
    if (this.source.readsAtOnce()) while (this.decoding.text === '' && this.pullByte());
    else repeat(null, () => this.decoding.text === '' && this.pullByte());
    return this.decoding.text === '' ? -1 : this.take(1).charCodeAt(0);
  }

  readInto(buffer: Uint16Array, offset: number, length: number): number {
    const { source } = this;
    checkRange(buffer, offset, length);
    if (length === 0) return 0;

    repeat(null, () => this.pullBytes(source, length - this.decoding.text.length));
    const text = this.take(length);
    copyChars(text, buffer, offset);
    return text === '' ? -1 : text.length;
  }

  override ready(): boolean {
    return this.source.available() > 0 || this.decoding.text !== '';
  }

  override markSupported(): boolean {
    return this.stream?.markSupported() ?? false;
  }

  override mark(readLimit: number): void {
    if (!this.source.markSupported()) throw new IOException('mark() not supported');
    this.source.mark(Math.min(readLimit * MAX_BYTES_PER_CHAR, 0x7fffffff));
    this.marked = { ...this.decoding };
  }

  override reset(): void {
    this.source.reset();
    this.decoding = { ...(this.marked ?? { ...this.decoding, partial: [], text: '' }) };
  }

  close(): void {
    this.stream?.close();
    this.stream = null;
  }

  private take(count: number): string {
    const { text } = this.decoding;
    this.decoding.text = text.slice(count);
    return text.slice(0, count);
  }

  /** Returns false at the end. */
  private pullByte(): boolean {
    const byte = this.source.read();
    this.decode(byte < 0 ? null : Uint8Array.of(byte));
    return byte >= 0;
  }

  /** Returns whether to pull again: a stream that gave less than was asked may have to wait. */
  private pullBytes(source: InputStream, missing: number): boolean {
    if (missing <= 0) return false;
    const chunk = once(() => new Int8Array(Math.min(missing, CHUNK_BYTES)));
    const count = source.readInto(chunk, 0, chunk.length);
    this.decode(count < 0 ? null : unsignedBytes(chunk.subarray(0, count)));
    return count === chunk.length || (count >= 0 && this.decoding.text === '');
  }

  /** `fresh` is null at the end of the stream. */
  private decode(fresh: Uint8Array | null): void {
    const { decoding } = this;
    const isWhole = fresh !== null && decoding.partial.length === 0;
    const bytes = isWhole ? fresh : Uint8Array.from([...decoding.partial, ...(fresh ?? [])]);
    const encoding = encodingNamed(decoding.encodingName);
    const end = fresh === null ? bytes.length : encoding.wholeLength(bytes);

    decoding.partial = end === bytes.length ? [] : Array.from(bytes.slice(end));
    if (end === 0) return;
    decoding.text += encoding.decode(end === bytes.length ? bytes : bytes.slice(0, end));
    decoding.encodingName = encoding.continuedAs?.(bytes) ?? decoding.encodingName;
  }
}
