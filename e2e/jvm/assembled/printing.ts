import { ClassWriter, type CodeWriter } from '../../../src/testing/assembler.ts';
import { Access } from '../../../src/vm/classfile/class-file.ts';

export const STATIC = Access.Public | Access.Static;

export function startProgram(name: string): ClassWriter {
  return new ClassWriter(name, 'java/lang/Object', ['java/lang/Runnable']);
}

export function addRunMethod(program: ClassWriter, write: (code: CodeWriter) => void): void {
  program.method(Access.Public, 'run', '()V', (code) => {
    write(code);
    code.op('return');
  });
}

/** Prints what `write` leaves on the stack, which has the type `descriptor`. */
export function print(code: CodeWriter, descriptor: string, write: () => void): void {
  code.member('getstatic', ['java/lang/System', 'out', 'Ljava/io/PrintStream;']);
  write();
  code.member('invokevirtual', ['java/io/PrintStream', 'println', `(${descriptor})V`]);
}
