import { currentDevice } from '../../../device/current-device.ts';
import { foldCase, isValidName, joinPath } from '../../../device/storage/files.ts';
import { IOException } from '../../../vm/runtime/exceptions.ts';
import { READ, WRITE } from '../../connector/protocols.ts';
import { FileInputStream, FileOutputStream } from '../file-streams.ts';
import { createIfMissing, readableFile, remove, truncate } from '../file-system.ts';
import { privateDirectory } from '../layout.ts';
import { StreamSource } from '../stream-source.ts';

/** The last connection to each file, by folded path. It holds the file for as long as it is in use. */
export class IdenHolders {
  readonly connections = new Map<string, IdenConnection>();
}

/** `file://name`, with `;APPEND` or `;DELETE` after it: a file in the app's private directory. */
export class IdenConnection extends StreamSource {
  private readonly path: string;
  private readonly appends: boolean;

  constructor(nameAndOption: string, mode: number) {
    super(mode);
    const [, name = '', option = ''] = /^(.*?)(?:;(APPEND|DELETE))?$/is.exec(nameAndOption) ?? [];
    if (!isValidName(name)) throw new IOException(`Not a file name: ${name}`);
    this.path = joinPath(privateDirectory(), name);
    this.appends = option.toUpperCase() === 'APPEND';

    const { connections } = currentDevice().state(IdenHolders);
    const holder = connections.get(foldCase(this.path));
    if (holder !== undefined && (holder.isOpen() || holder.hasOpenStream())) {
      throw new IOException(`"${name}" is already open.`);
    }

    if (option.toUpperCase() === 'DELETE') {
      remove(this.path);
      this.close();
    } else if (mode === READ) {
      readableFile(this.path);
    } else {
      createIfMissing(this.path);
    }
    connections.set(foldCase(this.path), this);
  }

  protected createInput(): FileInputStream {
    if (this.mode === WRITE) throw new IOException('The file is not open for reading.');
    return new FileInputStream(this.path);
  }

  /** The file is sequential: unless the stream appends, it starts the file anew. */
  protected createOutput(): FileOutputStream {
    if (this.mode === READ) throw new IOException('The file is not open for writing.');
    if (!this.appends) truncate(this.path, 0);
    return new FileOutputStream(this.path, Infinity);
  }
}
