/**
 * What a page and `midlet-gl relay` say to each other. Each connection, port or request has a
 * WebSocket of its own. The page sends one order, the relay one reply, and then frames follow.
 */
import type * as Port from '../ports/network.ts';
import { concatenate } from '../../common/bytes.ts';
import type { StreamFrame } from './byte-stream.ts';
import type { NetworkErrorKind } from './errors.ts';

export const RELAY_PROTOCOL = 'midlet-gl.relay.1';

export type Order =
  | { type: 'connect'; remote: Port.Endpoint; isSecure: boolean }
  | { type: 'listen'; port: number }
  | { type: 'accept'; ticket: string }
  | { type: 'bind'; port: number; isServer: boolean }
  | ({ type: 'request' } & Port.HttpRequest);

export interface Failure {
  type: 'failure';
  kind: NetworkErrorKind;
  message: string;
  certificateFault?: string;
}

export type Reply =
  | ({ type: 'socket' } & Port.SocketFacts)
  | { type: 'bound'; port: number }
  | ({ type: 'response' } & Port.HttpHead)
  | Failure;

export type RelayFrame =
  | Order
  | Reply
  | StreamFrame
  /** A connection waits at a listening port. */
  | { type: 'caller'; ticket: string }
  /** The relay answers each of the page's packets, in order, with `sent` or a failure. */
  | ({ type: 'packet' } & Port.Packet)
  | { type: 'sent' };

const NEWLINE = 0x0a;

/** A line of JSON, and then the frame's `bytes`. */
export function encodeFrame(frame: RelayFrame): Uint8Array<ArrayBuffer> {
  const bytes = 'bytes' in frame ? frame.bytes : [];
  const line = new TextEncoder().encode(`${JSON.stringify({ ...frame, bytes: undefined })}\n`);
  return concatenate([line, bytes]);
}

/** Throws if there is no line of JSON. The fields are not checked. */
export function decodeFrame(encoded: Uint8Array): RelayFrame {
  const end = encoded.indexOf(NEWLINE) + 1;
  const fields = JSON.parse(new TextDecoder().decode(encoded.subarray(0, end))) as object;
  return { ...fields, bytes: encoded.subarray(end) } as RelayFrame;
}
