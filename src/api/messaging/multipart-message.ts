import type { MultipartContent } from '../../device/ports/messages.ts';
import { IllegalArgumentException, SecurityException } from '../../vm/runtime/exceptions.ts';
import { requireNonNull } from '../lang/checks.ts';
import { parseRecipient } from './addresses.ts';
import { checkMultipartSize, MessagePart } from './message-part.ts';
import { Message } from './message.ts';

const ADDRESS_TYPES = ['to', 'cc', 'bcc'] as const;
const MAX_ADDRESSES = 100;
/** The headers that an app may set, and their values. */
const OPEN_HEADERS = new Map([
  ['x-mms-delivery-time', /^\d+$/],
  ['x-mms-priority', /^(high|normal|low)$/i],
]);
/** The headers that have methods of their own. */
const RESTRICTED_HEADER = /^x-mms-(subject|from|to|cc|bcc)$/;

type AddressType = (typeof ADDRESS_TYPES)[number];

/** An MMS. Its inherited address is the sender's, so only a received message has one. */
export class MultipartMessage extends Message {
  private readonly addresses: Record<AddressType, string[]> = { to: [], cc: [], bcc: [] };
  private parts: MessagePart[] = [];
  private headers = new Map<string, string>();
  private subject: string | null = null;
  private startId: string | null = null;
  /** A received message goes back to its sender, unless the app has changed its addresses. */
  private isReply = false;

  /** @internal */
  static of(content: MultipartContent): MultipartMessage {
    const message = new MultipartMessage();
    message.addresses.to.push(...content.to);
    message.addresses.cc.push(...content.cc);
    message.parts = content.parts.map(
      (part) => new MessagePart(part.bytes, part.mimeType, part.id, part.location, part.encoding),
    );
    message.headers = new Map(content.headers);
    message.subject = content.subject;
    message.startId = content.startId;
    message.isReply = true;
    return message;
  }

  override getAddress(): string | null {
    return this.address ?? this.addresses.to[0] ?? null;
  }

  /** Adds a `to` address. */
  override setAddress(address: string | null): void {
    if (address !== null) this.addAddress('to', address);
  }

  addAddress(type: string, address: string): boolean {
    const list = this.addresses[addressTypeOf(type ?? '')];
    parseRecipient(address, 'mms');
    this.isReply = false;
    if (list.length >= MAX_ADDRESSES) return false;
    if (!list.includes(address)) list.push(address);
    return true;
  }

  getAddresses(type: string): string[] | null {
    const name = type?.toLowerCase();
    if (name === 'from') return this.address === null ? null : [this.address];
    const known = ADDRESS_TYPES.find((candidate) => candidate === name);
    const list = known === undefined ? [] : this.addresses[known];
    return list.length > 0 ? [...list] : null;
  }

  removeAddress(type: string, address: string): boolean {
    const list = this.addresses[addressTypeOf(type)];
    const index = list.indexOf(address);
    if (index < 0) return false;
    list.splice(index, 1);
    this.isReply = false;
    return true;
  }

  removeAddresses(): void {
    for (const type of ADDRESS_TYPES) this.removeAddressesOf(type);
  }

  removeAddressesOf(type: string): void {
    this.addresses[addressTypeOf(type)] = [];
    this.isReply = false;
  }

  addMessagePart(part: MessagePart): void {
    const { id } = requireNonNull(part).content;
    if (this.getMessagePart(id) !== null) {
      throw new IllegalArgumentException(`The message already has a part ${id}.`);
    }
    const parts = [...this.parts, part];
    checkMultipartSize(parts.reduce((sum, { content }) => sum + content.bytes.length, 0));
    this.parts = parts;
  }

  getMessagePart(id: string): MessagePart | null {
    requireNonNull(id);
    return this.parts.find(({ content }) => content.id === id) ?? null;
  }

  getMessageParts(): MessagePart[] | null {
    return this.parts.length > 0 ? [...this.parts] : null;
  }

  removeMessagePart(part: MessagePart): boolean {
    requireNonNull(part);
    return this.removeParts((own) => MessagePart.prototype.equals.call(own, part));
  }

  removeMessagePartId(id: string): boolean {
    requireNonNull(id);
    return this.removeParts(({ content }) => content.id === id);
  }

  removeMessagePartLocation(location: string): boolean {
    requireNonNull(location);
    return this.removeParts(({ content }) => content.location === location);
  }

  getStartContentId(): string | null {
    return this.startId;
  }

  setStartContentId(id: string | null): void {
    if (id !== null && this.getMessagePart(id) === null) {
      throw new IllegalArgumentException(`The message has no part ${id}.`);
    }
    this.startId = id;
  }

  getSubject(): string | null {
    return this.subject;
  }

  setSubject(subject: string | null): void {
    this.subject = subject;
  }

  getHeader(field: string): string | null {
    return this.headers.get(headerNameOf(field ?? '')) ?? null;
  }

  setHeader(field: string, value: string | null): void {
    const name = headerNameOf(requireNonNull(field));
    if (value === null) this.headers.delete(name);
    else if (OPEN_HEADERS.get(name)!.test(value)) this.headers.set(name, value);
    else throw new IllegalArgumentException(`${field} cannot be ${value}.`);
  }

  /** @internal */
  override recipients(): (string | null)[] {
    return this.isReply ? [this.address] : [...new Set(Object.values(this.addresses).flat())];
  }

  /** @internal */
  content(): MultipartContent {
    const { to, cc } = this.isReply ? { to: [this.address!], cc: [] } : this.addresses;
    return {
      type: 'multipart',
      subject: this.subject,
      startId: this.startId,
      parts: this.parts.map(({ content }) => content),
      headers: new Map(this.headers),
      to: [...to],
      cc: [...cc],
    };
  }

  private removeParts(isUnwanted: (part: MessagePart) => boolean): boolean {
    const count = this.parts.length;
    this.parts = this.parts.filter((part) => !isUnwanted(part));
    if (!this.parts.some(({ content }) => content.id === this.startId)) this.startId = null;
    return this.parts.length < count;
  }
}

function addressTypeOf(type: string): AddressType {
  const name = requireNonNull(type).toLowerCase();
  const known = ADDRESS_TYPES.find((candidate) => candidate === name);
  if (known !== undefined) return known;
  throw new IllegalArgumentException(`An address is "to", "cc" or "bcc", not "${type}".`);
}

function headerNameOf(field: string): string {
  const name = field.toLowerCase();
  if (OPEN_HEADERS.has(name)) return name;
  if (RESTRICTED_HEADER.test(name)) throw new SecurityException(`${field} is restricted.`);
  throw new IllegalArgumentException(`There is no header ${field}.`);
}
