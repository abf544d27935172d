import type { ByteStream } from '../../device/network/byte-stream.ts';
import { IOException } from '../../vm/runtime/exceptions.ts';
import { JavaObject } from '../../vm/runtime/java-object.ts';
import { READ, WRITE } from '../connector/protocols.ts';
import { closedException } from './waiting.ts';

type Direction = 'input' | 'output';

/** A connection that came out of a save state has no stream here, and so is closed. */
const streams = new WeakMap<object, ByteStream>();

/** Gives each of its two streams once, and lasts until it and those that it gave are closed. */
export abstract class StreamedConnection extends JavaObject {
  /** @internal */
  readonly uses: Record<Direction, 'unused' | 'open' | 'closed'> = {
    input: 'unused',
    output: 'unused',
  };
  protected isClosed = false;
  private readonly mode: number;

  constructor(mode: number) {
    super();
    this.mode = mode;
  }

  close(): void {
    this.isClosed = true;
    this.closeIfUnused();
  }

  /** @internal */
  closeStream(direction: Direction): void {
    if (this.uses[direction] !== 'open') return;
    this.uses[direction] = 'closed';
    if (direction === 'input') this.findStream()?.closeInput();
    else this.findStream()?.closeOutput();
    this.closeIfUnused();
  }

  /** @internal */
  requireStream(direction: Direction): ByteStream {
    const stream = this.findStream();
    if (stream === undefined || this.uses[direction] !== 'open') throw closedException();
    return stream;
  }

  protected findStream(): ByteStream | undefined {
    return streams.get(this);
  }

  protected attach(stream: ByteStream): void {
    streams.set(this, stream);
    this.closeIfUnused();
  }

  protected requireOpen(): void {
    if (this.isClosed) throw closedException();
  }

  protected openStream(direction: Direction): void {
    this.requireOpen();
    if (this.mode === (direction === 'input' ? WRITE : READ)) {
      throw new IOException(`The connection was not opened for ${direction}.`);
    }
    if (this.uses[direction] !== 'unused') {
      throw new IOException(`The ${direction} stream can be opened only once.`);
    }
    this.uses[direction] = 'open';
  }

  private closeIfUnused(): void {
    const { input, output } = this.uses;
    if (this.isClosed && input !== 'open' && output !== 'open') this.findStream()?.close();
  }
}
