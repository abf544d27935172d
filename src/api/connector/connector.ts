import { JavaObject } from '../../vm/runtime/java-object.ts';
import type { DataInputStream } from '../io/data-input-stream.ts';
import type { DataOutputStream } from '../io/data-output-stream.ts';
import type { InputStream } from '../io/input-stream.ts';
import type { OutputStream } from '../io/output-stream.ts';
import type { Connection } from './connections.ts';
import * as opening from './open.ts';
import { READ, READ_WRITE, WRITE } from './protocols.ts';

/** Opens connections by URL. A scheme that no package handles is a `ConnectionNotFoundException`. */
export class Connector extends JavaObject {
  static readonly READ = READ;
  static readonly WRITE = WRITE;
  static readonly READ_WRITE = READ_WRITE;

  /** `Kind` names the connection that the URL's scheme gives, as a cast does in Java. */
  static async open<Kind extends Connection = Connection>(
    url: string,
    mode = READ_WRITE,
    timeouts = false,
  ): Promise<Kind> {
    return (await opening.openConnection(url, mode, timeouts)) as Kind;
  }

  static async openInputStream(url: string): Promise<InputStream> {
    return opening.openInputStream(url);
  }

  static async openDataInputStream(url: string): Promise<DataInputStream> {
    return opening.openDataInputStream(url);
  }

  static async openOutputStream(url: string): Promise<OutputStream> {
    return opening.openOutputStream(url);
  }

  static async openDataOutputStream(url: string): Promise<DataOutputStream> {
    return opening.openDataOutputStream(url);
  }
}
