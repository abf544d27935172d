import { RuntimeException } from '../../vm/runtime/exceptions.ts';

export class EmptyStackException extends RuntimeException {}
export class NoSuchElementException extends RuntimeException {}
