import { once } from '../../vm/runtime/replay.ts';
import { requireNonNull } from '../lang/checks.ts';
import type { Bytes } from './bytes.ts';
import { defaultEncoding } from './encodings.ts';
import { IOException } from './exceptions.ts';
import { OutputStream } from './output-stream.ts';

/** Prints text in the default encoding. A failure sets a flag instead of being thrown. */
export class PrintStream extends OutputStream {
  private stream: OutputStream | null;
  private hasFailed = false;

  constructor(stream: OutputStream) {
    super();
    this.stream = requireNonNull(stream);
  }

  print(text: string): void {
    this.writeBytes(defaultEncoding().encode(text));
  }

  println(text = ''): void {
    this.print(`${text}\n`);
  }

  write(byte: number): void {
    this.attempt((stream) => stream.write(byte));
  }

  override writeFrom(bytes: Bytes, offset: number, length: number): void {
    this.attempt((stream) => stream.writeFrom(bytes, offset, length));
  }

  override flush(): void {
    this.attempt((stream) => stream.flush());
  }

  override close(): void {
    if (this.stream === null) return;
    once(() => this.flush());
    this.attempt((stream) => stream.close());
    this.stream = null;
  }

  /** Flushes, and tells whether anything has failed. */
  checkError(): boolean {
    if (this.stream !== null) this.flush();
    return this.hasFailed;
  }

  protected setError(): void {
    this.hasFailed = true;
  }

  private attempt(action: (stream: OutputStream) => void): void {
    try {
      if (this.stream === null) this.setError();
      else action(this.stream);
    } catch (error) {
      if (!(error instanceof IOException)) throw error;
      this.setError();
    }
  }
}
