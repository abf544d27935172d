// Writes random, well-typed expressions that between them use every arithmetic instruction.
import type { CodeWriter, Literal, Member } from '../../../src/testing/assembler.ts';

export type Type = 'i' | 'l' | 'f' | 'd';
export const TYPES: readonly Type[] = ['i', 'l', 'f', 'd'];
export const DESCRIPTORS = { i: 'I', l: 'J', f: 'F', d: 'D' } as const;

/** The slots of the locals. Those past 255 need `wide`. */
export const LOCALS = { i: [0, 1, 2, 300], l: [3, 5, 301], f: [7, 8], d: [9, 11, 303] } as const;
export const ARRAYS = { i: 13, l: 14, f: 15, d: 16 } as const;
export const ARRAY_LENGTH = 7;

const INTS = [0, 1, -1, 2, 7, 16, 31, 32, 33, 63, 64, 255, 65535, 0x7fffffff, -0x80000000];
const LONGS = [0n, 1n, -1n, 1n << 31n, 1n << 32n, (1n << 53n) + 1n, (1n << 63n) - 1n, -(1n << 63n)];
const REALS = [0, -0, 1, -1.5, 0.1, 3e9, -3e9, 1e19, 1e-40, 1e300, NaN, Infinity, -Infinity];

export class Dice {
  private state: number;

  constructor(seed: number) {
    this.state = seed;
  }

  int(): number {
    this.state ^= this.state << 13;
    this.state ^= this.state >>> 17;
    this.state ^= this.state << 5;
    return this.state;
  }

  below(limit: number): number {
    return (this.int() >>> 1) % limit;
  }

  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)]!;
  }
}

/** What the program's class offers for each type. */
export interface Members {
  readonly fields: Readonly<Record<Type, Member>>;
  /** Methods that yield and then return their argument, so that frames stop with full stacks. */
  readonly echoes: Readonly<Record<Type, Member>>;
}

export class ExpressionWriter {
  private readonly code: CodeWriter;
  private readonly dice: Dice;
  private readonly members: Members;
  private labelCount = 0;

  constructor(code: CodeWriter, dice: Dice, members: Members) {
    this.code = code;
    this.dice = dice;
    this.members = members;
  }

  literal(type: Type): Literal {
    const { dice } = this;
    const isEdge = dice.below(3) === 0;
    if (type === 'i') return { int: isEdge ? dice.pick(INTS) : dice.int() >> dice.below(32) };
    if (type === 'l') {
      const random = (BigInt(dice.int()) << 32n) | BigInt(dice.int() >>> 0);
      return isEdge ? dice.pick(LONGS) : random >> BigInt(dice.below(64));
    }
    const real = isEdge ? dice.pick(REALS) : dice.int() / 2 ** dice.below(32);
    return type === 'f' ? { float: real } : { double: real };
  }

  /** An index that is now and then outside the array. */
  element(type: Type, depth: number): void {
    this.code.local('aload', ARRAYS[type]);
    this.write('i', depth);
    this.code.push({ int: ARRAY_LENGTH }).op('iand');
  }

  write(type: Type, depth: number): void {
    const { code, dice } = this;
    if (depth <= 0) {
      if (dice.below(3) === 0) code.push(this.literal(type));
      else code.local(`${type}load`, dice.pick<number>(LOCALS[type]));
      return;
    }
    const { binary, unary, mathematics, conversion, memory, assignment, shuffle, choice, call } =
      this;
    const forms = [
      binary,
      binary,
      binary,
      unary,
      mathematics,
      conversion,
      conversion,
      memory,
      assignment,
      shuffle,
      choice,
      call,
    ];
    dice.pick(forms)(type, depth - 1);
  }

  /** Jumps to `label` on a random comparison. */
  branch(label: string, depth: number): void {
    const { code, dice } = this;
    const type = dice.pick(TYPES);
    const relation = dice.pick(['eq', 'ne', 'lt', 'ge', 'gt', 'le']);
    this.write(type, depth);
    this.write(type, depth);
    if (type !== 'i') code.op(this.comparison(type));
    code.jump(`${type === 'i' ? 'if_icmp' : 'if'}${relation}`, label);
  }

  private comparison(type: Exclude<Type, 'i'>): string {
    return type === 'l' ? 'lcmp' : `${type}cmp${this.dice.pick(['l', 'g'])}`;
  }

