import { registerProtocol } from '../connector/protocols.ts';
import { parseLocation } from './location.ts';
import { IdenConnection } from './motorola/iden-connection.ts';
import { MotorolaFileConnection } from './motorola/motorola-file-connection.ts';

/** A name straight after the two slashes, with no root. */
const IDEN_TARGET = /^\/\/[^/]+$/;

registerProtocol('file', ({ target, mode }) =>
  IDEN_TARGET.test(target)
    ? new IdenConnection(target.slice(2), mode)
    : new MotorolaFileConnection(parseLocation(target), mode),
);
