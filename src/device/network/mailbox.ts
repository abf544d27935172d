import type { PhoneMessage } from '../ports/messages.ts';
import type { Exchange, Letter } from '../ports/network.ts';
import { NetworkError } from './errors.ts';
import type { Inlet } from './inlet.ts';
import { MAX_WAITING } from './limits.ts';
import { Watchable } from './watchable.ts';

/** North America keeps 555-0100 to 555-0199 for fiction. The first is the message centre's. */
const NUMBERS = Array.from({ length: 99 }, (_, index) => `+15555550${101 + index}`);
/** A number may be dialled without its country and area codes. */
const LEAST_DIGITS = 7;
const MAX_LOG_ENTRIES = 100;

export interface LogEntry {
  readonly id: string;
  readonly message: PhoneMessage;
  /** `waiting`: sent to a number that no phone in this browser has, so far. */
  status: 'waiting' | 'delivered' | 'received';
}

export function inletNameOf(scheme: string, port: string | number | null): string {
  return `${scheme}://:${port}`;
}

function isNumber(dialled: string, number: string): boolean {
  const digits = dialled.replace(/^(\+|00)/, '');
  return digits.length >= LEAST_DIGITS && number.endsWith(digits);
}

/** A phone's number and its messages, which travel only to phones in the same browser. */
export class Mailbox extends Watchable {
  readonly number: string;
  /** The latest messages, oldest first. */
  readonly log: LogEntry[] = [];
  /** The ports that the app listens on, as `sms://:5000`. */
  readonly inlets = new Map<string, Inlet<PhoneMessage>>();
  readonly close: () => void;
  private readonly exchange: Exchange;
  /** Messages for ports that are not open yet. */
  private kept: PhoneMessage[] = [];
  private serial = 0;

  /** Takes the lowest number that is free. */
  static async open(exchange: Exchange): Promise<Mailbox> {
    for (const number of NUMBERS) {
      const free = await exchange.claim(number);
      if (free !== undefined) return new Mailbox(exchange, number, free);
    }
    throw new NetworkError('failed', `All ${NUMBERS.length} numbers in this browser are taken.`);
  }

  private constructor(exchange: Exchange, number: string, free: () => void) {
    super();
    this.exchange = exchange;
    this.number = number;
    this.close = free;
    exchange.listen((letter) => this.read(letter));
    exchange.post({ type: 'online', number });
  }

  send(message: PhoneMessage): void {
    const isToSelf = isNumber(message.to.number, this.number);
    const id = this.nextId();
    this.note({ id, message, status: isToSelf ? 'delivered' : 'waiting' });
    if (isToSelf) this.receive(message);
    else this.exchange.post({ type: 'message', id, message });
  }

  receive(message: PhoneMessage, id = this.nextId()): void {
    this.note({ id, message, status: 'received' });
    if (message.to.port !== null) this.sort(message);
  }

  /** What the app leaves unread when the inlet closes is kept for the next. */
  connect(name: string, inlet: Inlet<PhoneMessage>): void {
    this.inlets.set(name, inlet);
    inlet.whenClosed(() => {
      this.inlets.delete(name);
      this.kept.unshift(...inlet.items);
      this.notify();
    });
    for (const message of this.kept.splice(0)) this.sort(message);
    this.notify();
  }

  private sort(message: PhoneMessage): void {
    const inlet = this.inlets.get(inletNameOf(message.scheme, message.to.port));
    if (inlet !== undefined) inlet.offer(message, message.from.number);
    else this.kept = [...this.kept, message].slice(-MAX_WAITING);
  }

  private nextId(): string {
    return `${this.exchange.phone}/${++this.serial}`;
  }

  private note(entry: LogEntry): void {
    if (this.log.push(entry) > MAX_LOG_ENTRIES) this.log.shift();
    this.notify();
  }

  private read(letter: Letter): void {
    if (letter.type === 'message' && isNumber(letter.message.to.number, this.number)) {
      this.receiveOnce(letter.id, letter.message);
    } else if (letter.type === 'delivered') {
      const entry = this.log.find(({ id }) => id === letter.id);
      if (entry?.status === 'waiting') entry.status = 'delivered';
      this.notify();
    } else if (letter.type === 'online') {
      for (const { id, message, status } of this.log) {
        if (status !== 'waiting' || !isNumber(message.to.number, letter.number)) continue;
        this.exchange.post({ type: 'message', id, message });
      }
    }
  }

  /** A message that crosses this phone's `online` is sent twice. */
  private receiveOnce(id: string, message: PhoneMessage): void {
    this.exchange.post({ type: 'delivered', id });
    if (this.log.some((entry) => entry.id === id)) return;
    this.receive(message, id);
  }
}
