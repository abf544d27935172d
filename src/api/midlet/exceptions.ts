import { Exception } from '../../vm/runtime/exceptions.ts';

/** From `startApp`: the app cannot start now, and stays paused. */
export class MIDletStateChangeException extends Exception {}
