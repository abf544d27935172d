// Library methods so small and so common that a call would cost more than the work.
import type { ValueType } from '../../classfile/descriptors.ts';
import { expression } from '../operand-stack.ts';
import type { Translator } from '../translation.ts';
import { formula } from './arithmetic.ts';
import { comparePairs, popAtoms } from './longs.ts';

/** JavaScript's `Math` treats NaN and the two zeros as Java's does. */
function math(name: keyof Math & string, ...types: ValueType[]): [string, Translator] {
  const result = types[0]!;
  const wrap = result === 'I' ? ' | 0' : '';
  return [
    `java/lang/Math.${name}(${types.join('')})${result}`,
    formula(types, result, (_, ...args) => `Math.${name}(${args.join(', ')})${wrap}`),
  ];
}

function choosingLong(comparison: '<' | '>'): Translator {
  return ({ stack }) => {
    const b = popAtoms(stack);
    const a = popAtoms(stack);
    const isFirst = stack.evaluate('i', comparePairs(a, comparison, b));
    for (const part of [0, 1] as const) {
      stack.push(
        expression('i', `${isFirst.text} ? ${a[part].text} : ${b[part].text}`, isFirst, ...a, ...b),
      );
    }
  };
}

const absoluteLong: Translator = ({ stack }) => {
  const pair = popAtoms(stack);
  const [{ text: low }, { text: high }] = pair;
  stack.push(
    expression('i', `${high} < 0 ? 0 - ${low} | 0 : ${low}`, ...pair),
    expression('i', `${high} < 0 ? ~${high} + (${low} === 0 ? 1 : 0) | 0 : ${high}`, ...pair),
  );
};

const stringLength: Translator = (translation) => {
  const { stack } = translation;
  stack.push(stack.evaluate('i', `${translation.popObject().text}.text.length | 0`));
};

/** By class, name and descriptor. */
export const INTRINSICS = new Map<string, Translator>([
  ['java/lang/Object.<init>()V', ({ stack }) => void stack.pop('a')],
  ['java/lang/String.length()I', stringLength],
  ['java/lang/Math.abs(J)J', absoluteLong],
  ['java/lang/Math.min(JJ)J', choosingLong('<')],
  ['java/lang/Math.max(JJ)J', choosingLong('>')],
  ...(['I', 'F', 'D'] as const).flatMap((type) => [
    math('abs', type),
    math('min', type, type),
    math('max', type, type),
  ]),
  math('sqrt', 'D'),
]);

/** The usual case of a method, which falls back on the call when `test` fails. */
export interface Shortcut {
  readonly test: string;
  readonly result: string;
}

/** Each gets the receiver and the arguments, as atoms. */
export const SHORTCUTS = new Map<string, (...args: string[]) => Shortcut>([
  [
    'java/lang/String.charAt(I)C',
    (string, index) => ({
      test: `${index} >>> 0 < ${string}.text.length`,
      result: `${string}.text.charCodeAt(${index})`,
    }),
  ],
]);
