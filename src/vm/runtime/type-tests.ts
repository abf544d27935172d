import { LongArray, type ReferenceArray } from './arrays.ts';
import type { JavaClass } from './java-class.ts';
import { runningMachine } from './registers.ts';

const PRIMITIVE_ARRAY_NAMES = new Map<unknown, string>([
  [Uint8Array, '[Z'],
  [Int8Array, '[B'],
  [Uint16Array, '[C'],
  [Int16Array, '[S'],
  [Int32Array, '[I'],
  [LongArray, '[J'],
  [Float32Array, '[F'],
  [Float64Array, '[D'],
]);

/** The class of any object that Java can hold, arrays included. */
export function classOf(object: object): JavaClass {
  const { javaClass } = object as { javaClass?: JavaClass };
  if (javaClass !== undefined) return javaClass;

  const { loader } = runningMachine();
  const name = PRIMITIVE_ARRAY_NAMES.get(object.constructor);
  return name === undefined ? loader.objectClass : (loader.findClass(name) as JavaClass);
}

/** JVMS `checkcast`. */
export function isAssignable(source: JavaClass, target: JavaClass): boolean {
  if (source.elementClass && target.elementClass) {
    return isAssignable(source.elementClass, target.elementClass);
  }
  return source.extendsClass(target) || source.interfaces.has(target);
}

export function isInstance(object: object, target: JavaClass): boolean {
  const source = classOf(object);
  return source === target || isAssignable(source, target);
}

export function canStore(array: ReferenceArray, value: object): boolean {
  return isInstance(value, array.javaClass.elementClass!);
}
