// The function that runs when a method of a jar is called.
import { ClassFormatError } from '../classfile/byte-reader.ts';
import { Access } from '../classfile/class-file.ts';
import { compileDirect, type DirectCode } from '../compiler/compile.ts';
import { KINDS } from '../compiler/locals.ts';
import type { ClassLoader } from './class-loader.ts';
import { AbstractMethodError, VerifyError } from './exceptions.ts';
import { entryFrame } from './frames.ts';
import { generateFunction } from './generate.ts';
import type { CompiledCode, JavaMethod } from './java-class.ts';
import { isSuspending, raise, registers } from './registers.ts';

export function codeOf(method: JavaMethod, loader: ClassLoader): CompiledCode {
  if (method.bytecode === undefined) return () => raise(new AbstractMethodError(method.toString()));
  try {
    const body = compileDirect(method, loader);
    return (method.flags & Access.Synchronized) === 0 ? body.run : withLock(method, body, loader);
  } catch (error) {
    if (!(error instanceof ClassFormatError)) throw error;
    return () => raise(malformed(method, error));
  }
}

export function malformed(method: JavaMethod, error: ClassFormatError): VerifyError {
  return new VerifyError(`The code of ${method.toString()} ${error.message}.`);
}

/** Generated for each method, so that the engine sees one callee and can inline it. */
function withLock(method: JavaMethod, body: DirectCode, { machine }: ClassLoader): CompiledCode {
  const names = method.argumentTypes.flatMap((type) => KINDS[type]).map((_, index) => `p${index}`);
  const lock = method.isStatic ? 'classObject' : 'p0';
  const scope = {
    body: body.run,
    isSuspending,
    monitors: machine.monitors,
    classObject: method.isStatic ? machine.classObjectOf(method.owner) : undefined,
    unlockLater: (object: object): void => {
      registers.unwound.push({ kind: 'unlock', object });
    },
    startLater: (...args: unknown[]): void => {
      registers.unwound.push(entryFrame(method, args));
    },
  };
  const call = `body(${['d', ...names].join(', ')})`;
  // No other thread could tell whether a method that never stops has taken a free monitor.
  const shortcut = body.canSuspend ? '' : `if (!monitors.isHeldByAnother(${lock})) return ${call};`;
  const source = `${shortcut}
    let result = 0;
    if (monitors.enter(${lock})) result = ${call};
    else if (isSuspending()) startLater(${names.join(', ')});
    else return 0;
    if (isSuspending()) unlockLater(${lock});
    else monitors.exit(${lock});
    return result;`;
  return generateFunction(['d', ...names], source, scope, method.toString()) as CompiledCode;
}
