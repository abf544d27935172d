/** How long a host gets to accept a connection. */
export const CONNECT_TIMEOUT_MS = 10_000;
/** How long a web server may stay silent. Chat servers hold a request for a good while on purpose. */
export const HTTP_TIMEOUT_MS = 30_000;
/** The bytes of a stream that may be on their way or unread before its writer has to wait. */
export const WINDOW_BYTES = 256 * 1024;
/** The most that is ever held in one piece: the body of a request, or what a reader waits for. */
export const MAX_HELD_BYTES = 16 * 1024 * 1024;
/** All that fits in one UDP datagram. */
export const MAX_PACKET_BYTES = 65_507;
/** The connections, datagrams or messages that may wait for the app on one port. */
export const MAX_WAITING = 256;
export const MAX_PORT = 65_535;
/** The address of every phone in the browser, and the only one on which the relay listens. */
export const LOOPBACK = '127.0.0.1';
