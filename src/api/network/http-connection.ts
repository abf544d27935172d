import type { Header, HttpHead } from '../../device/ports/network.ts';
import { IllegalArgumentException, IOException } from '../../vm/runtime/exceptions.ts';
import type { Awaitable } from '../connector/awaitable.ts';
import type { ContentConnection } from '../connector/connections.ts';
import { DataInputStream } from '../io/data-input-stream.ts';
import { DataOutputStream } from '../io/data-output-stream.ts';
import type { InputStream } from '../io/input-stream.ts';
import type { OutputStream } from '../io/output-stream.ts';
import { parseWebAddress, type WebAddress } from './addresses.ts';
import { NetworkInputStream } from './network-input-stream.ts';
import { RequestBody } from './request-body.ts';
import { securityInfoOf, type SecurityInfo } from './security-info.ts';
import { StreamedConnection } from './streamed-connection.ts';
import { closedException, letSettle, withSwitchboard } from './waiting.ts';

const METHODS = ['GET', 'HEAD', 'POST'];
const HEADER_NAME = /^[\w!#$%&'*+.^`|~-]+$/;
const HEADER_VALUE = /^[\t -~\x80-\xff]*$/;

/** A request that was on its way when the app's state was saved has no answer here. */
const answers = new WeakMap<object, Promise<HttpHead>>();

/** `http://`. The request leaves when the app first asks about the answer, or closes its output. */
export class WebConnection extends StreamedConnection implements ContentConnection {
  private readonly url: string;
  private readonly address: WebAddress;
  private method = 'GET';
  /** By their names in lower case. */
  private readonly properties = new Map<string, Header>();
  private body: RequestBody | undefined = undefined;
  private isSent = false;
  private head: HttpHead | undefined = undefined;

  /** @internal */
  constructor(url: string, mode: number) {
    super(mode);
    this.url = url;
    this.address = parseWebAddress(url);
  }

  getURL(): string {
    return this.url;
  }

  getProtocol(): string {
    return this.address.protocol;
  }

  getHost(): string {
    return this.address.host;
  }

  getPort(): number {
    return this.address.port;
  }

  getFile(): string | null {
    return this.address.file;
  }

  getQuery(): string | null {
    return this.address.query;
  }

  getRef(): string | null {
    return this.address.ref;
  }

  getRequestMethod(): string {
    return this.method;
  }

  setRequestMethod(method: string): void {
    if (!this.canChangeRequest()) return;
    if (!METHODS.includes(method)) throw new IOException(`There is no request method ${method}.`);
    this.method = method;
  }

  getRequestProperty(key: string): string | null {
    return this.properties.get(key?.toLowerCase())?.[1] ?? null;
  }

  setRequestProperty(key: string, value: string | null): void {
    if (!this.canChangeRequest()) return;
    const name = key.trim();
    const text = value?.trim();
    if (!HEADER_NAME.test(name) || !HEADER_VALUE.test(text ?? '')) {
      throw new IllegalArgumentException(`Not a valid request header: ${key}`);
    }
    // Apps pass on system properties, of which some are null.
    if (text === undefined) this.properties.delete(name.toLowerCase());
    else this.properties.set(name.toLowerCase(), [name, text]);
  }

  openOutputStream(): OutputStream {
    if (this.isSent) throw new IOException('The request has already been sent.');
    this.openStream('output');
    this.body = new RequestBody(this);
    return this.body;
  }

  openDataOutputStream(): DataOutputStream {
    return new DataOutputStream(this.openOutputStream());
  }

  openInputStream(): Awaitable<InputStream> {
    return this.fromAnswer(() => this.openAnswer());
  }

  openDataInputStream(): Awaitable<DataInputStream> {
    return this.fromAnswer(() => new DataInputStream(this.openAnswer()));
  }

  getResponseCode(): Awaitable<number> {
    return this.fromAnswer(({ status }) => status);
  }

  getResponseMessage(): Awaitable<string> {
    return this.fromAnswer(({ message }) => message);
  }

  getHeaderField(name: string): Awaitable<string | null> {
    return this.fromAnswer((head) => headerOf(head, name));
  }

  getHeaderFieldAt(index: number): Awaitable<string | null> {
    return this.fromAnswer(({ headers }) => headers[index]?.[1] ?? null);
  }

  getHeaderFieldKey(index: number): Awaitable<string | null> {
    return this.fromAnswer(({ headers }) => headers[index]?.[0] ?? null);
  }

  getHeaderFieldInt(name: string, fallback: number): Awaitable<number> {
    return this.fromAnswer((head) => {
      const value = numberOf(headerOf(head, name));
      return value === (value | 0) ? value : fallback;
    });
  }

  getHeaderFieldDate(name: string, fallback: number): Awaitable<number> {
    return this.fromAnswer((head) => dateOf(headerOf(head, name)) ?? fallback);
  }

  getDate(): Awaitable<number> {
    return this.getHeaderFieldDate('date', 0);
  }

  getExpiration(): Awaitable<number> {
    return this.getHeaderFieldDate('expires', 0);
  }

  getLastModified(): Awaitable<number> {
    return this.getHeaderFieldDate('last-modified', 0);
  }

  getType(): Promise<string | null> {
    return this.headerIfKnown('content-type');
  }

  getEncoding(): Promise<string | null> {
    return this.headerIfKnown('content-encoding');
  }

  async getLength(): Promise<number> {
    const length = numberOf(await this.headerIfKnown('content-length'));
    return length >= 0 ? length : -1;
  }

  override close(): void {
    if (this.body?.isFlushed) this.send();
    super.close();
  }

  /** @internal */
  finishRequest(): void {
    this.send();
    this.closeStream('output');
  }

  protected fromAnswer<T>(read: (head: HttpHead) => T): Awaitable<T> {
    this.requireOpen();
    if (this.head !== undefined) return read(this.head);
    this.send();
    const answer = answers.get(this);
    if (answer === undefined) throw closedException();
    // It may have failed long ago.
    letSettle();
    return answer.then(read);
  }

  private openAnswer(): InputStream {
    this.openStream('input');
    return new NetworkInputStream(this, true);
  }

  /** For the methods that may not throw an `IOException`. */
  private async headerIfKnown(name: string): Promise<string | null> {
    letSettle();
    try {
      return await this.getHeaderField(name);
    } catch (error) {
      if (error instanceof IOException) return null;
      throw error;
    }
  }

  private canChangeRequest(): boolean {
    this.requireOpen();
    if (this.isSent) throw new IOException('The request has already been sent.');
    return this.body === undefined;
  }

  private send(): void {
    if (this.isSent) return;
    this.isSent = true;
    const bytes = this.body?.take() ?? new Uint8Array(0);
    // As on phones, an app that writes a body need not name the method.
    if (bytes.length > 0) this.method = 'POST';
    const { url, method, properties, address } = this;
    const request = { url: url.trim(), method, headers: [...properties.values()], bytes };
    const response = withSwitchboard((switchboard) => switchboard.request(request, address.host));
    const answer = response.then(({ stream, status, message, headers, security }) => {
      this.attach(stream);
      return (this.head = { status, message, headers, security });
    });
    // The app may never ask.
    answer.catch(() => {});
    answers.set(this, answer);
  }
}

/** `https://`. */
export class SecureWebConnection extends WebConnection {
  getSecurityInfo(): Awaitable<SecurityInfo> {
    return this.fromAnswer(({ security }) => securityInfoOf(security));
  }
}

function headerOf({ headers }: HttpHead, name: string | null): string | null {
  return headers.find(([key]) => key.toLowerCase() === name?.toLowerCase())?.[1] ?? null;
}

function numberOf(text: string | null): number {
  return /^-?\d+$/.test(text ?? '') ? Number(text) : NaN;
}

/** All three of HTTP's forms have a time of day and are in GMT, though one does not say so. */
function dateOf(text: string | null): number | undefined {
  if (text === null || !text.includes(':')) return undefined;
  const date = Date.parse(/GMT|UTC|[+-]\d{4}$/.test(text) ? text : `${text} GMT`);
  return Number.isNaN(date) ? undefined : date;
}
