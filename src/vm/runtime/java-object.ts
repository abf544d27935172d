import type { JavaClass } from './java-class.ts';
import { registers } from './registers.ts';

type Constructor = new (...args: never[]) => unknown;

/** What an object is taken to weigh, unless it has many fields. */
export const OBJECT_BYTES = 64;

let adopted: JavaObject | undefined;
let adoptingClass: Constructor | undefined;

/**
 * Java allocates an object first and runs its constructor later, which ES classes cannot do. After
 * this call, the next `new type(...)` initialises `object` in place instead of making a new one.
 */
export function adoptNext(type: Constructor | undefined, object: JavaObject | undefined): void {
  adoptingClass = type;
  adopted = object;
}

/** `java.lang.Object`: the root of every API class and of every class in a jar. */
export class JavaObject {
  /** @internal On the prototype, once the class is linked into a virtual machine. */
  declare readonly javaClass: JavaClass;

  constructor() {
    if (adoptingClass === new.target && adopted !== undefined) {
      const object = adopted;
      adoptNext(undefined, undefined);
      return object;
    }
    registers.allocated += OBJECT_BYTES;
  }

  equals(other: unknown): boolean {
    return this === other;
  }

  hashCode(): number {
    return identityHashCode(this);
  }

  toString(): string {
    return `${classNameOf(this)}@${(this.hashCode() >>> 0).toString(16)}`;
  }
}

/** The dotted Java name of an object's class, or its TypeScript name where no jar is running. */
export function classNameOf(object: JavaObject): string {
  const linked: JavaClass | undefined = object.javaClass;
  return linked?.dottedName ?? object.constructor.name;
}

/** `System.identityHashCode`: the same sequence on every run, so that replays agree. */
export function identityHashCode(object: object): number {
  return registers.identityHashes.of(object);
}
