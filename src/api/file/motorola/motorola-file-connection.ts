import { JavaObject } from '../../../vm/runtime/java-object.ts';
import { succeeds } from '../../io/exceptions.ts';
import { requireNonNull } from '../../lang/checks.ts';
import { FileConnection } from '../file-connection.ts';
import { mountedRoots } from '../layout.ts';
import { parseLocation } from '../location.ts';

/**
 * Adds what is different in `com.motorola.io.FileConnection`. A URL does not say which interface
 * the app will cast its connection to, so every connection is one of these.
 */
export class MotorolaFileConnection extends FileConnection {
  /** Full paths, which follow `file://` in a URL. */
  listPaths(): string[] {
    const directory = this.getPath() + this.getName();
    return this.entries('*', false).map((name) => directory + name);
  }

  tryCreate(): boolean {
    return succeeds(() => this.create());
  }

  tryMkdir(): boolean {
    return succeeds(() => this.mkdir());
  }

  tryDelete(): boolean {
    return succeeds(() => this.delete());
  }

  /** Takes a name, a full path or a URL. The connection keeps the old name for its whole life. */
  tryRename(destination: string): boolean {
    const path = requireNonNull(destination).replace(/^file:\/\//i, '');
    return succeeds(() => {
      this.moveTo(path.startsWith('/') ? parseLocation(`//${path}`) : this.sibling(path));
    });
  }

  setWriteable(writable: boolean): void {
    this.setWritable(writable);
  }
}

export class MotorolaFileSystemRegistry extends JavaObject {
  /** Full paths, like those of `listPaths`. */
  static listRoots(): string[] {
    return mountedRoots().map((root) => `/${root}`);
  }
}
