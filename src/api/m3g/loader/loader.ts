import { JavaObject } from '../../../vm/runtime/java-object.ts';
import { type Bytes, unsignedBytes } from '../../io/bytes.ts';
import { checkIndex, required } from '../checks.ts';
import type { Object3D } from '../object3d.ts';
import { Budget } from './budget.ts';
import { readFile, readNamedFile } from './read-file.ts';
import { resolveName } from './sources.ts';

/**
 * Reads M3G files and images. It returns the objects that no other refers to, in the order of the
 * file, and throws an `IOException` that names the cause for anything that it cannot read.
 */
export class Loader extends JavaObject {
  private constructor() {
    super();
  }

  /** Loads one of the app's files. A jar may also give a URI. */
  static load(name: string): Object3D[];
  static load(data: Bytes, offset?: number): Object3D[];
  static load(source: string | Bytes, offset = 0): Object3D[] {
    if (typeof source === 'string') return readNamedFile(resolveName(source), [], new Budget());
    checkIndex(offset, required(source, 'The name or data').length, 'Offset');
    return readFile(unsignedBytes(source, offset), [], new Budget());
  }
}
