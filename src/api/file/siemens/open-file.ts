import { IOException } from '../../../vm/runtime/exceptions.ts';
import { type Bytes, unsignedBytes } from '../../io/bytes.ts';
import { defaultEncoding } from '../../io/encodings.ts';
import { checkRange, requireNonNull } from '../../lang/checks.ts';
import * as files from '../file-system.ts';

/** A file that is open for reading and writing at one position. Opening creates it if need be. */
export class OpenFile {
  readonly path: string;
  private position = 0;

  constructor(path: string) {
    files.createIfMissing(path);
    files.readableFile(path);
    this.path = path;
  }

  length(): number {
    return files.requireEntry(this.path).length;
  }

  /** Stops at the end of the file. */
  seek(position: number): number {
    this.position = Math.min(checkPosition(position), this.length());
    return this.position;
  }

  /** Gives 0 at the end of the file. */
  read(buffer: Bytes, offset: number, length: number): number {
    checkRange(buffer, offset, length);
    const count = files.read(this.path, this.position, unsignedBytes(buffer, offset, length));
    this.position += count;
    return count;
  }

  write(bytes: Bytes, offset: number, length: number): number {
    checkRange(bytes, offset, length);
    this.position = files.write(this.path, this.position, unsignedBytes(bytes, offset, length));
    return length;
  }

  truncate(length: number): void {
    files.truncate(this.path, checkPosition(length));
    this.position = Math.min(this.position, length);
  }
}

function checkPosition(position: number): number {
  if (position < 0) throw new IOException(`The position ${position} is negative.`);
  return position;
}

/** What `debugWrite` does. */
export function appendText(path: string, text: string): void {
  const bytes = unsignedBytes(defaultEncoding().encode(requireNonNull(text)));
  files.createIfMissing(path);
  files.write(path, Infinity, bytes);
}
