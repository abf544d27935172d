import { ByteQueue } from './byte-queue.ts';
import { WINDOW_BYTES } from './limits.ts';
import { Watchable } from './watchable.ts';

/** What the two ends of a stream say to each other, over anything that keeps order. */
export type StreamFrame =
  | { type: 'data'; bytes: Uint8Array }
  /** The other end may send until it has sent `limit` bytes in all. */
  | { type: 'credit'; limit: number }
  /** No more data will come, though more may be sent. */
  | { type: 'end' }
  | { type: 'close'; failure?: string };

const FRAME_BYTES = 32 * 1024;

/**
 * One end of a two-way stream of bytes. An end sends only what the other has given it credit for,
 * so a slow reader holds up the writer rather than filling memory.
 */
export class ByteStream extends Watchable {
  /** Nothing more can be sent or will arrive, but what has arrived can still be read. */
  isClosed = false;
  /** Why the stream broke off before its end. */
  failure: string | undefined = undefined;
  /** Nothing more will arrive. */
  hasEnded = false;
  private readonly send: (frame: StreamFrame) => void;
  private readonly incoming = new ByteQueue();
  private readonly outgoing = new ByteQueue();
  private sent = 0;
  private sendLimit = WINDOW_BYTES;
  private received = 0;
  private receiveLimit = WINDOW_BYTES;
  private discardsInput = false;
  /** What to say once the last byte is sent. */
  private lastWord: 'end' | 'close' | undefined = undefined;

  /** Two ends that are joined directly. */
  static pair(): [ByteStream, ByteStream] {
    const first: ByteStream = new ByteStream((frame) => second.receive(frame));
    const second = new ByteStream((frame) => first.receive(frame));
    return [first, second];
  }

  constructor(send: (frame: StreamFrame) => void) {
    super();
    this.send = send;
  }

  get available(): number {
    return this.incoming.length;
  }

  get unsent(): number {
    return this.outgoing.length;
  }

  read(count: number): Uint8Array {
    const bytes = this.incoming.take(count);
    this.giveCredit();
    return bytes;
  }

  /** Lets `count` bytes gather unread, even if that is more than the usual window. */
  expect(count: number): void {
    const limit = this.received - this.available + count;
    if (limit > this.receiveLimit) this.raiseLimit(limit);
  }

  /** The bytes leave at the next `flush`, or when the running code is over. */
  write(bytes: ArrayLike<number>): void {
    if (this.isClosed) return;
    if (this.unsent === 0) void Promise.resolve().then(() => this.flush());
    this.outgoing.push(bytes);
  }

  /** Sends as much as the other end has room for. The rest follows by itself. */
  flush(): void {
    while (this.unsent > 0 && this.sent < this.sendLimit) {
      const bytes = this.outgoing.take(Math.min(FRAME_BYTES, this.sendLimit - this.sent));
      this.sent += bytes.length;
      this.send({ type: 'data', bytes });
    }
    const { lastWord } = this;
    if (lastWord !== undefined && this.unsent === 0 && !this.isClosed) {
      this.lastWord = undefined;
      this.send({ type: lastWord });
      if (lastWord === 'close') this.shut(undefined);
    }
    this.notify();
  }

  closeInput(): void {
    this.discardsInput = true;
    this.read(Infinity);
    this.notify();
  }

  closeOutput(): void {
    this.lastWord ??= 'end';
    this.flush();
  }

  /** What was written is still sent. */
  close(): void {
    this.lastWord = 'close';
    this.closeInput();
    this.flush();
  }

  /** Breaks the stream off at both ends. */
  abort(failure: string): void {
    if (this.isClosed) return;
    this.send({ type: 'close', failure });
    this.shut(failure);
  }

  whenClosed(callback: () => void): void {
    this.when(() => this.isClosed, callback);
  }

  receive(frame: StreamFrame): void {
    if (this.isClosed) return;
    switch (frame.type) {
      case 'data':
        this.received += frame.bytes.length;
        if (this.received > this.receiveLimit) return this.abort('Data came without credit.');
        if (this.discardsInput) return this.giveCredit();
        this.incoming.push(frame.bytes);
        return this.notify();
      case 'credit':
        this.sendLimit = frame.limit;
        return this.flush();
      case 'end':
        this.hasEnded = true;
        return this.notify();
      case 'close':
        return this.shut(frame.failure);
    }
  }

  private shut(failure: string | undefined): void {
    if (!this.hasEnded) this.failure = failure;
    this.isClosed = this.hasEnded = true;
    this.outgoing.clear();
    this.notify();
  }

  private giveCredit(): void {
    const limit = this.received - this.available + WINDOW_BYTES;
    if (limit - this.receiveLimit >= WINDOW_BYTES / 2) this.raiseLimit(limit);
  }

  private raiseLimit(limit: number): void {
    this.receiveLimit = limit;
    if (!this.isClosed) this.send({ type: 'credit', limit });
  }
}
