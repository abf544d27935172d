import { currentDevice } from '../../device/current-device.ts';
import { EventQueue } from '../../device/event-queue.ts';
import type { Inlet } from '../../device/network/inlet.ts';
import type { MessageContent, PhoneMessage } from '../../device/ports/messages.ts';
import { IllegalArgumentException, IOException } from '../../vm/runtime/exceptions.ts';
import { JavaObject } from '../../vm/runtime/java-object.ts';
import { once } from '../../vm/runtime/replay.ts';
import type { Awaitable } from '../connector/awaitable.ts';
import type { Connection } from '../connector/connections.ts';
import { requireNonNull } from '../lang/checks.ts';
import { InletHandles } from '../network/inlet-handles.ts';
import { closedException, withSwitchboard } from '../network/waiting.ts';
import { formatAddress, parseRecipient, type MessageUrl } from './addresses.ts';
import { BinaryMessage, Message, TextMessage } from './message.ts';
import { MultipartMessage } from './multipart-message.ts';
import { countSegments } from './segments.ts';

/** WMA asks for three at least. */
const MAX_SEGMENTS = 10;

export interface MessageListener {
  notifyIncomingMessage(connection: MessageConnection): void;
}

interface MessageTypes {
  text: TextMessage;
  binary: BinaryMessage;
  multipart: MultipartMessage;
}

const handles = new InletHandles<PhoneMessage>();

/** The server connections that are open. Unlike sockets, they can go on after a save state. */
export class MessagePorts {
  readonly connections = new Set<MessageConnection>();

  reopen(): void {
    for (const connection of this.connections) {
      void currentDevice().loop.hold(connection.listen().catch(() => connection.close()));
    }
  }
}

/** A client (`sms://+15555550102:5000`) only sends. A server (`sms://:5000`) receives too. */
export class MessageConnection extends JavaObject implements Connection {
  static readonly TEXT_MESSAGE = 'text';
  static readonly BINARY_MESSAGE = 'binary';
  static readonly MULTIPART_MESSAGE = 'multipart';

  /** @internal */
  readonly url: MessageUrl;
  private readonly queue = new EventQueue();
  private listener: MessageListener | null = null;
  private isClosed = false;

  /** @internal */
  constructor(url: MessageUrl) {
    super();
    this.url = url;
  }

  newMessage<Type extends keyof MessageTypes>(type: Type): MessageTypes[Type] {
    const { url } = this;
    return this.newMessageTo(type, url.number === '' ? null : formatAddress(url.scheme, url));
  }

  newMessageTo<Type extends keyof MessageTypes>(
    type: Type,
    address: string | null,
  ): MessageTypes[Type] {
    const message = createMessage(type);
    message.setAddress(address);
    return message as MessageTypes[Type];
  }

  /** 0 for a message that this connection cannot send. */
  numberOfSegments(message: Message): number {
    if (!this.canCarry(message)) return 0;
    const hasPorts = this.ownPort() !== null || /:\d+$/.test(message.getAddress() ?? '');
    return countSegments(message.content(), hasPorts);
  }

  send(message: Message): Promise<void> {
    const { scheme } = this.url;
    if (this.isClosed) throw closedException();
    if (scheme === 'cbs') throw new IOException('A phone cannot send cell broadcasts.');
    if (!this.canCarry(requireNonNull(message))) {
      throw new IllegalArgumentException(`The message is not of a type for ${scheme}.`);
    }
    if (this.numberOfSegments(message) > MAX_SEGMENTS) {
      throw new IllegalArgumentException(`A message may take at most ${MAX_SEGMENTS} segments.`);
    }
    const recipients = message.recipients().map((address) => parseRecipient(address, scheme));
    if (recipients.length === 0) throw new IllegalArgumentException('The message has no address.');

    const content = message.content();
    const date = currentDevice().clock.date();
    return withSwitchboard(async (switchboard) => {
      const mailbox = await switchboard.mailbox();
      const from = { number: mailbox.number, port: this.ownPort() };
      for (const to of recipients) mailbox.send({ scheme, from, to, date, content });
    });
  }

  receive(): Awaitable<Message> {
    this.requireServer();
    return handles.take(this, messageOf);
  }

  /** The listener hears at once of each message that is already waiting. */
  setMessageListener(listener: MessageListener | null): void {
    const inlet = this.requireServer();
    this.listener = listener;
    this.queue.calls.length = 0;
    this.announce(inlet.items.length);
  }

  close(): void {
    this.isClosed = true;
    this.listener = null;
    handles.close(this);
    currentDevice().state(MessagePorts).connections.delete(this);
  }

  /** @internal */
  async listen(): Promise<void> {
    const device = currentDevice();
    const { scheme, port } = this.url;
    const inlet = await withSwitchboard((board) => board.openMessagePort(scheme, port!));
    let { arrivals } = inlet;
    handles.open(this, inlet);
    device.state(MessagePorts).connections.add(this);
    this.announce(inlet.items.length);
    const stop = inlet.watch(() => {
      if (!inlet.isInUse) return stop();
      device.enter();
      this.announce(inlet.arrivals - arrivals);
      arrivals = inlet.arrivals;
    });
  }

  /** @internal */
  notifyListener(): void {
    once(() => this.listener)?.notifyIncomingMessage(this);
  }

  private announce(count: number): void {
    if (this.listener === null) return;
    for (let index = 0; index < count; index++) {
      this.queue.post(this as MessageConnection, 'notifyListener');
    }
  }

  private ownPort(): string | null {
    return this.url.number === '' ? this.url.port : null;
  }

  private canCarry(message: Message): boolean {
    const isMultipart = message instanceof MultipartMessage;
    return message instanceof Message && isMultipart === (this.url.scheme === 'mms');
  }

  private requireServer(): Inlet<PhoneMessage> {
    if (this.url.number !== '') throw new IOException('A client connection only sends.');
    return handles.require(this);
  }
}

function createMessage(type: string): Message {
  if (type === 'text') return new TextMessage();
  if (type === 'binary') return new BinaryMessage();
  if (type === 'multipart') return new MultipartMessage();
  throw new IllegalArgumentException(`There is no message type ${type}.`);
}

function messageOf({ scheme, from, date, content }: PhoneMessage): Message {
  const message = withContent(content);
  // A cell broadcast carries no time.
  message.markReceived(formatAddress(scheme, from), scheme === 'cbs' ? undefined : date);
  return message;
}

function withContent(content: MessageContent): Message {
  if (content.type === 'multipart') return MultipartMessage.of(content);
  if (content.type === 'text') {
    const message = new TextMessage();
    message.setPayloadText(content.text);
    return message;
  }
  const message = new BinaryMessage();
  message.setPayloadData(content.bytes?.slice() ?? null);
  return message;
}
