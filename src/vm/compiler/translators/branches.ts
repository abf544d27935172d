// The instructions that end a block.
import { ClassFormatError } from '../../classfile/byte-reader.ts';
import type { Instruction } from '../../classfile/instructions.ts';
import type { Block } from '../flow-graph.ts';
import type { Kind } from '../locals.ts';
import { atom, type Comparison, expression, type Operand } from '../operand-stack.ts';
import type { Translation, Translator, Translators } from '../translation.ts';

const COMPARISONS: Readonly<Record<string, Comparison>> = {
  eq: '===',
  ne: '!==',
  lt: '<',
  ge: '>=',
  gt: '>',
  le: '<=',
};

/** The exit is taken after the stack has moved to its variables, which may change what it reads. */
function survivingText({ stack }: Translation, operand: Operand): string {
  return (stack.slots.length > 0 ? stack.toStable(operand) : operand).text;
}

function branch(translation: Translation, { targets, next }: Instruction, test: Operand): void {
  const { graph } = translation;
  translation.exit = {
    condition: { test: survivingText(translation, test), target: graph.blockAt(targets[0]!) },
    otherwise: graph.blockAt(next),
  };
}

function comparingOne(kind: Kind, comparison: Comparison, other: string): Translator {
  return (translation, instruction) => {
    const value = translation.stack.pop(kind);
    const test = value.compare?.(comparison) ?? `${value.text} ${comparison} ${other}`;
    branch(translation, instruction, expression('i', test, value));
  };
}

function comparingTwo(kind: Kind, comparison: Comparison): Translator {
  return (translation, instruction) => {
    const right = translation.stack.pop(kind);
    const left = translation.stack.pop(kind);
    const test = `${left.text} ${comparison} ${right.text}`;
    branch(translation, instruction, expression('i', test, left, right));
  };
}

function finish(translation: Translation, statement: string): void {
  if (translation.countsLoopTurns) translation.stack.emit('T.fuel -= n;');
  translation.stack.emit(statement);
  translation.exit = {};
}

const conditionals = Object.entries(COMPARISONS).flatMap(([suffix, comparison]) => [
  [`if${suffix}`, comparingOne('i', comparison, '0')] as const,
  [`if_icmp${suffix}`, comparingTwo('i', comparison)] as const,
]);

export const branchTranslators: Translators = {
  ...Object.fromEntries(conditionals),
  if_acmpeq: comparingTwo('a', '==='),
  if_acmpne: comparingTwo('a', '!=='),
  ifnull: comparingOne('a', '===', 'null'),
  ifnonnull: comparingOne('a', '!==', 'null'),

  goto(translation, { targets }) {
    translation.exit = { otherwise: translation.graph.blockAt(targets[0]!) };
  },

  switch(translation, instruction) {
    const [otherwise, ...targets] = instruction.targets.map(translation.graph.blockAt);
    const keys = new Map<Block, number[]>();
    targets.forEach((target, index) => {
      if (target === otherwise) return;
      if (!keys.has(target)) keys.set(target, []);
      keys.get(target)!.push(instruction.keys[index]!);
    });
    const value = survivingText(translation, translation.stack.pop('i'));
    translation.exit = { choice: { value, keys }, otherwise };
  },

  // A return address is its bytecode position, in a reference's place.
  jsr(translation, { targets, next }) {
    translation.stack.push(atom('a', `(${next})`));
    translation.exit = { otherwise: translation.graph.blockAt(targets[0]!) };
  },

  ret(translation, { index }) {
    const [otherwise, ...others] = translation.block.successors;
    if (otherwise === undefined) throw new ClassFormatError('has a ret without a jsr');
    const value = translation.locals.at(index, 'A')[0]!.name;
    const keys = new Map(others.map((target) => [target, [target.pc]]));
    translation.exit = { choice: { value, keys }, otherwise };
  },

  return(translation) {
    if (translation.method.signature.result !== undefined) {
      throw new ClassFormatError('returns without its result');
    }
    finish(translation, 'return;');
  },

  returnvalue(translation, { type }) {
    if (type !== translation.method.signature.result) {
      throw new ClassFormatError('returns a value of the wrong type');
    }
    const [value, high] = translation.stack.popValue(type);
    if (high !== undefined) translation.stack.emit(`T.high = ${high.text};`);
    finish(translation, `return ${value!.text};`);
  },

  athrow(translation) {
    finish(translation, translation.fault('throwObject', translation.stack.pop('a').text));
  },
};
