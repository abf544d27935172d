// Constants, locals, and the instructions that shuffle the stack.
import type { ValueType } from '../../classfile/descriptors.ts';
import { KINDS, type Kind, type Local } from '../locals.ts';
import {
  atom,
  expression,
  floatLiteral,
  intLiteral,
  type Operand,
  variable,
} from '../operand-stack.ts';
import type { Translation, Translator, Translators } from '../translation.ts';
import { resolveClass } from './linking.ts';

function pushNumber({ stack }: Translation, type: ValueType, value: number): void {
  if (type === 'J') stack.push(intLiteral(value), { ...intLiteral(0), isSignWord: true });
  else stack.pushValue(type, [type === 'I' ? intLiteral(value) : floatLiteral(value)]);
}

function pushObject(translation: Translation, object: object): void {
  const name = translation.constant(object);
  translation.stack.nonNull.add(name);
  translation.stack.push(atom('a', name));
}

function readLocal(local: Local, kind: Kind): Operand {
  const operand = variable(kind, local.name);
  if (local.kind !== undefined || kind === 'a') return operand;
  return expression(kind, kind === 'i' ? `${local.name} | 0` : `+${local.name}`, operand);
}

/** Pops `count` slots and pushes them in the given order, where 0 is the deepest. */
function shuffle(count: number, order: readonly number[]): Translator {
  return ({ stack }) => {
    const slots = stack.popSlots(count).map((slot, index) => {
      const isRepeated = order.indexOf(index) !== order.lastIndexOf(index);
      return isRepeated ? stack.toAtom(slot) : slot;
    });
    stack.push(...order.map((index) => slots[index]!));
  };
}

export const variableTranslators: Translators = {
  nop() {},
  aconst_null: ({ stack }) => stack.push(atom('a', 'null')),
  const: (translation, { type, value }) => pushNumber(translation, type, value),

  ldc(translation, { index }) {
    const { pool, stack, loader } = translation;
    const constant = pool.constant(index);
    switch (constant.type) {
      case 'J': {
        const isSignWord = constant.high === constant.low >> 31;
        return stack.push(intLiteral(constant.low), { ...intLiteral(constant.high), isSignWord });
      }
      case 'string':
        return pushObject(translation, loader.machine.intern(constant.text));
      case 'class': {
        const javaClass = resolveClass(translation, constant.text);
        if (javaClass === undefined) return stack.push(atom('a', 'null'));
        return pushObject(translation, loader.machine.classObjectOf(javaClass));
      }
      default:
        return pushNumber(translation, constant.type, constant.value);
    }
  },

  load({ stack, locals }, { index, type }) {
    const parts = locals.at(index, type).map((local, part) => readLocal(local, KINDS[type][part]!));
    stack.pushValue(type, parts);
  },

  store({ stack, locals }, { index, type }) {
    const parts = stack.popValue(type);
    // The high word of a long may read the variable that the low word is about to change.
    if (type === 'J') parts[1] = stack.toStable(parts[1]!);
    stack.stabilise();

    locals.at(index, type).forEach(({ name }, part) => {
      const { text } = parts[part]!;
      stack.emit(`${name} = ${text};`);
      if (stack.nonNull.has(text)) stack.nonNull.add(name);
      else stack.nonNull.delete(name);
    });
  },

  iinc({ stack, locals }, { index, value }) {
    const local = locals.at(index, 'I')[0]!;
    stack.stabilise();
    stack.emit(`${local.name} = ${readLocal(local, 'i').text} + ${intLiteral(value).text} | 0;`);
  },

  pop: shuffle(1, []),
  pop2: shuffle(2, []),
  dup: shuffle(1, [0, 0]),
  dup_x1: shuffle(2, [1, 0, 1]),
  dup_x2: shuffle(3, [2, 0, 1, 2]),
  dup2: shuffle(2, [0, 1, 0, 1]),
  dup2_x1: shuffle(3, [1, 2, 0, 1, 2]),
  dup2_x2: shuffle(4, [2, 3, 0, 1, 2, 3]),
  swap: shuffle(2, [1, 0]),
};
