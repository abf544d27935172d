// Arithmetic on int, float and double, and the conversions between them.
import type { ValueType } from '../../classfile/descriptors.ts';
import { KINDS } from '../locals.ts';
import { type Comparison, expression } from '../operand-stack.ts';
import type { Translation, Translator, Translators } from '../translation.ts';

type Formula = (translation: Translation, ...operands: string[]) => string;

/** An instruction that is one expression over its operands, none of them a `long`. */
export function formula(
  inputs: readonly ValueType[],
  result: ValueType,
  text: Formula,
): Translator {
  return (translation) => {
    const { stack } = translation;
    const operands = inputs.toReversed().flatMap((type) => stack.popValue(type));
    operands.reverse();
    const source = text(translation, ...operands.map((operand) => operand.text));
    stack.pushValue(result, [expression(KINDS[result][0]!, source, ...operands)]);
  };
}

const bitwise = (operator: string): Translator =>
  formula(['I', 'I'], 'I', (_, a, b) => `${a} ${operator} ${b}`);
const wrapping = (operator: string): Translator =>
  formula(['I', 'I'], 'I', (_, a, b) => `${a} ${operator} ${b} | 0`);
const onFloats = (operator: string): Translator =>
  formula(['F', 'F'], 'F', (_, a, b) => `Math.fround(${a} ${operator} ${b})`);
const onDoubles = (operator: string): Translator =>
  formula(['D', 'D'], 'D', (_, a, b) => `${a} ${operator} ${b}`);
const toFloat = (from: ValueType): Translator =>
  formula([from], 'F', (_, a) => `Math.fround(${a})`);
const toInt = (from: ValueType): Translator =>
  formula([from], 'I', (t, a) => `${t.helper('doubleToInt')}(${a})`);

/** Times a factor below this, any int is exact as a double. */
const SMALL_FACTOR = 2 ** 21;

const multiplyExactly = wrapping('*');
const multiplyWrapping = formula(['I', 'I'], 'I', (_, a, b) => `Math.imul(${a}, ${b})`);

/** Until the engine has optimised the code, an operator is far quicker than a call. */
const multiply: Translator = (translation, instruction) => {
  const isExact = translation.stack.slots
    .slice(-2)
    .some(({ constant }) => constant !== undefined && constant > 0 && constant < SMALL_FACTOR);
  (isExact ? multiplyExactly : multiplyWrapping)(translation, instruction);
};

function dividing(operator: string): Translator {
  const divide = wrapping(operator);
  return (translation, instruction) => {
    const divisor = translation.stack.popAtom('i');
    if (!divisor.constant) {
      translation.stack.emit(`if (${divisor.text} === 0) ${translation.fault('divideByZero')}`);
    }
    translation.stack.push(divisor);
    divide(translation, instruction);
  };
}

const OPPOSITES = { '<': '>=', '<=': '>', '>': '<=', '>=': '<' } as const;

/** `ifNaN` is the result when the operands are unordered. */
function comparing(type: ValueType, ifNaN: -1 | 1): Translator {
  return ({ stack }) => {
    const right = stack.toAtom(stack.popValue(type)[0]!);
    const left = stack.toAtom(stack.popValue(type)[0]!);
    const [a, b] = [left.text, right.text];

    const compare = (comparison: Comparison): string => {
      if (comparison === '===' || comparison === '!==') return `${a} ${comparison} ${b}`;
      const holdsForNaN = comparison.startsWith(ifNaN < 0 ? '<' : '>');
      return holdsForNaN ? `!(${a} ${OPPOSITES[comparison]} ${b})` : `${a} ${comparison} ${b}`;
    };
    const text = `${a} < ${b} ? -1 : ${a} > ${b} ? 1 : ${a} === ${b} ? 0 : ${ifNaN}`;
    stack.push({ ...expression('i', text, left, right), compare });
  };
}

export const arithmeticTranslators: Translators = {
  iadd: wrapping('+'),
  isub: wrapping('-'),
  imul: multiply,
  idiv: dividing('/'),
  irem: dividing('%'),
  ineg: formula(['I'], 'I', (_, a) => `0 - ${a} | 0`),
  ishl: bitwise('<<'),
  ishr: bitwise('>>'),
  iushr: wrapping('>>>'),
  iand: bitwise('&'),
  ior: bitwise('|'),
  ixor: bitwise('^'),

  fadd: onFloats('+'),
  fsub: onFloats('-'),
  fmul: onFloats('*'),
  fdiv: onFloats('/'),
  frem: onFloats('%'),
  fneg: formula(['F'], 'F', (_, a) => `-${a}`),
  dadd: onDoubles('+'),
  dsub: onDoubles('-'),
  dmul: onDoubles('*'),
  ddiv: onDoubles('/'),
  drem: onDoubles('%'),
  dneg: formula(['D'], 'D', (_, a) => `-${a}`),

  i2b: formula(['I'], 'I', (_, a) => `${a} << 24 >> 24`),
  i2c: formula(['I'], 'I', (_, a) => `${a} & 65535`),
  i2s: formula(['I'], 'I', (_, a) => `${a} << 16 >> 16`),
  i2f: toFloat('I'),
  i2d: formula(['I'], 'D', (_, a) => a!),
  f2i: toInt('F'),
  f2d: formula(['F'], 'D', (_, a) => a!),
  d2i: toInt('D'),
  d2f: toFloat('D'),

  fcmpl: comparing('F', -1),
  fcmpg: comparing('F', 1),
  dcmpl: comparing('D', -1),
  dcmpg: comparing('D', 1),
};