  private fixedPointProduct(depth: number): void {
    this.write('i', depth);
    this.code.op('i2l');
    this.write('i', depth);
    this.code
      .op('i2l lmul')
      .push({ int: this.dice.below(20) })
      .op('lshr');
  }

  private fixedPointQuotient(depth: number): void {
    this.write('i', depth);
    this.code
      .op('i2l')
      .push({ int: this.dice.below(26) })
      .op('lshl');
    this.write('i', depth);
    this.code.op('i2l ldiv');
  }

  private readonly binary = (type: Type, depth: number): void => {
    const bitwise = type === 'i' || type === 'l' ? ['and', 'or', 'xor', 'shl', 'shr', 'ushr'] : [];
    const name = this.dice.pick(['add', 'sub', 'mul', 'mul', 'div', 'rem', ...bitwise]);
    this.write(type, depth);
    this.write(name.includes('sh') ? 'i' : type, this.dice.below(depth + 1));
    this.code.op(type + name);
  };

  private readonly unary = (type: Type, depth: number): void => {
    if (type === 'l' && this.dice.below(3) === 0) return this.fixedPointProduct(depth);
    if (type === 'l' && this.dice.below(2) === 0) return this.fixedPointQuotient(depth);
    if (type === 'i' && this.dice.below(3) === 0) {
      const compared = this.dice.pick(['l', 'f', 'd'] as const);
      this.write(compared, depth);
      this.write(compared, depth);
      this.code.op(this.comparison(compared));
      return;
    }
    this.write(type, depth);
    this.code.op(type === 'i' ? this.dice.pick(['ineg', 'i2b', 'i2c', 'i2s']) : `${type}neg`);
  };

  private readonly mathematics = (type: Type, depth: number): void => {
    const name = this.dice.pick(['abs', 'min', 'max']);
    const arity = name === 'abs' ? 1 : 2;
    for (let count = 0; count < arity; count++) this.write(type, depth);
    const descriptor = `(${DESCRIPTORS[type].repeat(arity)})${DESCRIPTORS[type]}`;
    this.code.member('invokestatic', ['java/lang/Math', name, descriptor]);
  };

  private readonly conversion = (type: Type, depth: number): void => {
    const from = this.dice.pick(TYPES.filter((other) => other !== type));
    this.write(from, depth);
    this.code.op(`${from}2${type}`);
  };

  private readonly memory = (type: Type, depth: number): void => {
    if (this.dice.below(2) === 0) {
      this.code.member('getstatic', this.members.fields[type]);
    } else {
      this.element(type, depth);
      this.code.op(`${type}aload`);
    }
  };

  /** Changes a variable while other values wait on the stack. */
  private readonly assignment = (type: Type, depth: number): void => {
    const { code, dice } = this;
    this.write(type, depth);
    code.local('iinc', dice.pick(LOCALS.i), dice.int() >> 20);
    code.op(isWide(type) ? 'dup2' : 'dup');
    if (dice.below(3) === 0) code.member('putstatic', this.members.fields[type]);
    else code.local(`${type}store`, dice.pick<number>(LOCALS[type]));
  };

  private readonly shuffle = (type: Type, depth: number): void => {
    const beneath = this.dice.pick(TYPES);
    const pop = (popped: Type): string => (isWide(popped) ? 'pop2' : 'pop');
    this.write(beneath, depth);
    this.write(type, depth);
    if (!isWide(type) && !isWide(beneath) && this.dice.below(2) === 0) {
      this.code.op('swap');
    } else {
      this.code.op(`${isWide(type) ? 'dup2' : 'dup'}_x${isWide(beneath) ? 2 : 1} ${pop(type)}`);
    }
    this.code.local(`${beneath}store`, this.dice.pick<number>(LOCALS[beneath]));
  };

  private readonly choice = (type: Type, depth: number): void => {
    const label = `choice${this.labelCount++}`;
    this.branch(`${label}else`, Math.min(depth, 1));
    this.write(type, depth);
    this.code.jump('goto', `${label}end`).label(`${label}else`);
    this.write(type, depth);
    this.code.label(`${label}end`);
  };

  private readonly call = (type: Type, depth: number): void => {
    this.write(type, depth);
    this.code.member('invokestatic', this.members.echoes[type]);
  };
}

function isWide(type: Type): boolean {
  return type === 'l' || type === 'd';
}
