// What a suspended thread was doing, as plain data.
import type { JavaClass, JavaMethod } from './java-class.ts';
import type { Journal } from './replay.ts';
import type { Throwable } from './throwable.ts';

/**
 * A method of the jar. Slots are as in the JVM specification: a `long` is its low word and then its
 * high one, a `double` its value and then a filler, and a return address a bytecode position.
 */
export interface JavaFrame {
  readonly kind: 'java';
  readonly method: JavaMethod;
  pc: number;
  /** True if the instruction at `pc` is a call under way; if not, it has yet to run. */
  readonly isCalling: boolean;
  /** Only the live slots are set. */
  readonly locals: unknown[];
  /** Without the arguments of a call under way. */
  stack: unknown[];
}

/** A library method that Java called, to be replayed. */
export interface LibraryFrame {
  readonly kind: 'library';
  readonly method: JavaMethod;
  readonly args: readonly unknown[];
  /** Absent if it has yet to start. */
  readonly journal: Journal | undefined;
}

/** A library method that has returned a promise. */
export interface PromiseFrame {
  readonly kind: 'promise';
  readonly method: JavaMethod;
}

/** The call of a TypeScript method with which a thread starts. */
export interface StartFrame {
  readonly kind: 'start';
  readonly target: object;
  readonly method: string;
  readonly args: readonly unknown[];
  /** Absent until it has run once. */
  readonly journal: Journal | undefined;
}

/** The end of a synchronized method. */
export interface UnlockFrame {
  readonly kind: 'unlock';
  readonly object: object;
}

export interface InitialisationFrame {
  readonly kind: 'initialisation';
  readonly subject: JavaClass;
  readonly waitsFor: 'superclass' | 'initialiser';
}

export type Frame =
  JavaFrame | LibraryFrame | PromiseFrame | StartFrame | UnlockFrame | InitialisationFrame;

/** How the frame above ended. A `long` is a `bigint` here. */
export interface Outcome {
  readonly value?: unknown;
  readonly thrown?: Throwable;
}

/** A method that is about to start. `args` are as compiled code passes them. */
export function entryFrame(method: JavaMethod, args: readonly unknown[]): JavaFrame {
  const locals: unknown[] = [];
  let next = 0;
  for (const type of method.argumentTypes) {
    locals.push(args[next++]);
    if (type === 'J') locals.push(args[next++]);
    if (type === 'D') locals.push(0);
  }
  return { kind: 'java', method, pc: 0, isCalling: false, locals, stack: [] };
}
