import { NetworkError } from '../../device/network/errors.ts';
import { CONNECT_TIMEOUT_MS, HTTP_TIMEOUT_MS } from '../../device/network/limits.ts';
import {
  decodeFrame,
  encodeFrame,
  RELAY_PROTOCOL,
  type Failure,
  type Order,
  type RelayFrame,
  type Reply,
} from '../../device/network/relay-protocol.ts';

export function errorOf({ kind, message, certificateFault }: Failure): NetworkError {
  return new NetworkError(kind, message, certificateFault);
}

/** One WebSocket to the relay, for one order. */
export class RelayLink {
  /** Hears what follows the reply. The end of the link comes as a `close` with a failure. */
  onFrame: (frame: RelayFrame) => void = () => {};
  private readonly socket: WebSocket;

  constructor(address: string) {
    try {
      this.socket = new WebSocket(address, RELAY_PROTOCOL);
    } catch {
      throw new NetworkError('unreachable', 'The browser does not let this page reach the relay.');
    }
    this.socket.binaryType = 'arraybuffer';
  }

  /** Resolves with the relay's reply, which is of the type that goes with the order. */
  order<Type extends Reply['type']>(order: Order): Promise<Extract<Reply, { type: Type }>> {
    const { socket } = this;
    const relay = `The relay at ${new URL(socket.url).host}`;
    return new Promise((resolve, reject) => {
      const fail = (error: NetworkError): void => {
        clearTimeout(timer);
        socket.close();
        reject(error);
      };
      const giveUpAfter = (patience: number): ReturnType<typeof setTimeout> =>
        setTimeout(() => fail(new NetworkError('failed', `${relay} does not answer.`)), patience);
      let timer = giveUpAfter(CONNECT_TIMEOUT_MS);

      socket.onopen = () => {
        clearTimeout(timer);
        timer = giveUpAfter(CONNECT_TIMEOUT_MS + HTTP_TIMEOUT_MS);
        this.send(order);
      };
      socket.onclose = () => {
        const cause =
          'is not running, is blocked by the browser, or refuses this page’s origin or token';
        fail(new NetworkError('unreachable', `${relay} ${cause}.`));
      };
      socket.onmessage = (event) => {
        const reply = frameOf(event);
        if (reply.type === 'failure') return fail(errorOf(reply));
        clearTimeout(timer);
        socket.onmessage = (later) => this.onFrame(frameOf(later));
        socket.onclose = () => this.onFrame({ type: 'close', failure: `${relay} has stopped.` });
        resolve(reply as Extract<Reply, { type: Type }>);
      };
    });
  }

  send(frame: RelayFrame): void {
    if (this.socket.readyState === WebSocket.OPEN) this.socket.send(encodeFrame(frame));
  }

  close(): void {
    this.socket.close();
  }
}

function frameOf({ data }: MessageEvent<ArrayBuffer>): RelayFrame {
  try {
    return decodeFrame(new Uint8Array(data));
  } catch {
    return { type: 'failure', kind: 'failed', message: 'The relay sent something unreadable.' };
  }
}
