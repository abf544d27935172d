import type { Inlet } from '../../device/network/inlet.ts';
import { LOOPBACK, MAX_PACKET_BYTES } from '../../device/network/limits.ts';
import type { Packet } from '../../device/ports/network.ts';
import { IllegalArgumentException, IOException } from '../../vm/runtime/exceptions.ts';
import { JavaObject } from '../../vm/runtime/java-object.ts';
import type { Awaitable } from '../connector/awaitable.ts';
import type { Datagram, DatagramConnection } from '../connector/connections.ts';
import { unsignedBytes, type Bytes } from '../io/bytes.ts';
import { requireNonNull } from '../lang/checks.ts';
import { parseDestination, UDPDatagram } from './datagram.ts';
import { InletHandles } from './inlet-handles.ts';
import { withSwitchboard } from './waiting.ts';

/** What fits in one Ethernet frame. */
const NOMINAL_BYTES = 1472;

const handles = new InletHandles<Packet>();

/** `datagram://host:port` for a client; `datagram://:port` or `datagram://` for a server. */
export class UDPDatagramConnection extends JavaObject implements DatagramConnection {
  /** Where a client's datagrams go unless they say otherwise. */
  private readonly destination: string | null;

  /** @internal */
  constructor(inlet: Inlet<Packet>, destination: string | null) {
    super();
    this.destination = destination;
    handles.open(this, inlet);
  }

  getLocalAddress(): string {
    handles.require(this);
    return LOOPBACK;
  }

  getLocalPort(): number {
    return handles.require(this).port;
  }

  getMaximumLength(): number {
    handles.require(this);
    return MAX_PACKET_BYTES;
  }

  getNominalLength(): number {
    handles.require(this);
    return NOMINAL_BYTES;
  }

  newDatagram(size: number): Datagram {
    return this.wrapDatagram(new Int8Array(checkedSize(size)), size);
  }

  newDatagramTo(size: number, address: string): Datagram {
    return this.wrapDatagramTo(new Int8Array(checkedSize(size)), size, address);
  }

  wrapDatagram(buffer: Bytes, size: number): Datagram {
    handles.require(this);
    return new UDPDatagram(buffer, checkedSize(size), this.destination);
  }

  wrapDatagramTo(buffer: Bytes, size: number, address: string): Datagram {
    const datagram = this.wrapDatagram(buffer, size);
    datagram.setAddress(address);
    return datagram;
  }

  send(datagram: Datagram): Promise<void> {
    const inlet = handles.require(this);
    const own = requireOwn(datagram);
    const address = own.getAddress() ?? this.destination;
    if (address === null) throw new IOException('The datagram has no address.');
    if (own.getLength() > MAX_PACKET_BYTES) throw new IOException('The datagram is too long.');
    const bytes = unsignedBytes(own.getData(), own.getOffset(), own.getLength()).slice();
    const packet = { remote: parseDestination(address), bytes };
    return withSwitchboard(({ sockets }) => sockets.send(inlet, packet));
  }

  receive(datagram: Datagram): Awaitable<void> {
    const own = requireOwn(datagram);
    return handles.take(this, ({ remote, bytes }) => {
      own.fill(bytes, `datagram://${remote.host}:${remote.port}`);
    });
  }

  close(): void {
    handles.close(this);
  }
}

function checkedSize(size: number): number {
  if (size >= 0 && size <= MAX_PACKET_BYTES) return size;
  throw new IllegalArgumentException(
    `A datagram holds up to ${MAX_PACKET_BYTES} bytes, not ${size}.`,
  );
}

function requireOwn(datagram: Datagram): UDPDatagram {
  if (datagram instanceof UDPDatagram) return datagram;
  requireNonNull(datagram);
  throw new IllegalArgumentException('The datagram was not made by newDatagram.');
}
