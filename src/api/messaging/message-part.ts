import { findEncoding } from '../../codecs/text.ts';
import { haveSameItems } from '../../common/lists.ts';
import type { PartContent } from '../../device/ports/messages.ts';
import { IllegalArgumentException, IOException } from '../../vm/runtime/exceptions.ts';
import { JavaObject } from '../../vm/runtime/java-object.ts';
import { ByteArrayInputStream } from '../io/byte-array-input-stream.ts';
import { signedBytes, type Bytes } from '../io/bytes.ts';
import type { InputStream } from '../io/input-stream.ts';

/** For all the parts of one message. Networks took 300 KB or 600 KB. */
const MAX_MULTIPART_BYTES = 1024 * 1024;

export class SizeExceededException extends IOException {}

export function checkMultipartSize(bytes: number): void {
  if (bytes <= MAX_MULTIPART_BYTES) return;
  throw new SizeExceededException(`A message holds at most ${MAX_MULTIPART_BYTES} bytes.`);
}

/** One attachment of a multipart message. It never changes. */
export class MessagePart extends JavaObject {
  /** @internal */
  readonly content: PartContent;

  constructor(
    bytes: Bytes | null,
    mimeType: string,
    id: string,
    location: string | null = null,
    encoding: string | null = null,
  ) {
    super();
    if (mimeType === null || id === null || /\P{ASCII}/u.test(id + (location ?? ''))) {
      throw new IllegalArgumentException('A part needs a MIME type, and names in US-ASCII.');
    }
    if (encoding !== null && findEncoding(encoding) === undefined) {
      throw new IllegalArgumentException(`There is no encoding ${encoding}.`);
    }
    checkMultipartSize(bytes?.length ?? 0);
    const copy = bytes === null ? new Int8Array(0) : signedBytes(bytes).slice();
    this.content = { bytes: copy, mimeType, id, location, encoding };
  }

  getContent(): Int8Array {
    return this.content.bytes.slice();
  }

  getContentAsStream(): InputStream {
    return new ByteArrayInputStream(this.content.bytes);
  }

  getLength(): number {
    return this.content.bytes.length;
  }

  getMIMEType(): string {
    return this.content.mimeType;
  }

  getContentID(): string {
    return this.content.id;
  }

  getContentLocation(): string | null {
    return this.content.location;
  }

  getEncoding(): string | null {
    return this.content.encoding;
  }

  override equals(other: unknown): boolean {
    if (!(other instanceof MessagePart) || other.describe() !== this.describe()) return false;
    return haveSameItems(this.content.bytes, other.content.bytes);
  }

  override hashCode(): number {
    return this.content.bytes.reduce((hash, byte) => (Math.imul(hash, 31) + byte) | 0, 1);
  }

  override toString(): string {
    return `MessagePart${this.describe()}`;
  }

  private describe(): string {
    const { bytes, mimeType, id, location, encoding } = this.content;
    return JSON.stringify([id, mimeType, location, encoding, bytes.length]);
  }
}
