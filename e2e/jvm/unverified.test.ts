import { expect, it } from 'vitest';
import { addRunMethod, print, startProgram, STATIC } from './assembled/printing.ts';
import { runProgram } from './run-program.ts';

// A desktop refuses this class, so there is no record of a real JVM to compare with.
it('runs an obfuscated class of version 45 that has no stack maps and bends the types', async () => {
  const program = startProgram('Bent');
  const isGiven = program.method(STATIC, 'isGiven', '(Ljava/lang/String;)I', (code) => {
    code.op('aload_0').jump('ifnull', 'end');
    code.op('iconst_1 ireturn').label('dead').op('pop fload_0 athrow');
    code.label('end').op('iconst_0 ireturn');
  });
  addRunMethod(program, (code) =>
    print(code, 'I', () => code.op('aload_0').member('invokestatic', isGiven)),
  );

  const run = await runProgram({ 'Bent.class': program.toBytes() }, 'Bent');
  expect([run.out, run.uncaught]).toEqual(['1\n', []]);
});
