import type { Readable, Writable } from 'node:stream';
import type { WebSocket } from 'ws';
import { ByteStream, type StreamFrame } from '../../device/network/byte-stream.ts';
import { WINDOW_BYTES } from '../../device/network/limits.ts';
import { decodeFrame, encodeFrame, type RelayFrame } from '../../device/network/relay-protocol.ts';
import { failureOf } from './failures.ts';

/** A page that gives credit and then does not read is beyond help. */
const MAX_BACKLOG_BYTES = 128 * WINDOW_BYTES;
/** How long a peer gets to take the last bytes of a stream that the page has closed. */
const LINGER_MS = 10_000;

/** The relay's end of one WebSocket. */
export class PageLink {
  onFrame: (frame: RelayFrame) => void = () => {};
  private readonly socket: WebSocket;

  constructor(socket: WebSocket) {
    this.socket = socket;
    socket.on('error', () => socket.terminate());
    socket.on('message', (data: Buffer) => {
      try {
        this.onFrame(decodeFrame(data));
      } catch {
        socket.terminate();
      }
    });
  }

  /** Whether the page is behind with what it has been sent. */
  get isBusy(): boolean {
    return this.socket.bufferedAmount > WINDOW_BYTES;
  }

  send(frame: RelayFrame): void {
    if (this.socket.bufferedAmount > MAX_BACKLOG_BYTES) this.socket.terminate();
    else this.socket.send(encodeFrame(frame));
  }

  whenClosed(callback: () => void): void {
    if (this.socket.readyState === this.socket.CLOSED) callback();
    else this.socket.once('close', callback);
  }

  close(): void {
    this.socket.close();
  }

  /** Carries bytes between the page and a peer, no faster than the slower of them takes them. */
  carry(source: Readable, sink: Writable | undefined, peer: string): void {
    const stream = new ByteStream((frame) => this.send(frame));
    this.onFrame = (frame) => stream.receive(frame as StreamFrame);
    this.whenClosed(() => stream.abort('The page has gone.'));
    stream.whenClosed(() => this.close());

    source.on('data', (bytes: Buffer) => {
      stream.write(bytes);
      stream.flush();
    });
    source.on('end', () => (sink === undefined ? stream.close() : stream.closeOutput()));
    source.on('error', (error) => stream.abort(failureOf(error, peer).message));
    source.on('close', () => stream.close());
    stream.watch(() => (stream.unsent > 0 ? source.pause() : source.resume()));

    if (sink === undefined) stream.whenClosed(() => source.destroy());
    else drainInto(sink, stream);
  }
}

function drainInto(sink: Writable, stream: ByteStream): void {
  const drain = (): void => {
    if (!sink.writable) return;
    if (stream.available > 0 && !sink.writableNeedDrain) sink.write(stream.read(Infinity));
    if (stream.available === 0 && stream.hasEnded) sink.end();
  };
  stream.watch(drain);
  sink.on('drain', drain);
  stream.whenClosed(() => {
    if (stream.failure !== undefined) return void sink.destroy();
    const linger = setTimeout(() => sink.destroy(), LINGER_MS).unref();
    sink.once('close', () => clearTimeout(linger));
  });
}
