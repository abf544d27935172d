// Running a method of the jar from the middle.
import { ClassFormatError } from '../classfile/byte-reader.ts';
import { lineAt } from '../classfile/class-file.ts';
import { parseSignature } from '../classfile/descriptors.ts';
import { decodeInstructionAt } from '../classfile/instructions.ts';
import { compileResumable } from '../compiler/compile.ts';
import type { JavaFrame, Outcome } from './frames.ts';
import type { JavaClass, JavaMethod, ResumableCode } from './java-class.ts';
import { malformed } from './method-code.ts';
import { bigIntToLong } from './numbers.ts';
import { raise, registers, runningMachine } from './registers.ts';
import type { Throwable } from './throwable.ts';

const MAX_TRACE_LENGTH = 64;
/** What catching an exception costs, so that a loop made only of throws is pre-empted too. */
const CATCH_FUEL = 50;

/** Left by resumable code that has caught an exception, for `runFrame` to go on with. */
let caughtFrame: JavaFrame | undefined;

export function continueAtHandler(frame: JavaFrame): void {
  caughtFrame = frame;
}

/** Returns what the method returns, as its direct form would. */
export function runFrame(start: JavaFrame, depth: number): unknown {
  let frame = start;
  for (;;) {
    const code = resumableAt(frame);
    if (code === undefined) return 0;
    const result = code.run(depth, code.positions.get(frame.pc)!, frame.locals, frame.stack);
    if (caughtFrame === undefined) return result;

    frame = caughtFrame;
    caughtFrame = undefined;
    registers.fuel -= CATCH_FUEL;
    if (registers.fuel < 0 && runningMachine().scheduler.refuel()) {
      registers.unwinding = true;
      registers.unwound.push(frame);
      return 0;
    }
  }
}

/** Goes on with a suspended frame, given how the one above it ended. */
export function resumeJavaFrame(frame: JavaFrame, { value, thrown }: Outcome): unknown {
  if (thrown !== undefined) {
    addToTrace(thrown, locationOf(frame.method, frame.pc));
    const handler = findHandler(frame.method, frame.pc, thrown);
    if (handler === undefined) return raise(thrown);
    frame.pc = handler;
    frame.stack = [thrown];
  } else if (frame.isCalling) {
    finishCall(frame, value);
  }
  return runFrame(frame, 0);
}

export function findHandler(method: JavaMethod, pc: number, thrown: Throwable): number | undefined {
  for (const { start, end, target, className } of method.bytecode!.handlers) {
    if (pc < start || pc >= end) continue;
    if (className === undefined || isNamed(thrown.javaClass, className)) return target;
  }
  return undefined;
}

/** Matching by name leaves a handler's class unloaded, so it may be one that is missing. */
function isNamed(javaClass: JavaClass | undefined, className: string): boolean {
  if (javaClass === undefined) return false;
  return javaClass.name === className || isNamed(javaClass.superclass, className);
}

export function locationOf(method: JavaMethod, pc: number): string {
  const file = method.owner.file?.sourceFile;
  const line = lineAt(method.bytecode!, pc);
  const place = file !== undefined && line !== undefined ? `${file}:${line}` : `+${pc}`;
  return `${method.toString()}(${place})`;
}

export function addToTrace({ trace }: Throwable, location: string): void {
  if (trace.length < MAX_TRACE_LENGTH) trace.push(location);
}

function finishCall(frame: JavaFrame, value: unknown): void {
  const { method, stack } = frame;
  const { name, index, next } = decodeInstructionAt(method.bytecode!.bytes, frame.pc);
  frame.pc = next;
  if (name === 'monitorenter') return;

  const { result } = parseSignature(method.owner.file!.pool.member(index).descriptor);
  if (result === 'J') stack.push(bigIntToLong(value as bigint), registers.high);
  else if (result === 'D') stack.push(value, 0);
  else if (result !== undefined) stack.push(value);
}

function resumableAt({ method, pc }: JavaFrame): ResumableCode | undefined {
  const { loader } = runningMachine();
  try {
    method.resumable ??= compileResumable(method, loader, new Set());
    if (!method.resumable.positions.has(pc)) {
      const points = new Set([...method.resumable.extraPoints, pc]);
      method.resumable = compileResumable(method, loader, points);
    }
    if (!method.resumable.positions.has(pc)) throw new ClassFormatError(`never reaches ${pc}`);
    return method.resumable;
  } catch (error) {
    if (!(error instanceof ClassFormatError)) throw error;
    raise(malformed(method, error));
    return undefined;
  }
}
