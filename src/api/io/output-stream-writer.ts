import { isHighSurrogate } from '../../codecs/text.ts';
import { once } from '../../vm/runtime/replay.ts';
import { textOfChars } from '../lang/chars.ts';
import { checkRange, requireNonNull } from '../lang/checks.ts';
import { substring } from '../lang/strings.ts';
import { defaultEncodingName, encodingNamed } from './encodings.ts';
import { IOException } from './exceptions.ts';
import type { OutputStream } from './output-stream.ts';
import { Writer } from './writer.ts';

/** Encodes text onto a stream at once, so an app that forgets to flush loses nothing. */
export class OutputStreamWriter extends Writer {
  private stream: OutputStream | null;
  private encodingName: string;
  /** The first half of a surrogate pair, until its second comes. */
  private held = '';

  constructor(stream: OutputStream, encodingName = defaultEncodingName()) {
    super();
    this.stream = requireNonNull(stream);
    encodingNamed(encodingName);
    this.encodingName = encodingName;
  }

  private get sink(): OutputStream {
    if (this.stream === null) throw new IOException('Stream closed');
    return this.stream;
  }

  writeFrom(chars: Uint16Array, offset: number, length: number): void {
    checkRange(chars, offset, length);
    this.emit(textOfChars(chars, offset, length));
  }

  override writeChar(code: number): void {
    this.emit(String.fromCharCode(code));
  }

  override writePart(text: string, offset: number, length: number): void {
    this.emit(substring(requireNonNull(text), offset, offset + length));
  }

  flush(): void {
    this.sink.flush();
  }

  close(): void {
    const { stream } = this;
    if (stream === null) return;
    const rest = encodingNamed(this.encodingName).encode(this.held);
    if (rest.length > 0) once(() => stream.writeBytes(rest));
    once(() => stream.flush());
    stream.close();
    this.stream = null;
  }

  private emit(text: string): void {
    const { sink } = this;
    const bytes = once(() => this.encode(this.held + text));
    if (bytes.length > 0) sink.writeBytes(bytes);
  }

  private encode(text: string): Uint8Array {
    const end = text.length - (isHighSurrogate(text.charCodeAt(text.length - 1)) ? 1 : 0);
    this.held = text.slice(end);
    const encoding = encodingNamed(this.encodingName);
    const bytes = encoding.encode(text.slice(0, end));
    if (bytes.length > 0) this.encodingName = encoding.continuedAs?.(bytes) ?? this.encodingName;
    return bytes;
  }
}
