import { ClassFormatError } from '../classfile/byte-reader.ts';
import type { ValueType } from '../classfile/descriptors.ts';
import { type Kind, KINDS } from './locals.ts';

export type Comparison = '===' | '!==' | '<' | '>=' | '>' | '<=';

/** One slot of the stack: an expression with no effects, which never reads the heap. */
export interface Operand {
  readonly kind: Kind;
  readonly text: string;
  /** A name or a literal, which costs nothing to repeat. */
  readonly isAtom: boolean;
  /** It reads a variable that may be assigned before it is used. */
  readonly isVolatile: boolean;
  /** The number of the highest temporary that it reads, or -1. */
  readonly lastTemporary: number;
  /** The value of an int literal. */
  readonly constant?: number;
  /** For an array that was just made with a literal length. */
  readonly arrayLength?: number;
  /** For the high word of a `long` that came from an int. */
  readonly isSignWord?: boolean;
  /** For the high word of a product of two ints. */
  readonly factors?: readonly [string, string];
  /** For the high word of a shifted int: the whole `long`, which is exact as a double. */
  readonly asDouble?: string;
  /** For the result of `lcmp` and its kin: the direct form of comparing it with zero. */
  readonly compare?: (comparison: Comparison) => string;
}

/** Longer expressions go into a temporary, so that nesting stays shallow. */
const MAX_EXPRESSION_LENGTH = 240;
const MAX_STACK_DEPTH = 2048;

export function atom(kind: Kind, text: string): Operand {
  return { kind, text, isAtom: true, isVolatile: false, lastTemporary: -1 };
}

export function variable(kind: Kind, name: string): Operand {
  return { kind, text: name, isAtom: true, isVolatile: true, lastTemporary: -1 };
}

export function intLiteral(value: number): Operand {
  return { ...atom('i', value < 0 ? `(${value})` : String(value)), constant: value };
}

export function floatLiteral(value: number): Operand {
  return atom('f', Object.is(value, -0) ? '(-0)' : `(${value})`);
}

export function zeroOf(kind: Kind): Operand {
  return kind === 'a' ? atom('a', 'null') : atom(kind, '0');
}

/** An expression over `inputs`. */
export function expression(kind: Kind, text: string, ...inputs: Operand[]): Operand {
  return {
    kind,
    text: `(${text})`,
    isAtom: false,
    isVolatile: inputs.some((input) => input.isVolatile),
    lastTemporary: Math.max(-1, ...inputs.map((input) => input.lastTemporary)),
  };
}

/** The variable that carries a slot of the stack from one block to the next. */
function stackVariable(kind: Kind, depth: number): string {
  return `s${kind}${depth}`;
}

/** The Java stack while a block is translated, and the statements written so far. */
export class OperandStack {
  slots: Operand[] = [];
  statements = '';
  temporaryCount = 0;
  /** The names that are known not to be null here. */
  readonly nonNull = new Set<string>();
  /** Each variable that carries a slot between blocks, with its kind and depth. */
  readonly carriers = new Map<string, { kind: Kind; depth: number }>();
  private nextTemporary = 0;

  beginBlock(shape: readonly Kind[]): void {
    this.slots = shape.map((kind, depth) => variable(kind, this.carrier(kind, depth)));
    this.statements = '';
    this.nonNull.clear();
  }

  /** Frees the temporaries that nothing on the stack reads any more. */
  beginInstruction(): void {
    this.nextTemporary = 0;
    for (const { lastTemporary } of this.slots) {
      this.nextTemporary = Math.max(this.nextTemporary, lastTemporary + 1);
    }
  }

  emit(statement: string): void {
    this.statements += `${statement}\n`;
  }

  push(...operands: Operand[]): void {
    for (const operand of operands) {
      this.slots.push(operand.text.length > MAX_EXPRESSION_LENGTH ? this.spill(operand) : operand);
    }
    if (this.slots.length > MAX_STACK_DEPTH) throw new ClassFormatError('overflows its stack');
  }

  /** Pushes the parts of a value. A `double` gets a second slot, as filling. */
  pushValue(type: ValueType, parts: readonly Operand[]): void {
    this.push(...parts);
    if (type === 'D') this.push(zeroOf('i'));
  }

  popSlots(count: number): Operand[] {
    if (this.slots.length < count) throw new ClassFormatError('pops from an empty stack');
    return this.slots.splice(this.slots.length - count);
  }

  pop(kind: Kind): Operand {
    const operand = this.popSlots(1)[0]!;
    if (operand.kind !== kind) throw new ClassFormatError('uses a value as another type');
    return operand;
  }

  popAtom(kind: Kind): Operand {
    return this.toAtom(this.pop(kind));
  }

  popValue(type: ValueType): Operand[] {
    if (type === 'D') this.popSlots(1);
    return KINDS[type].map((kind) => this.pop(kind)).reverse();
  }

  /** A new temporary, which the caller assigns. */
  temporary(kind: Kind): Operand {
    const index = this.nextTemporary++;
    this.temporaryCount = Math.max(this.temporaryCount, this.nextTemporary);
    this.nonNull.delete(`t${index}`);
    return { kind, text: `t${index}`, isAtom: true, isVolatile: false, lastTemporary: index };
  }

  /** Evaluates `text` now. */
  evaluate(kind: Kind, text: string): Operand {
    const temporary = this.temporary(kind);
    this.emit(`${temporary.text} = ${text};`);
    return temporary;
  }

  toAtom(operand: Operand): Operand {
    return operand.isAtom ? operand : this.spill(operand);
  }

  /** An operand that keeps its value when variables are assigned. */
  toStable(operand: Operand): Operand {
    return operand.isVolatile ? this.spill(operand) : operand;
  }

  /** Call before a local is assigned. */
  stabilise(): void {
    this.slots = this.slots.map((operand) => this.toStable(operand));
  }

  /** Moves the stack into the variables in which the next block expects it. */
  endBlock(): Kind[] {
    const moves = this.slots
      .map((operand, depth) => ({ name: this.carrier(operand.kind, depth), operand }))
      .filter(({ name, operand }) => name !== operand.text);
    const values = moves.map(({ operand }) =>
      moves.length > 1 ? this.toStable(operand) : operand,
    );
    moves.forEach(({ name }, index) => this.emit(`${name} = ${values[index]!.text};`));
    return this.slots.map((operand) => operand.kind);
  }

  private spill(operand: Operand): Operand {
    const temporary = this.evaluate(operand.kind, operand.text);
    if (this.nonNull.has(operand.text)) this.nonNull.add(temporary.text);
    return operand.isSignWord ? { ...temporary, isSignWord: true } : temporary;
  }

  private carrier(kind: Kind, depth: number): string {
    const name = stackVariable(kind, depth);
    this.carriers.set(name, { kind, depth });
    return name;
  }
}
