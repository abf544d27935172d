import type { MessageContent } from '../../device/ports/messages.ts';
import { JavaObject } from '../../vm/runtime/java-object.ts';
import { signedBytes, type Bytes } from '../io/bytes.ts';
import { JavaDate } from '../util/date.ts';

export abstract class Message extends JavaObject {
  protected address: string | null = null;
  private date: number | undefined = undefined;

  /** The recipient of a new message, and the sender of a received one. */
  getAddress(): string | null {
    return this.address;
  }

  /** Checks nothing until the message is sent. */
  setAddress(address: string | null): void {
    this.address = address;
  }

  /** When a received message was sent. */
  getTimestamp(): JavaDate | null {
    return this.date === undefined ? null : new JavaDate(this.date);
  }

  /** @internal */
  markReceived(sender: string, date: number | undefined): void {
    this.address = sender;
    this.date = date;
  }

  /** @internal */
  recipients(): (string | null)[] {
    return [this.address];
  }

  /** @internal A copy, which later changes do not reach. */
  abstract content(): MessageContent;
}

export class TextMessage extends Message {
  private text: string | null = null;

  getPayloadText(): string | null {
    return this.text;
  }

  setPayloadText(text: string | null): void {
    this.text = text;
  }

  /** @internal */
  content(): MessageContent {
    return { type: 'text', text: this.text };
  }
}

export class BinaryMessage extends Message {
  private bytes: Int8Array | null = null;

  getPayloadData(): Int8Array | null {
    return this.bytes;
  }

  /** Keeps the array itself, so that changes to it count until the message is sent. */
  setPayloadData(bytes: Bytes | null): void {
    this.bytes = bytes && signedBytes(bytes);
  }

  /** @internal */
  content(): MessageContent {
    return { type: 'binary', bytes: this.bytes?.slice() ?? null };
  }
}
