import { describe, expect, it } from 'vitest';
import { MAX_COLLECTION_SIZE } from '../../src/api/lang/checks.ts';
import { ClassWriter } from '../../src/testing/assembler.ts';
import { MAX_HIERARCHY_DEPTH } from '../../src/vm/runtime/class-loader.ts';
import { MAX_FIELDS } from '../../src/vm/runtime/define-class.ts';
import { MAX_HELD_MONITORS } from '../../src/vm/runtime/monitors.ts';
import { print, STATIC } from '../jvm/assembled/printing.ts';
import { construct, OBJECT, outcomeOf, repeated } from './bytecode.ts';

const VECTOR = 'java/util/Vector';
const NOTHING = ['java/lang/System', 'gc', '()V'];

describe('a method that would take billions of steps to compile is refused', () => {
  it.each(
    Object.entries({
      'locals that are live across many calls': (code) => {
        repeated(8000, () => code.member('invokestatic', NOTHING));
        repeated(7000, (slot) => code.local('iload', slot + 1).op('pop'));
      },
      'a deep stack across many calls': (code) => {
        repeated(2000, () => code.push({ int: 1e9 }));
        repeated(18_000, () => code.member('invokestatic', NOTHING));
      },
      'a deep stack across many blocks': (code) => {
        repeated(2000, () => code.op('iconst_1'));
        repeated(18_000, (index) => code.jump('goto', `${index}`).label(`${index}`));
      },
      'handlers whose ranges overlap without nesting': (code) => {
        repeated(30_000, (index) => code.label(`${index}`).op('nop'));
        code.op('return').label('catch');
        repeated(15_000, (index) => code.handler(`${index}`, `${index + 15_000}`, 'catch'));
      },
      'many returns from a subroutine with many callers': (code) => {
        repeated(9000, () => code.jump('jsr', 'subroutine'));
        code.op('return').label('subroutine').op('astore_1');
        repeated(15_000, () => code.local('ret', 1));
      },
    }),
  )('%s', async (_, script) => {
    expect(await outcomeOf(script)).toBe(
      'java.lang.VerifyError: The code of Program.run is too intricate to compile.',
    );
  });
});

describe('a hostile class', () => {
  it('runs with loops nested thousands deep', async () => {
    const outcome = await outcomeOf((code) => {
      repeated(3000, (depth) => code.label(`${depth}`).op('nop'));
      repeated(3000, (depth) => code.op('iconst_0').jump('ifne', `${2999 - depth}`));
      print(code, 'I', () => code.op('iconst_1'));
    });
    expect(outcome).toBe('1\n');
  });

  it('cannot grow its operand stack without end', async () => {
    const outcome = await outcomeOf((code) => repeated(5000, () => code.op('iconst_1')));
    expect(outcome).toContain('VerifyError: The code of Program.run overflows its stack');
  });

  it('cannot enter monitors without end', async () => {
    const outcome = await outcomeOf((code) =>
      code.label('again').op('aload_0 monitorenter').jump('goto', 'again'),
    );
    expect(outcome).toBe(
      `java.lang.OutOfMemoryError: A thread may hold at most ${MAX_HELD_MONITORS} monitors.`,
    );
  });

  it('cannot fill the heap unseen with wide objects that it never constructs', async () => {
    const outcome = await outcomeOf((code, program) => {
      repeated(120, (index) => program.field(0, `f${index}`, 'I'));
      const next = program.field(0, 'next', 'LProgram;');
      code.label('again').type('new', 'Program').op('dup aload_0').member('putfield', next);
      code.op('astore_0').jump('goto', 'again');
    });
    expect(outcome).toBe('java.lang.OutOfMemoryError: The Java heap is full.');
  });

  it("cannot make the library loop for billions of turns by a vector's count", async () => {
    const outcome = await outcomeOf((code) => {
      construct(code, VECTOR)
        .op('dup astore_1')
        .push({ int: 2 ** 31 - 1 });
      code.member('putfield', [VECTOR, 'elementCount', 'I']);
      print(code, 'I', () => code.op('aload_1').member('invokevirtual', [VECTOR, 'size', '()I']));
    });
    expect(outcome).toBe(`${MAX_COLLECTION_SIZE}\n`);
  });

  it.each([
    [
      `has more than ${MAX_FIELDS} instance fields`,
      (a) => repeated(MAX_FIELDS + 1, (index) => a.field(0, `f${index}`, 'I')),
    ],
    [
      'has a method with more than 255 parameters',
      (a) => a.method(STATIC, 'f', `(${'I'.repeat(256)})V`, (body) => body.op('return')),
    ],
    [
      'has a method that is too long',
      (a) => a.method(STATIC, 'f', '()V', (body) => repeated(65_536, () => body.raw(0))),
    ],
  ])('is refused if it %s', async (cause, addMembers) => {
    const outcome = await outcomeOf((code, _, others) => {
      others.push(new ClassWriter('A'));
      addMembers(others[0]);
      construct(code, 'A');
    });
    expect(outcome).toBe(`java.lang.NoClassDefFoundError: The class file A.class ${cause}.`);
  });

  it('is refused if it has too many ancestors', async () => {
    const outcome = await outcomeOf((code, _, others) => {
      repeated(2 * MAX_HIERARCHY_DEPTH, (depth) =>
        others.push(new ClassWriter(`C${depth}`, depth === 0 ? OBJECT : `C${depth - 1}`)),
      );
      construct(code, others.at(-1).name);
    });
    expect(outcome).toMatch(/^java.lang.NoClassDefFoundError: .* from too many others/);
  });
});
