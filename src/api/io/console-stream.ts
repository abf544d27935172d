import { currentDevice } from '../../device/current-device.ts';
import { checkRange } from '../lang/checks.ts';
import { unsignedBytes, type Bytes } from './bytes.ts';
import { defaultEncoding } from './encodings.ts';
import { OutputStream } from './output-stream.ts';
import { PrintStream } from './print-stream.ts';

type Channel = 'out' | 'err';

/** Hands text to the host of whichever phone is running. */
export class ConsoleSink extends OutputStream {
  private readonly channel: Channel;

  constructor(channel: Channel) {
    super();
    this.channel = channel;
  }

  print(text: string): void {
    currentDevice().console.print(this.channel, text);
  }

  write(byte: number): void {
    this.writeBytes(Uint8Array.of(byte));
  }

  override writeFrom(bytes: Bytes, offset: number, length: number): void {
    checkRange(bytes, offset, length);
    this.print(defaultEncoding().decode(unsignedBytes(bytes, offset, length)));
  }
}

/** `System.out` or `System.err`. All phones on a page share it, so nothing may change it. */
export class ConsoleStream extends PrintStream {
  private readonly sink: ConsoleSink;

  constructor(channel: Channel) {
    const sink = new ConsoleSink(channel);
    super(sink);
    this.sink = sink;
  }

  /** The text is never encoded, so every script arrives whole. */
  override print(text: string): void {
    this.sink.print(text);
  }

  override close(): void {}

  protected override setError(): void {}
}
