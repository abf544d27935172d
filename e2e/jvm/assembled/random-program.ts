// Seeded methods with any shape of control flow: irreducible loops, switches, handlers, subroutines.
import { type CodeWriter, filesOf, type Member } from '../../../src/testing/assembler.ts';
import type { ClassFiles } from '../run-program.ts';
import { addRunMethod, print, startProgram, STATIC } from './printing.ts';
import {
  ARRAY_LENGTH,
  ARRAYS,
  DESCRIPTORS,
  Dice,
  ExpressionWriter,
  LOCALS,
  type Members,
  type Type,
  TYPES,
} from './random-expressions.ts';

const ARRAY_CODES = { f: 6, d: 7, i: 10, l: 11 } as const;
const STEPS_LEFT = 17;
const RETURN_ADDRESS = 18;
const DIGEST = 19;
const STEPS = 60;
const CAUGHT = ['java/lang/ArithmeticException', 'java/lang/IndexOutOfBoundsException'];

/** Each method prints a digest of every value that it stored. */
export function randomProgram(name: string, seed: number, methodCount: number): ClassFiles {
  const dice = new Dice(seed);
  const program = startProgram(name);
  const byType = (make: (type: Type) => Member): Record<Type, Member> =>
    Object.fromEntries(TYPES.map((type) => [type, make(type)])) as Record<Type, Member>;

  const members: Members = {
    fields: byType((type) => program.field(STATIC, type, DESCRIPTORS[type])),
    echoes: byType((type) =>
      program.method(STATIC, 'echo', `(${DESCRIPTORS[type]})${DESCRIPTORS[type]}`, (code) => {
        code
          .member('invokestatic', ['java/lang/Thread', 'yield', '()V'])
          .op(`${type}load_0 ${type}return`);
      }),
    ),
  };

  addRunMethod(program, (code) => {
    for (let index = 0; index < methodCount; index++) {
      const method = program.method(STATIC, `method${index}`, '()J', (body) => {
        new MethodWriter(body, dice, members).write();
      });
      print(code, 'J', () => code.member('invokestatic', method));
    }
  });
  return filesOf(program);
}

class MethodWriter {
  private readonly code: CodeWriter;
  private readonly dice: Dice;
  private readonly expressions: ExpressionWriter;
  private readonly blockCount: number;
  private readonly hasSubroutine: boolean;

  constructor(code: CodeWriter, dice: Dice, members: Members) {
    this.code = code;
    this.dice = dice;
    this.expressions = new ExpressionWriter(code, dice, members);
    this.blockCount = 2 + dice.below(10);
    this.hasSubroutine = dice.below(4) === 0;
  }

  write(): void {
    const { code, dice, blockCount } = this;
    this.initialiseLocals();
    for (let block = 0; block < blockCount; block++) this.writeBlock(block);
    code.label(`block${blockCount}`).jump('goto', 'block0');
    code.label('end').local('lload', DIGEST).op('lreturn');

    // The handlers come in order, and the last catches what the others do not.
    for (const [index, className] of [...CAUGHT, undefined].entries()) {
      const first = className === undefined ? 0 : dice.below(blockCount);
      const last =
        className === undefined ? blockCount : first + 1 + dice.below(blockCount - first);
      code
        .label(`catch${index}`)
        .handler(`block${first}`, `block${last}`, `catch${index}`, className);
      code.op('pop').push(BigInt(index + 1));
      this.addToDigest();
      code.jump('goto', this.anyBlock());
    }
    if (this.hasSubroutine) this.writeSubroutine();
  }

  private initialiseLocals(): void {
    const { code } = this;
    for (const type of TYPES) {
      for (const slot of LOCALS[type])
        code.push(this.expressions.literal(type)).local(`${type}store`, slot);
      code
        .push({ int: ARRAY_LENGTH })
        .op('newarray')
        .raw(ARRAY_CODES[type])
        .local('astore', ARRAYS[type]);
    }
    code.push({ int: STEPS }).local('istore', STEPS_LEFT).op('lconst_0').local('lstore', DIGEST);
  }

  private writeBlock(block: number): void {
    const { code, dice, expressions } = this;
    code
      .label(`block${block}`)
      .local('iinc', STEPS_LEFT, -1)
      .local('iload', STEPS_LEFT)
      .jump('iflt', 'end');
    for (let count = 1 + dice.below(3); count > 0; count--) this.writeStatement();
    if (this.hasSubroutine && dice.below(2) === 0)
      code.jump(dice.pick(['jsr', 'jsr_w']), 'subroutine');

    const ending = dice.below(6);
    if (ending === 0) {
      code.jump(dice.pick(['goto', 'goto_w']), this.anyBlock());
    } else if (ending === 1) {
      code.local('lload', DIGEST).op('l2i').push({ int: 7 }).op('iand');
      const targets = [this.anyBlock(), this.anyBlock(), this.anyBlock()];
      code.switch(dice.pick(['tableswitch', 'lookupswitch'] as const), this.anyBlock(), targets);
    } else if (ending < 5) {
      expressions.branch(this.anyBlock(), 1);
    }
  }

  private writeStatement(): void {
    const { code, dice, expressions } = this;
    const type = dice.pick(TYPES);
    const toArray = dice.below(4) === 0;
    if (toArray) expressions.element(type, 1);
    expressions.write(type, 1 + dice.below(3));

    code.op(type === 'l' || type === 'd' ? 'dup2' : 'dup');
    if (type === 'f') code.member('invokestatic', ['java/lang/Float', 'floatToIntBits', '(F)I']);
    if (type === 'd') code.member('invokestatic', ['java/lang/Double', 'doubleToLongBits', '(D)J']);
    if (type === 'i' || type === 'f') code.op('i2l');
    this.addToDigest();

    if (toArray) code.op(`${type}astore`);
    else code.local(`${type}store`, dice.pick<number>(LOCALS[type]));
  }

  private writeSubroutine(): void {
    const { code } = this;
    code.label('subroutine').local('astore', RETURN_ADDRESS);
    code.member('invokestatic', ['java/lang/Thread', 'yield', '()V']).local('lload', LOCALS.l[0]);
    this.addToDigest();
    code.local('ret', RETURN_ADDRESS);
  }

  private addToDigest(): void {
    this.code.local('lload', DIGEST).push(1000003n).op('lmul ladd').local('lstore', DIGEST);
  }

  private anyBlock(): string {
    return `block${this.dice.below(this.blockCount)}`;
  }
}
