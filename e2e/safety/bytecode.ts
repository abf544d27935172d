// Runs bytecode that no compiler would write.
import { type ClassWriter, type CodeWriter, filesOf } from '../../src/testing/assembler.ts';
import { addRunMethod, startProgram } from '../jvm/assembled/printing.ts';
import { runProgram } from '../jvm/run-program.ts';

export const OBJECT = 'java/lang/Object';
export const STRING = 'java/lang/String';

/** Writes the body of `run`, and may add members to the program and classes to the jar. */
export type Script = (code: CodeWriter, program: ClassWriter, others: ClassWriter[]) => unknown;

/** What the program prints, then the first line of each exception that it does not catch. */
export async function outcomeOf(script: Script, duration = 200): Promise<string> {
  const program = startProgram('Program');
  const others: ClassWriter[] = [];
  addRunMethod(program, (code) => script(code, program, others));
  const { out, uncaught } = await runProgram(filesOf(program, ...others), program.name, duration);
  return out + uncaught.map((report) => report.split('\n')[0]).join('\n');
}

export function construct(code: CodeWriter, className: string): CodeWriter {
  return code
    .type('new', className)
    .op('dup')
    .member('invokespecial', [className, '<init>', '()V']);
}

export function intArray(code: CodeWriter): CodeWriter {
  const intType = 10;
  return code.op('iconst_2 newarray').raw(intType);
}

export function repeated(times: number, write: (index: number) => unknown): void {
  for (let index = 0; index < times; index++) write(index);
}
