import { IOException } from '../../../vm/runtime/exceptions.ts';
import type { Object3D } from '../object3d.ts';
import type { Budget } from './budget.ts';
import { ByteReader } from './byte-reader.ts';

type Kind<T> = Function & { readonly prototype: T };

/** The objects of a file so far. */
export class ObjectTable {
  /** By their index in the file, where 0 means none and 1 is the header. */
  readonly objects: (Object3D | null)[] = [null, null];
  /** Those that nothing refers to, in the order of the file. */
  readonly roots = new Set<Object3D>();

  add(object: Object3D): void {
    this.objects.push(object);
    this.roots.add(object);
  }
}

/** Reads the data of one object, which may refer to the objects before it. */
export class ObjectReader extends ByteReader {
  readonly budget: Budget;
  private readonly table: ObjectTable;

  constructor(data: Uint8Array, table: ObjectTable, budget: Budget) {
    super(data);
    this.table = table;
    this.budget = budget;
  }

  optional<T extends Object3D>(kind: Kind<T>): T | null {
    this.budget.spend('references');
    const index = this.uint32();
    if (index === 0) return null;
    const object = this.table.objects[index];
    if (object === undefined) throw new IOException(`It refers ahead, to object ${index}`);
    if (!(object instanceof kind)) {
      throw new IOException(`It refers to object ${index}, which is of the wrong type`);
    }
    this.table.roots.delete(object as T);
    return object as T;
  }

  reference<T extends Object3D>(kind: Kind<T>): T {
    const object = this.optional(kind);
    if (object === null) throw new IOException('It lacks an object that it needs');
    return object;
  }
}
