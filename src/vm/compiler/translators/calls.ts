// Method calls. A compiled method takes the stack's depth, its receiver if any, then its arguments.
import { Access } from '../../classfile/class-file.ts';
import { parseSignature, type ValueType } from '../../classfile/descriptors.ts';
import type { JavaMethod } from '../../runtime/java-class.ts';
import { KINDS } from '../locals.ts';
import { type Operand, zeroOf } from '../operand-stack.ts';
import type { Translation, Translator, Translators } from '../translation.ts';
import { INTRINSICS, type Shortcut, SHORTCUTS } from './intrinsics.ts';
import { resolveMethod } from './linking.ts';

/** Gives the text of the function to call. */
type Dispatch = (translation: Translation, method: JavaMethod, receiver: string) => string;

const directly: Dispatch = (translation, method) => `${translation.constant(method)}.code`;

const byReceiver: Dispatch = (translation, method, receiver) => {
  const isFixed = (method.flags & (Access.Private | Access.Final)) !== 0;
  const belongsToObject = method.owner.superclass === undefined;
  if (isFixed && (belongsToObject || !method.owner.isLibrary)) {
    return directly(translation, method, receiver);
  }
  // An array has no methods of its own.
  if (belongsToObject) return `(${receiver}.${method.key} ?? ${translation.constant(method)}.code)`;
  return `${receiver}.${method.key}`;
};

/** A `super` call starts its search at the caller's superclass, whichever class it names. */
const specially: Dispatch = (translation, method, receiver) => {
  const { superclass } = translation.method.owner;
  const isSuperCall = method.name !== '<init>' && superclass?.extendsClass(method.owner);
  const inherited = isSuperCall
    ? superclass?.findMethod(method.name, method.descriptor)
    : undefined;
  return directly(translation, inherited?.isStatic === false ? inherited : method, receiver);
};

function calling(dispatch: Dispatch, isStatic = false): Translator {
  return (translation, instruction) => {
    const { stack } = translation;
    const reference = translation.pool.member(instruction.index);
    const { className, name, descriptor } = reference;
    const id = `${className}.${name}${descriptor}`;
    const intrinsic = INTRINSICS.get(id);
    if (intrinsic !== undefined) return intrinsic(translation, instruction);

    const method = resolveMethod(translation, reference, isStatic);
    if (method && isStatic) translation.requireInitialised(method.owner);

    const { parameters, result } = parseSignature(descriptor);
    const groups = parameters.toReversed().map((type) => stack.popValue(type));
    if (!isStatic) groups.push([translation.popObject()]);
    const shortcut = SHORTCUTS.get(id);
    const operands = groups.reverse().flat();
    const args = operands.map((operand) => (shortcut ? stack.toAtom(operand) : operand).text);

    const kinds = result === undefined ? [] : KINDS[result];
    const callee = method && dispatch(translation, method, args[0] ?? '');
    const parts = callee
      ? emitCall(translation, callee, args, result, shortcut?.(...args))
      : kinds.map(zeroOf);
    if (result !== undefined) stack.pushValue(result, parts);
  };
}

function emitCall(
  translation: Translation,
  callee: string,
  args: readonly string[],
  result: ValueType | undefined,
  shortcut: Shortcut | undefined,
): Operand[] {
  const { stack } = translation;
  translation.makesCalls = true;
  const call = `${callee}(${['d', ...args].join(', ')})`;
  const check = `if (T.unwinding === true) ${translation.leaveCalling()}`;
  if (result === undefined) {
    stack.emit(`${call};\n${check}`);
    return [];
  }

  const value = stack.temporary(KINDS[result][0]!);
  const quickly = shortcut ? `if (${shortcut.test}) ${value.text} = ${shortcut.result}; else ` : '';
  stack.emit(`${quickly}{ ${value.text} = ${call}${value.kind === 'i' ? ' | 0' : ''};\n${check} }`);
  return result === 'J' ? [value, stack.evaluate('i', 'T.high')] : [value];
}

export const callTranslators: Translators = {
  invokevirtual: calling(byReceiver),
  invokeinterface: calling(byReceiver),
  invokespecial: calling(specially),
  invokestatic: calling(directly, true),
};
