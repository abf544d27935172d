import type { JavaObject } from '../runtime/java-object.ts';

/** Any class, whatever the visibility of its constructor. */
export type ApiClass = Function & { readonly prototype: JavaObject };

/**
 * Stands in for the TypeScript member of the same name. It gets the converted arguments, after the
 * receiver if there is one. For a constructor it must call `new` on the bound class itself.
 */
export type Adapter = (...args: never[]) => unknown;

/**
 * A field, constructor or method, declared as in Java, without `public` and parameter names:
 *
 *     'static final int UP'
 *     'protected Canvas()'
 *     'protected abstract void paint(Graphics)'
 *     'overridable int read(byte[], int, int) throws IOException as readInto'
 *     ['static int abs(int)', (value: number) => Math.abs(value) | 0]
 *
 * - `as name` picks a TypeScript member of another name.
 * - `overridable` lets library code see a Java override. Abstract and interface methods always are,
 *   and each such method needs a TypeScript name of its own.
 * - `synchronized` makes the call wait while another thread holds the receiver's monitor.
 * - `async` marks a method that may return a promise, on which the Java thread then waits.
 * - `long` is a number and `String` a string. Write `bigint` for an exact `long`, and `JavaString`
 *   for a string that keeps its identity. `Object` passes as it is. A missing object is `null`.
 */
export type Member = string | readonly [declaration: string, adapter: Adapter];

export interface ClassDetails {
  readonly modifier?: 'abstract' | 'final';
  /** The direct interfaces. The superclass is the nearest bound one in TypeScript. */
  readonly interfaces?: readonly string[];
  /** Packages to search for simple names, after the class's own and before `java.*`. */
  readonly imports?: readonly string[];
  readonly members?: readonly Member[];
  /** Java gets its objects but cannot name it, as with a vector's enumerator. */
  readonly hidden?: boolean;
}

export interface InterfaceDetails extends Omit<ClassDetails, 'modifier'> {
  /** Holds the values of the interface's constants. */
  readonly constants?: object;
  /** A final library class of another package that gains the interface, through its adapters. */
  readonly implementedBy?: ApiClass;
}

export interface Binding extends ClassDetails, InterfaceDetails {
  /** The dotted Java name. Save states use it, so it never changes. */
  readonly name: string;
  /** Absent for an interface. */
  readonly type: ApiClass | undefined;
}

export function bindClass(name: string, type: ApiClass, details: ClassDetails = {}): Binding {
  return { name, type, ...details };
}

export function bindInterface(name: string, details: InterfaceDetails = {}): Binding {
  return { name, type: undefined, ...details };
}

/** An exception class with the usual two constructors. */
export function bindException(name: string, type: ApiClass): Binding {
  const simpleName = name.slice(name.lastIndexOf('.') + 1);
  return bindClass(name, type, { members: [`${simpleName}()`, `${simpleName}(String)`] });
}

/** What the `bindings.ts` of each API folder exports by default. */
export interface ApiPackage {
  readonly bindings: readonly Binding[];
  /**
   * The classes without a binding whose objects the package keeps, by the names that save states
   * know them by.
   */
  readonly stateClasses?: Readonly<Record<string, Function>>;
  /** Reconnects the host's ports to the objects that a save state has just brought back. */
  afterRestore?(): void;
}
