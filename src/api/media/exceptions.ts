import { SoundFormatError } from '../../codecs/sound/clip.ts';
import { Exception } from '../../vm/runtime/exceptions.ts';
import type { Throwable } from '../../vm/runtime/throwable.ts';

export class MediaException extends Exception {}

/** Runs a reader of sound, and gives its complaint as the exception that the caller's API has. */
export function failingAs<T>(type: new (message: string) => Throwable, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof SoundFormatError ? new type(error.message) : error;
  }
}
