import { JavaObject } from '../../vm/runtime/java-object.ts';

/**
 * Immersion's haptics, on Samsung and LG phones. Its effects have no public specification, so
 * nothing is played: games only need their calls to return.
 */
export class VibeTonz extends JavaObject {
  /** Gives what serves as a handle or as "no error", where a result is wanted. */
  ignore(): number {
    return 0;
  }
}
