import type { Inlet } from '../../device/network/inlet.ts';
import { LOOPBACK } from '../../device/network/limits.ts';
import type { Socket } from '../../device/ports/network.ts';
import { JavaObject } from '../../vm/runtime/java-object.ts';
import type { StreamConnectionNotifier } from '../connector/connections.ts';
import { READ_WRITE } from '../connector/protocols.ts';
import { InletHandles } from './inlet-handles.ts';
import { SocketConnection } from './socket-connection.ts';
import { withSwitchboard } from './waiting.ts';

const handles = new InletHandles<Socket>();

/** `socket://:port`, or `socket://` for a port of the system's choice. */
export class ServerSocketConnection extends JavaObject implements StreamConnectionNotifier {
  /** @internal */
  constructor(inlet: Inlet<Socket>) {
    super();
    handles.open(this, inlet);
  }

  acceptAndOpen(): Promise<SocketConnection> {
    const admit = (caller: Socket): Promise<SocketConnection> =>
      withSwitchboard(async (board) => new SocketConnection(await board.admit(caller), READ_WRITE));
    return Promise.resolve(handles.take(this, admit));
  }

  getLocalAddress(): string {
    handles.require(this);
    return LOOPBACK;
  }

  getLocalPort(): number {
    return handles.require(this).port;
  }

  close(): void {
    handles.close(this);
  }
}
