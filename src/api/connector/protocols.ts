// Which code opens each kind of URL. A package registers its schemes as it loads.
import type { Awaitable } from './awaitable.ts';
import type { Connection } from './connections.ts';

export const READ = 1;
export const WRITE = 2;
export const READ_WRITE = 3;

export interface ConnectionRequest {
  /** The whole URL, as the app gave it. */
  readonly url: string;
  /** In lower case. */
  readonly scheme: string;
  /** All that follows the scheme's colon. */
  readonly target: string;
  /** `READ`, `WRITE` or `READ_WRITE`. */
  readonly mode: number;
  /** Whether the app can handle an `InterruptedIOException`. */
  readonly timeouts: boolean;
}

/** A handler that waits for the outside world returns a promise from `RunLoop.settle`. */
export type ProtocolHandler = (request: ConnectionRequest) => Awaitable<Connection>;

/** Fetches the code that registers a scheme. */
export type ProtocolLoader = () => Promise<unknown>;

const handlers = new Map<string, ProtocolHandler>();
const loaders = new Map<string, ProtocolLoader>();

/** `scheme` is in lower case, without its colon. */
export function registerProtocol(scheme: string, handler: ProtocolHandler): void {
  handlers.set(scheme, handler);
}

export function findProtocol(scheme: string): ProtocolHandler | undefined {
  return handlers.get(scheme);
}

/** For schemes whose package may not be loaded when an app first uses them. */
export function registerLoader(schemes: readonly string[], load: ProtocolLoader): void {
  for (const scheme of schemes) loaders.set(scheme, load);
}

export function findLoader(scheme: string): ProtocolLoader | undefined {
  return loaders.get(scheme);
}
