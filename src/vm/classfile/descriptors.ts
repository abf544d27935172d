import { ClassFormatError } from './byte-reader.ts';

/** The types that bytecode tells apart: int, long, float, double and reference. */
export type ValueType = 'I' | 'J' | 'F' | 'D' | 'A';

export interface Signature {
  readonly parameters: readonly ValueType[];
  /** Absent for `void`. */
  readonly result: ValueType | undefined;
}

const METHOD_DESCRIPTOR = /^\((.*)\)([^)]+)$/s;
/** JVMS 4.3.3. */
const MAX_PARAMETERS = 255;
const FIELD_DESCRIPTORS = /\[*(?:[ZBCSIJFD]|L[^;]*;)/gy;

export function valueTypeOf(descriptor: string): ValueType {
  const letter = descriptor[0];
  if (letter === 'J' || letter === 'F' || letter === 'D') return letter;
  return letter === 'L' || letter === '[' ? 'A' : 'I';
}

export function parseSignature(descriptor: string): Signature {
  const [, parameters, result] = METHOD_DESCRIPTOR.exec(descriptor) ?? [];
  if (parameters === undefined || result === undefined) {
    throw new ClassFormatError(`has a malformed method descriptor, ${descriptor}`);
  }
  const types = parameters.match(FIELD_DESCRIPTORS) ?? [];
  if (types.length > MAX_PARAMETERS) {
    throw new ClassFormatError(`has a method with more than ${MAX_PARAMETERS} parameters`);
  }
  return {
    parameters: types.map(valueTypeOf),
    result: result === 'V' ? undefined : valueTypeOf(result),
  };
}

/** How many slots of the stack or the locals a value takes. */
export function slotCount(type: ValueType): number {
  return type === 'J' || type === 'D' ? 2 : 1;
}
