// Bytecode is not verified, so each value is checked where it enters the library. The tests are
// source text, so that each wrapper has its own and the engine can fold them away.
import { generateFunction } from '../runtime/generate.ts';
import { libraryTypeKey } from '../runtime/keys.ts';
import { Construction } from '../runtime/prototypes.ts';

const OBJECT = 'Ljava/lang/Object;';

const PRIMITIVE_ARRAYS: Readonly<Record<string, string>> = {
  '[Z': 'Uint8Array',
  '[B': 'Int8Array',
  '[C': 'Uint16Array',
  '[S': 'Int16Array',
  '[I': 'Int32Array',
  '[F': 'Float32Array',
  '[D': 'Float64Array',
};

/** An expression that holds if the variable `name` has a value of the type. */
export function typeTest(descriptor: string, name: string): string {
  if (descriptor.length === 1) return `typeof ${name} === 'number'`;
  if (descriptor === OBJECT) return `typeof ${name} === 'object'`;
  const test = descriptor.startsWith('[')
    ? arrayTest(descriptor, name)
    : instanceTest(descriptor.slice(1, -1), name);
  return `(${name} === null || ${test})`;
}

/** An expression that holds if `name` is of the library's type, and its constructor has run. */
export function instanceTest(className: string, name: string): string {
  const isMarked = `${name}?.${libraryTypeKey(className)} === true`;
  return `(${isMarked} && ${name}.construction !== ${Construction.Due})`;
}

/** `typeTest` as a function, which is generated when it is first called. */
export function typePredicate(descriptor: string): (value: unknown) => boolean {
  let fits: ((value: unknown) => boolean) | undefined;
  return (value) => {
    fits ??= generateFunction(['v'], `return ${typeTest(descriptor, 'v')};`, {}, descriptor) as (
      value: unknown,
    ) => boolean;
    return fits(value);
  };
}

function arrayTest(descriptor: string, name: string): string {
  if (descriptor === '[J') return `${name}?.words instanceof Int32Array`;
  const primitive = PRIMITIVE_ARRAYS[descriptor];
  if (primitive !== undefined) return `${name} instanceof ${primitive}`;

  const isArray = `Array.isArray(${name})`;
  if (descriptor === `[${OBJECT}`) return isArray;
  return `(${isArray} && ${name}.every((element) => ${typeTest(descriptor.slice(1), 'element')}))`;
}
