import { ByteStream, type StreamFrame } from '../../device/network/byte-stream.ts';
import { NetworkError } from '../../device/network/errors.ts';
import type { Order } from '../../device/network/relay-protocol.ts';
import type * as Port from '../../device/ports/network.ts';
import { errorOf, RelayLink } from './relay-link.ts';

/** The page's side of `midlet-gl relay`. */
export class RelayClient implements Port.Relay {
  private readonly address: string;

  constructor(address: string) {
    this.address = address;
  }

  connect(remote: Port.Endpoint, isSecure: boolean): Promise<Port.Socket> {
    return this.openSocket({ type: 'connect', remote, isSecure });
  }

  async request(request: Port.HttpRequest): Promise<Port.HttpResponse> {
    const link = new RelayLink(this.address);
    const stream = streamOver(link);
    return { ...(await link.order<'response'>({ type: 'request', ...request })), stream };
  }

  async listen(wanted: number, accept: (socket: Port.Socket) => void): Promise<Port.Binding> {
    const link = new RelayLink(this.address);
    link.onFrame = (frame) => {
      if (frame.type !== 'caller') return;
      // A caller that has hung up meanwhile is of no interest to the app.
      this.openSocket({ type: 'accept', ticket: frame.ticket }).then(accept, () => {});
    };
    const { port } = await link.order<'bound'>({ type: 'listen', port: wanted });
    return { port, close: () => link.close() };
  }

  async bind(
    wanted: number,
    isServer: boolean,
    receive: (packet: Port.Packet) => void,
  ): Promise<Port.PacketBinding> {
    const link = new RelayLink(this.address);
    const sending: { resolve: () => void; reject: (error: NetworkError) => void }[] = [];
    let ending: NetworkError | undefined;
    link.onFrame = (frame) => {
      if (frame.type === 'packet') receive(frame);
      else if (frame.type === 'sent') sending.shift()?.resolve();
      else if (frame.type === 'failure') sending.shift()?.reject(errorOf(frame));
      else if (frame.type === 'close') {
        ending = new NetworkError('failed', frame.failure ?? 'The port is closed.');
        for (const { reject } of sending.splice(0)) reject(ending);
      }
    };
    const send = (packet: Port.Packet): Promise<void> =>
      new Promise((resolve, reject) => {
        if (ending !== undefined) throw ending;
        sending.push({ resolve, reject });
        link.send({ type: 'packet', ...packet });
      });
    const { port } = await link.order<'bound'>({ type: 'bind', port: wanted, isServer });
    return { port, send, close: () => link.close() };
  }

  private async openSocket(order: Order): Promise<Port.Socket> {
    const link = new RelayLink(this.address);
    const stream = streamOver(link);
    const { local, remote, security } = await link.order<'socket'>(order);
    return { local, remote, security, stream, isOutside: true };
  }
}

function streamOver(link: RelayLink): ByteStream {
  const stream = new ByteStream((frame) => link.send(frame));
  link.onFrame = (frame) => stream.receive(frame as StreamFrame);
  stream.whenClosed(() => link.close());
  return stream;
}
