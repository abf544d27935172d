import { SoundFormatError } from '../../codecs/sound/clip.ts';
import { Exception, IllegalArgumentException } from '../../vm/runtime/exceptions.ts';
import type { Throwable } from '../../vm/runtime/throwable.ts';

export class MediaException extends Exception {}

type ThrowableClass = new (message: string | null) => Throwable;

/** Runs a reader of sound, and gives its complaint as the exception that the caller's API has. */
export function failingAs<T>(type: ThrowableClass, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof SoundFormatError ? new type(error.message) : error;
  }
}

/** Makes a call that throws or rejects with one class of exception do so with another. */
export function recasting<T>(from: ThrowableClass, to: ThrowableClass, call: () => T): T {
  const rethrow = (error: unknown): never => {
    throw error instanceof from ? new to(error.getMessage()) : error;
  };
  try {
    const result = call();
    return result instanceof Promise ? (result.catch(rethrow) as T) : result;
  } catch (error) {
    return rethrow(error);
  }
}

/** For `Connector` a malformed URL is an illegal argument, and for MMAPI a fault of the media. */
export function openingLocator<T>(open: () => T): T {
  return recasting(IllegalArgumentException, MediaException, open);
}
