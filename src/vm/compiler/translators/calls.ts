// Method calls. A compiled method takes the stack's depth, its receiver if any, then its arguments.
import { Access } from '../../classfile/class-file.ts';
import { parseSignature, type ValueType } from '../../classfile/descriptors.ts';
import type { JavaMethod } from '../../runtime/java-class.ts';
import { KINDS } from '../locals.ts';
import { type Operand, zeroOf } from '../operand-stack.ts';
import type { Translation, Translator, Translators } from '../translation.ts';
import { formula } from './arithmetic.ts';
import { resolveMethod } from './linking.ts';

/** Library methods so small and so common that a call would cost more than the work. */
const INTRINSICS = new Map<string, Translator>([
  ['java/lang/Object.<init>()V', ({ stack }) => void stack.pop('a')],
  [
    'java/lang/Math.min(II)I',
    formula(['I', 'I'], 'I', (t, a, b) => `${t.helper('min')}(${a}, ${b})`),
  ],
  [
    'java/lang/Math.max(II)I',
    formula(['I', 'I'], 'I', (t, a, b) => `${t.helper('max')}(${a}, ${b})`),
  ],
  ['java/lang/Math.abs(I)I', formula(['I'], 'I', (t, a) => `${t.helper('abs')}(${a}) | 0`)],
]);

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
    const intrinsic = INTRINSICS.get(`${className}.${name}${descriptor}`);
    if (intrinsic !== undefined) return intrinsic(translation, instruction);

    const method = resolveMethod(translation, reference, isStatic);
    if (method && isStatic) translation.requireInitialised(method.owner);

    const { parameters, result } = parseSignature(descriptor);
    const groups = parameters.toReversed().map((type) => stack.popValue(type));
    if (!isStatic) groups.push([translation.popObject()]);
    const args = groups.reverse().flatMap((group) => group.map((operand) => operand.text));

    const kinds = result === undefined ? [] : KINDS[result];
    const parts = method
      ? emitCall(translation, dispatch(translation, method, args[0] ?? ''), args, result)
      : kinds.map(zeroOf);
    if (result !== undefined) stack.pushValue(result, parts);
  };
}

function emitCall(
  translation: Translation,
  callee: string,
  args: readonly string[],
  result: ValueType | undefined,
): Operand[] {
  const { stack } = translation;
  const call = `${callee}(${['d', ...args].join(', ')})`;
  const parts: Operand[] = [];
  if (result === undefined) stack.emit(`${call};`);
  else parts.push(stack.evaluate(KINDS[result][0]!, call));

  stack.emit(`if (T.unwinding === true) ${translation.leaveCalling()}`);
  if (result === 'J') parts.push(stack.evaluate('i', 'T.high'));
  return parts;
}

export const callTranslators: Translators = {
  invokevirtual: calling(byReceiver),
  invokeinterface: calling(byReceiver),
  invokespecial: calling(specially),
  invokestatic: calling(directly, true),
};
