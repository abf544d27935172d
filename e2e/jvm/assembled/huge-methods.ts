import { type CodeWriter, filesOf } from '../../../src/testing/assembler.ts';
import type { ClassFiles } from '../run-program.ts';
import { addRunMethod, print, startProgram, STATIC } from './printing.ts';

const YIELD = ['java/lang/Thread', 'yield', '()V'] as const;

/** Each writes a method from an int to an int, of a given size. */
export const HUGE_SHAPES: Readonly<Record<string, (code: CodeWriter, size: number) => void>> = {
  wideSwitch(code, size) {
    const labels = Array.from({ length: size }, (_, index) => `case${index}`);
    code.op('iload_0').switch('tableswitch', 'end', labels);
    labels.forEach((label, index) =>
      code
        .label(label)
        .local('iinc', 0, index % 100)
        .jump('goto', 'end'),
    );
    code.label('end').member('invokestatic', YIELD).op('iload_0 ireturn');
  },

  manyBranches(code, size) {
    for (let index = 0; index < size; index++) {
      code
        .op('iload_0 iconst_1 iand')
        .jump('ifeq', `skip${index}`)
        .local('iinc', 0, index % 7);
      code.label(`skip${index}`).local('iinc', 0, 1);
    }
    code.member('invokestatic', YIELD).op('iload_0 ireturn');
  },

  nestedTries(code, size) {
    const depth = Math.ceil(size / 10);
    for (let level = 0; level < depth; level++) code.label(`try${level}`).local('iinc', 0, 1);
    code.op('aconst_null athrow');
    for (let level = depth - 1; level >= 0; level--) {
      code.label(`catch${level}`).handler(`try${level}`, `catch${level}`, `catch${level}`);
      code.local('iinc', 0, 3).op(level === 0 ? 'pop iload_0 ireturn' : 'athrow');
    }
  },

  nestedLoops(code, size) {
    const depth = Math.ceil(size / 10);
    for (let level = 0; level < depth; level++) code.label(`loop${level}`).local('iinc', 0, 1);
    for (let level = depth - 1; level >= 0; level--) {
      code
        .local('iinc', 0, 2)
        .op('iload_0')
        .push({ int: 6000 - level })
        .jump('if_icmplt', `loop${level}`);
    }
    code.op('iload_0 ireturn');
  },
};

/** Methods too large or too deep for nested JavaScript statements. */
export function hugeMethods(): ClassFiles {
  const program = startProgram('HugeMethods');
  addRunMethod(program, (code) => {
    for (const [name, write] of Object.entries(HUGE_SHAPES)) {
      const method = program.method(STATIC, name, '(I)I', (body) => write(body, 3000));
      for (const int of [1, 1234, 5000])
        print(code, 'I', () => code.push({ int }).member('invokestatic', method));
    }
  });
  return filesOf(program);
}
