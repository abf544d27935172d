import { EventQueue } from '../../device/event-queue.ts';
import { Surface } from '../../raster/surface.ts';
import type { ApiPackage } from '../../vm/binding/binding.ts';
import { LongArray } from '../../vm/runtime/arrays.ts';
import type { ClassLoader } from '../../vm/runtime/class-loader.ts';
import { JavaClass, type JavaField } from '../../vm/runtime/java-class.ts';
import { Construction } from '../../vm/runtime/prototypes.ts';
import { JarMidlet } from '../launch/jar-app.ts';
import { DamagedStateError } from './graph.ts';

const CORE_CLASSES = {
  'device.EventQueue': EventQueue,
  'launch.JarMidlet': JarMidlet,
  'raster.Surface': Surface,
  'vm.LongArray': LongArray,
};

/** How to make an object of one type, and name its fields. */
export interface TypeEntry {
  create(): object;
  /** For a class of the jar: each stored name, with its field and the property that holds it. */
  readonly javaFields: ReadonlyMap<string, { field: JavaField; key: string }>;
}

/** The lasting names of the types and the shared objects that a machine's state can hold. */
export class Catalogue {
  readonly loader: ClassLoader;
  /** The objects in the library's static fields, which must come back as themselves. */
  readonly constants = new Map<string, object>();
  private readonly prototypes = new Map<string, object>([['Object', Object.prototype]]);
  private readonly names = new Map<object, string>();

  constructor(loader: ClassLoader, packages: readonly ApiPackage[]) {
    this.loader = loader;
    for (const classes of [CORE_CLASSES, ...packages.map((each) => each.stateClasses ?? {})]) {
      for (const [name, type] of Object.entries(classes)) {
        this.prototypes.set(`state:${name}`, type.prototype as object);
      }
    }
    for (const [name, prototype] of this.prototypes) this.names.set(prototype, name);

    for (const { name, type, constants } of packages.flatMap((each) => each.bindings)) {
      for (const [property, value] of Object.entries(type ?? constants ?? {})) {
        if (typeof value === 'object' && value !== null) {
          this.constants.set(`${name}.${property}`, value as object);
        }
      }
    }
  }

  nameOf(prototype: { javaClass?: JavaClass }): string {
    if (Object.hasOwn(prototype, 'javaClass')) return `java:${prototype.javaClass!.name}`;
    const name = this.names.get(prototype);
    if (name !== undefined) return name;
    throw new Error(`A ${prototype.constructor.name} cannot be saved: it is in no stateClasses.`);
  }

  typeNamed(name: string): TypeEntry {
    if (!name.startsWith('java:')) {
      const prototype = this.prototypes.get(name);
      if (prototype === undefined) throw new DamagedStateError(`has an unknown type, ${name}`);
      return { create: () => Object.create(prototype) as object, javaFields: new Map() };
    }

    const javaClass = this.classNamed(name.slice('java:'.length));
    const { blank } = javaClass;
    if (blank === undefined) throw new DamagedStateError(`has an object of ${javaClass.name}`);
    const fields = javaClass.lineage
      .filter((ancestor) => !ancestor.isLibrary)
      .flatMap((ancestor) => ancestor.fields.filter((field) => !field.isStatic));
    // A state says so if an object still waits for its constructor.
    const finished = javaClass.hasLibraryState ? { construction: Construction.Done } : {};
    return { create: () => Object.assign(new blank(), finished), javaFields: storedFields(fields) };
  }

  classNamed(name: string): JavaClass {
    const found = this.loader.findClass(name);
    if (found instanceof JavaClass) return found;
    throw new DamagedStateError(`needs the class ${name}, which is not there`);
  }
}

/** A `long` is stored as two fields. */
export function storedFields(fields: readonly JavaField[]): TypeEntry['javaFields'] {
  const entries = fields.flatMap((field) =>
    field.keys.map((key, part) => {
      const name = `${field.owner.name}.${field.name}:${field.descriptor}`;
      return [part === 0 ? name : `${name}:high`, { field, key }] as const;
    }),
  );
  return new Map(entries);
}

/** Compiled code trusts a field to hold its type, and a state may come from anyone. */
export function checkFieldValue(field: JavaField, value: unknown): void {
  if (typeof value !== (field.type === 'A' ? 'object' : 'number')) {
    throw new DamagedStateError(`has a value of the wrong type for ${field.name}`);
  }
}
