// The exceptions of `java.lang` that only the library throws. The rest are in `vm/runtime`.
import {
  Exception,
  IllegalArgumentException,
  IndexOutOfBoundsException,
} from '../../vm/runtime/exceptions.ts';

export class IllegalAccessException extends Exception {}
export class InstantiationException extends Exception {}
export class NumberFormatException extends IllegalArgumentException {}
export class StringIndexOutOfBoundsException extends IndexOutOfBoundsException {}

export function stringIndexOutOfRange(index: number): StringIndexOutOfBoundsException {
  return new StringIndexOutOfBoundsException(`String index out of range: ${index}`);
}
