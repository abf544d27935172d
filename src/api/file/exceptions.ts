import { RuntimeException } from '../../vm/runtime/exceptions.ts';

export class ConnectionClosedException extends RuntimeException {}
export class IllegalModeException extends RuntimeException {}
