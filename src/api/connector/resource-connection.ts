import { IllegalArgumentException } from '../../vm/runtime/exceptions.ts';
import { JavaObject } from '../../vm/runtime/java-object.ts';
import { DataInputStream } from '../io/data-input-stream.ts';
import { IOException } from '../io/exceptions.ts';
import type { InputStream } from '../io/input-stream.ts';
import { openResource } from '../io/resources.ts';
import type { InputConnection } from './connections.ts';
import { ConnectionNotFoundException } from './exceptions.ts';
import { WRITE, type ConnectionRequest } from './protocols.ts';

/** `resource:/path`, a file of the app. Several makers' phones have this scheme. */
export class ResourceConnection extends JavaObject implements InputConnection {
  private readonly path: string;
  private isClosed = false;

  constructor({ target, mode }: ConnectionRequest) {
    super();
    if (mode === WRITE) throw new IllegalArgumentException('A resource cannot be written.');
    this.path = target;
    this.openInputStream();
  }

  openInputStream(): InputStream {
    if (this.isClosed) throw new IOException('The connection is closed.');
    const stream = openResource(this.path);
    if (stream === null) throw new ConnectionNotFoundException(`No such resource: ${this.path}`);
    return stream;
  }

  openDataInputStream(): DataInputStream {
    return new DataInputStream(this.openInputStream());
  }

  close(): void {
    this.isClosed = true;
  }
}
