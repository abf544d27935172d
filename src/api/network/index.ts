import type { SecureWebConnection, WebConnection } from './http-connection.ts';
import { HTTP_CONSTANTS } from './http-constants.ts';
import './protocols.ts';

export type { Datagram, DatagramConnection } from '../connector/connections.ts';
export { AsyncDataInput } from './async-data-input.ts';
export { CertificateException } from './certificate-exception.ts';
export type { UDPDatagramConnection } from './datagram-connection.ts';
export { PushRegistry } from './push-registry.ts';
export type { Certificate, SecurityInfo } from './security-info.ts';
export type { ServerSocketConnection } from './server-socket-connection.ts';
export { SocketConnection, type SecureConnection } from './socket-connection.ts';

export type HttpConnection = WebConnection;
export const HttpConnection = HTTP_CONSTANTS;
export type HttpsConnection = SecureWebConnection;
