import { ClassFormatError } from '../classfile/byte-reader.ts';
import { Access, parseClassFile } from '../classfile/class-file.ts';
import type { MemberReference } from '../classfile/constant-pool.ts';
import { defineClass } from './define-class.ts';
import { NoClassDefFoundError, NoSuchFieldError, NoSuchMethodError } from './exceptions.ts';
import { JavaClass, type JavaField, type JavaMethod } from './java-class.ts';
import { LinkFailure } from './link-failure.ts';
import type { VirtualMachine } from './virtual-machine.ts';

export const MAX_HIERARCHY_DEPTH = 200;
const MAX_INTERFACES = 1000;
const MAX_ARRAY_DIMENSIONS = 255;
/** `Class.forName` can ask for endless names, so past these a failure is worked out anew. */
const MAX_REMEMBERED_NAMES = 20_000;
const MAX_REMEMBERED_LENGTH = 256;

/** Finds classes: the library's first, so that a jar cannot replace them, then the jar's. */
export class ClassLoader {
  readonly machine: VirtualMachine;
  /** Every class asked for so far, by internal name. */
  readonly classes: Map<string, JavaClass | LinkFailure>;
  readonly objectClass: JavaClass;
  private readonly loading = new Set<string>();

  constructor(machine: VirtualMachine, library: ReadonlyMap<string, JavaClass>) {
    this.machine = machine;
    this.classes = new Map(library);
    this.objectClass = library.get('java/lang/Object')!;
  }

  findClass(name: string): JavaClass | LinkFailure {
    let found = this.classes.get(name);
    if (found === undefined) {
      found = name.startsWith('[') ? this.makeArrayClass(name) : this.loadFromJar(name);
      const hasRoom =
        this.classes.size < MAX_REMEMBERED_NAMES && name.length < MAX_REMEMBERED_LENGTH;
      if (found instanceof JavaClass || hasRoom) this.classes.set(name, found);
    }
    return found;
  }

  findField(reference: MemberReference, isStatic: boolean): JavaField | LinkFailure {
    const owner = this.findClass(reference.className);
    if (owner instanceof LinkFailure) return owner;
    const field = owner.findField(reference.name, reference.descriptor);
    if (field?.isStatic === isStatic) return field;
    const name = `${owner.dottedName}.${reference.name}`;
    return new LinkFailure(NoSuchFieldError, name, name);
  }

  findMethod(reference: MemberReference, isStatic: boolean): JavaMethod | LinkFailure {
    const owner = this.findClass(reference.className);
    if (owner instanceof LinkFailure) return owner;
    const method = owner.findMethod(reference.name, reference.descriptor);
    if (method?.isStatic === isStatic) return method;
    const name = `${owner.dottedName}.${reference.name}${reference.descriptor}`;
    return new LinkFailure(NoSuchMethodError, name, name);
  }

  private makeArrayClass(name: string): JavaClass | LinkFailure {
    const details = {
      name,
      flags: Access.Public | Access.Final | Access.Abstract,
      superclass: this.objectClass,
    };
    if (/^\[[ZBCSIJFD]$/.test(name)) return new JavaClass(details);

    const isWellFormed = /^\[+(?:[ZBCSIJFD]|L[^[;]+;)$/.test(name);
    if (!isWellFormed || name.lastIndexOf('[') >= MAX_ARRAY_DIMENSIONS) return notFound(name);
    const elementClass = this.findClass(name[1] === '[' ? name.slice(1) : name.slice(2, -1));
    if (elementClass instanceof LinkFailure) return elementClass;
    return new JavaClass({ ...details, elementClass });
  }

  private loadFromJar(name: string): JavaClass | LinkFailure {
    if (this.loading.has(name) || this.loading.size > MAX_HIERARCHY_DEPTH) {
      return unusable(name, 'inherits from itself, or from too many others');
    }
    this.loading.add(name);
    try {
      const bytes = this.machine.host.readClass(name);
      return bytes === undefined ? notFound(name) : this.define(name, bytes);
    } catch (error) {
      if (error instanceof ClassFormatError) return unusable(name, error.message);
      throw error;
    } finally {
      this.loading.delete(name);
    }
  }

  private define(name: string, bytes: Uint8Array): JavaClass | LinkFailure {
    const file = parseClassFile(bytes);
    if (file.name !== name) return unusable(name, `holds the class ${file.name}`);

    const superclass = this.findClass(file.superName ?? this.objectClass.name);
    if (superclass instanceof LinkFailure) return superclass;
    if (
      (superclass.isLibrary && (superclass.flags & Access.Final) !== 0) ||
      superclass.isInterface ||
      superclass.lineage.length > MAX_HIERARCHY_DEPTH
    ) {
      return unusable(name, `cannot extend ${superclass.dottedName}`);
    }

    // A missing interface is no obstacle: the class may never be used through it.
    const interfaces = file.interfaces
      .map((interfaceName) => this.findClass(interfaceName))
      .filter((found): found is JavaClass => found instanceof JavaClass && found.isInterface);
    const inherited = [superclass, ...interfaces].map((parent) => parent.interfaces.size);
    if (inherited.reduce((sum, count) => sum + count, interfaces.length) > MAX_INTERFACES) {
      return unusable(name, `has more than ${MAX_INTERFACES} interfaces`);
    }
    return defineClass(file, superclass, interfaces, this);
  }
}

function notFound(name: string): LinkFailure {
  return new LinkFailure(NoClassDefFoundError, name, name.replaceAll('/', '.'));
}

function unusable(name: string, cause: string): LinkFailure {
  return new LinkFailure(NoClassDefFoundError, `The class file ${name}.class ${cause}.`);
}
