import { NetworkError } from '../../device/network/errors.ts';
import type { Failure } from '../../device/network/relay-protocol.ts';

const UNREACHABLE: Readonly<Record<string, string>> = {
  ECONNREFUSED: 'refused the connection',
  EHOSTUNREACH: 'cannot be reached',
  ENETUNREACH: 'cannot be reached',
  ETIMEDOUT: 'did not answer in time',
};
const FAILED: Readonly<Record<string, string>> = {
  ECONNRESET: 'broke off the connection',
  EPIPE: 'broke off the connection',
  EADDRINUSE: 'is in use on the relay’s computer',
};
const CERTIFICATE_FAULT = /CERT|SIGNATURE|INVALID_CA|INVALID_PURPOSE|PATH_LENGTH/;

export function timeoutError(): Error {
  return Object.assign(new Error('Timed out'), { code: 'ETIMEDOUT' });
}

/** What the app is told of an error at `place`, which is a host or a port. */
export function failureOf(error: unknown, place: string): Failure {
  const type = 'failure';
  if (error instanceof NetworkError) return { type, kind: error.kind, message: error.message };
  const { code = '', message } = error as NodeJS.ErrnoException;
  if (code in UNREACHABLE) {
    return { type, kind: 'unreachable', message: `${place} ${UNREACHABLE[code]}.` };
  }
  return {
    type,
    kind: 'failed',
    message: code in FAILED ? `${place} ${FAILED[code]}.` : `${place}: ${message}`,
    certificateFault: CERTIFICATE_FAULT.test(code) ? code : undefined,
  };
}
