import {
  JavaError,
  NullPointerException,
  OutOfMemoryError,
  StackOverflowError,
  VerifyError,
} from '../runtime/exceptions.ts';
import { Throwable } from '../runtime/throwable.ts';

/** The Java exception for whatever JavaScript threw. `args` are those of the library call. */
export function asThrowable(error: unknown, args: readonly unknown[] = []): Throwable {
  if (error instanceof Throwable) return error;
  if (error instanceof TypeError && args.includes(null)) return new NullPointerException();

  const text = String(error);
  if (/call stack|too much recursion/.test(text)) return new StackOverflowError();
  if (/Invalid (string|array|typed array) length|allocation/i.test(text)) {
    return new OutOfMemoryError(text);
  }
  const place = error instanceof Error ? (error.stack?.split('\n')[1]?.trim() ?? '') : '';
  return new JavaError(`The runtime could not go on: ${text} ${place}`.trim());
}

/** The same for compiled code, which throws a `TypeError` only when its bytecode is ill-typed. */
export function faultOfBytecode(error: unknown): Throwable {
  if (!(error instanceof TypeError)) return asThrowable(error);
  return new VerifyError('The bytecode uses a value as another type.');
}
