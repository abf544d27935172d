// Puts a class's methods and type marks on the prototype of its instances.
import type { ValueType } from '../classfile/descriptors.ts';
import { generateFunction } from './generate.ts';
import type { JavaClass, JavaField, JavaMethod } from './java-class.ts';
import type { JavaObject } from './java-object.ts';
import { libraryTypeKey, typeKey } from './keys.ts';

/**
 * The `construction` of an object that Java has allocated and the library has to initialise. The
 * library's own objects have none. Save states hold these numbers.
 */
export const Construction = { Done: 0, Due: 1, UnderWay: 2 } as const;

export function defineHidden(target: object, key: string, value: unknown): void {
  Object.defineProperty(target, key, { value, configurable: true, writable: true });
}

/** The method is compiled when it is first looked up. */
export function installMethod(prototype: object, key: string, method: JavaMethod): void {
  Object.defineProperty(prototype, key, {
    configurable: true,
    get() {
      defineHidden(prototype, key, method.code);
      keepFast(prototype);
      return method.code;
    },
  });
}

/** Redefining a getter makes V8 turn a prototype into a slow dictionary, and this turns it back. */
function keepFast(prototype: object): void {
  function Heir(): void {}
  Heir.prototype = prototype;
}

/** `interfaceNames` may name interfaces that could not be loaded. */
export function markType(javaClass: JavaClass, interfaceNames: readonly string[] = []): void {
  const prototype = javaClass.prototype!;
  defineHidden(prototype, 'javaClass', javaClass);
  const known = [javaClass, ...javaClass.interfaces].map(({ name }) => name);
  for (const name of [...known, ...interfaceNames]) {
    if (!(typeKey(name) in prototype)) defineHidden(prototype, typeKey(name), true);
  }
  for (const { name, isLibrary } of [javaClass, ...javaClass.interfaces]) {
    if (isLibrary) defineHidden(prototype, libraryTypeKey(name), true);
  }
}

/** A constructor that gives the fields their zeros in a fixed order, so that all share one shape. */
export function makeBlank(
  prototype: object,
  fields: readonly JavaField[],
  label: string,
  hasLibraryState = false,
): new () => JavaObject {
  const assignments = fields.flatMap(({ keys, type }) =>
    keys.map((key) => zeroing(`this.${key}`, type)),
  );
  if (hasLibraryState) assignments.push(`this.construction = ${Construction.Due};`);
  const blank = generateFunction([], assignments.join(''), {}, label) as new () => JavaObject;
  blank.prototype = prototype;
  return blank;
}

/** A field that began as an int would change the shape at its first fraction, and deoptimise code. */
function zeroing(field: string, type: ValueType): string {
  if (type === 'F' || type === 'D') return `${field} = 0.5; ${field} = 0;\n`;
  return `${field} = ${type === 'A' ? 'null' : '0'};\n`;
}
