// Arithmetic on `long`, as two ints. The high word stays an expression until it is needed, so
// fixed-point code such as `(int) ((long) a * b >> 16)` pays only for the bits that it keeps.
import type { ValueType } from '../../classfile/descriptors.ts';
import { EXACT_HIGH_WORD } from '../../runtime/numbers.ts';
import type { Helper } from '../helpers.ts';
import {
  type Comparison,
  expression,
  intLiteral,
  type Operand,
  type OperandStack,
} from '../operand-stack.ts';
import type { Translation, Translator, Translators } from '../translation.ts';

type Pair = readonly [low: Operand, high: Operand];

function popPair(stack: OperandStack): Pair {
  const high = stack.pop('i');
  return [stack.pop('i'), high];
}

export function popAtoms(stack: OperandStack): Pair {
  const [low, high] = popPair(stack);
  return [stack.toAtom(low), stack.toAtom(high)];
}

function texts(operands: readonly Operand[]): string[] {
  return operands.map((operand) => operand.text);
}

export function comparePairs(a: Pair, comparison: Comparison, b: Pair): string {
  const [aLow, aHigh, bLow, bHigh] = texts([...a, ...b]);
  const byLow = `${aLow} >>> 0 ${comparison} ${bLow} >>> 0`;
  return `${aHigh} === ${bHigh} ? ${byLow} : ${aHigh} ${comparison} ${bHigh}`;
}

/** Calls a helper that returns the low word and leaves the high one in the registers. */
function pushCall(translation: Translation, helper: Helper, operands: readonly Operand[]): void {
  const { stack } = translation;
  const low = stack.evaluate('i', `${translation.helper(helper)}(${texts(operands).join(', ')})`);
  stack.push(low, stack.evaluate('i', 'T.high'));
}

/** `high` gets the operands' words and then the result's low word. */
function binary(
  low: (translation: Translation, a: string, b: string) => string,
  high: (translation: Translation, a: Pair, b: Pair, result: string) => string,
): Translator {
  return (translation) => {
    const { stack } = translation;
    const b = popAtoms(stack);
    const a = popAtoms(stack);
    const result = stack.evaluate('i', low(translation, a[0].text, b[0].text));
    stack.push(result, expression('i', high(translation, a, b, result.text), ...a, ...b, result));
  };
}

function bitwise(operator: string): Translator {
  return ({ stack }) => {
    const b = popPair(stack);
    const a = popPair(stack);
    const words = a.map((word, index) => {
      return expression('i', `${word.text} ${operator} ${b[index]!.text}`, word, b[index]!);
    });
    stack.push(...words);
  };
}

/**
 * The product as a double is off by at most 2^11, so taking away the exact low word and rounding
 * gives the exact high word. Adding 2^32 makes `| 0` round down, and then wraps away.
 */
function highWordOfProduct(translation: Translation, a: Pair, b: Pair, low: string): string {
  const carry = (product: string): string =>
    `(${product} - (${low} >>> 0)) / 4294967296 + 4294967296.5 | 0`;
  if (a[1].isSignWord && b[1].isSignWord) return carry(`${a[0].text} * ${b[0].text}`);

  const imul = translation.helper('imul');
  const unsigned = carry(`(${a[0].text} >>> 0) * (${b[0].text} >>> 0)`);
  const crossed = `${imul}(${a[0].text}, ${b[1].text}) + ${imul}(${a[1].text}, ${b[0].text})`;
  return `(${unsigned}) + ${crossed} | 0`;
}

const multiply = binary((t, a, b) => `${t.helper('imul')}(${a}, ${b})`, highWordOfProduct);

const multiplyNotingFactors: Translator = (translation, instruction) => {
  const { stack } = translation;
  const b = popAtoms(stack);
  const a = popAtoms(stack);
  stack.push(...a, ...b);
  multiply(translation, instruction);
  if (!a[1].isSignWord || !b[1].isSignWord) return;
  const high = stack.pop('i');
  stack.push(high.isAtom ? high : { ...high, factors: [a[0].text, b[0].text] });
};

const shiftRight = shifting('shiftLongRight', (low, high, count) =>
  count < 32
    ? [`${low} >>> ${count} | ${high} << ${32 - count}`, `${high} >> ${count}`]
    : [`${high} >> ${count - 32}`, `${high} >> 31`],
);

/** A fixed-point product is put together from the halves of its factors, without the high word. */
const shiftRightFixedPoint: Translator = (translation, instruction) => {
  const { stack } = translation;
  const [high, { constant: count = 0 } = {}] = stack.slots.slice(-2);
  if (high?.factors === undefined || count < 1 || count > 16)
    return shiftRight(translation, instruction);

  const [a, b] = high.factors;
  const imul = translation.helper('imul');
  const upper = `${imul}(${a} >> 16, ${b}) + ${imul}(${a} & 65535, ${b} >> 16) << ${16 - count}`;
  const lower = `${imul}(${a} & 65535, ${b} & 65535) >>> ${count}`;
  stack.popSlots(3);
  stack.push(
    expression('i', `(${upper}) + (${lower}) | 0`, high),
    expression('i', `${high.text} >> ${count}`, high),
  );
};

function popDivisor(translation: Translation): Pair {
  const { stack } = translation;
  const [low, high] = popAtoms(stack);
  if (!low.constant && !high.constant) {
    stack.emit(`if ((${low.text} | ${high.text}) === 0) ${translation.fault('divideByZero')}`);
  }
  return [low, high];
}

function asDouble([low, high]: Pair): string {
  return high.isSignWord ? low.text : `(${high.text} * 4294967296 + (${low.text} >>> 0))`;
}

/** Fixed-point code divides values that are exact as doubles, for a result that fits an int. */
const divide: Translator = (translation) => {
  const { stack } = translation;
  const b = popDivisor(translation);
  const a = popAtoms(stack);
  const [low, high] = [stack.temporary('i'), stack.temporary('i')];
  const quotient = stack.evaluate('f', `${asDouble(a)} / ${asDouble(b)}`).text;
  const tests = [a[1], b[1]]
    .filter((word) => !word.isSignWord)
    .map(({ text }) => `${text} < ${EXACT_HIGH_WORD} && ${text} > -${EXACT_HIGH_WORD}`);
  tests.push(`${quotient} < 2147483647 && ${quotient} > -2147483647`);

  const call = `${translation.helper('divideLongs')}(${texts([...a, ...b]).join(', ')})`;
  stack.emit(
    `if (${tests.join(' && ')}) { ${low.text} = ${quotient} | 0; ${high.text} = ${low.text} >> 31; }`,
  );
  stack.emit(`else { ${low.text} = ${call}; ${high.text} = T.high; }`);
  stack.push(low, high);
};

const remainder: Translator = (translation) => {
  const divisor = popDivisor(translation);
  pushCall(translation, 'remainderOfLongs', [...popPair(translation.stack), ...divisor]);
};

/** `words` gives the result of a shift by a literal count from 1 to 63. */
function shifting(
  helper: Helper,
  words: (low: string, high: string, count: number) => [string, string],
): Translator {
  return (translation) => {
    const { stack } = translation;
    const count = stack.pop('i');
    if (count.constant === undefined) {
      pushCall(translation, helper, [...popPair(stack), count]);
    } else if ((count.constant & 63) !== 0) {
      const pair = popAtoms(stack);
      const shifted = words(pair[0].text, pair[1].text, count.constant & 63);
      stack.push(...shifted.map((word) => expression('i', word, ...pair)));
    }
  };
}

function toFloating(type: ValueType, text: (t: Translation, pair: string[]) => string): Translator {
  return (translation) => {
    const pair = popPair(translation.stack);
    translation.stack.pushValue(type, [expression('f', text(translation, texts(pair)), ...pair)]);
  };
}

function fromFloating(type: ValueType): Translator {
  return (translation) => pushCall(translation, 'doubleToLong', translation.stack.popValue(type));
}

export const longTranslators: Translators = {
  ladd: binary(
    (_, a, b) => `${a} + ${b} | 0`,
    (_, [{ text: a }, aHigh], [{ text: b }, bHigh], sum) =>
      `${aHigh.text} + ${bHigh.text} + ((${a} & ${b} | (${a} | ${b}) & ~${sum}) >>> 31) | 0`,
  ),
  lsub: binary(
    (_, a, b) => `${a} - ${b} | 0`,
    (_, [{ text: a }, aHigh], [{ text: b }, bHigh], rest) =>
      `${aHigh.text} - ${bHigh.text} - ((~${a} & ${b} | ~(${a} ^ ${b}) & ${rest}) >>> 31) | 0`,
  ),
  lmul: multiplyNotingFactors,
  ldiv: divide,
  lrem: remainder,
  land: bitwise('&'),
  lor: bitwise('|'),
  lxor: bitwise('^'),

  lneg({ stack }) {
    const [low, high] = popAtoms(stack);
    stack.push(
      expression('i', `0 - ${low.text} | 0`, low),
      expression('i', `~${high.text} + (${low.text} === 0 ? 1 : 0) | 0`, low, high),
    );
  },

  lshl: shifting('shiftLongLeft', (low, high, count) =>
    count < 32
      ? [`${low} << ${count}`, `${high} << ${count} | ${low} >>> ${32 - count}`]
      : ['0', `${low} << ${count - 32}`],
  ),
  lshr: shiftRightFixedPoint,
  lushr: shifting('shiftLongRightUnsigned', (low, high, count) =>
    count < 32
      ? [`${low} >>> ${count} | ${high} << ${32 - count}`, `${high} >>> ${count} | 0`]
      : [`${high} >>> ${count - 32} | 0`, '0'],
  ),

  lcmp({ stack }) {
    const b = popAtoms(stack);
    const a = popAtoms(stack);
    const compare = (comparison: Comparison): string => comparePairs(a, comparison, b);
    const text = `(${compare('<')}) ? -1 : (${compare('>')}) ? 1 : 0`;
    stack.push({ ...expression('i', text, ...a, ...b), compare });
  },

  i2l({ stack }) {
    const low = stack.popAtom('i');
    const high =
      low.constant === undefined
        ? expression('i', `${low.text} >> 31`, low)
        : intLiteral(low.constant >> 31);
    stack.push(low, { ...high, isSignWord: true });
  },
  l2i: ({ stack }) => stack.push(popPair(stack)[0]),
  l2f: toFloating('F', (t, [low, high]) => `${t.helper('longToFloat')}(${low}, ${high})`),
  l2d: toFloating('D', (_, [low, high]) => `${high} * 4294967296 + (${low} >>> 0)`),
  f2l: fromFloating('F'),
  d2l: fromFloating('D'),
};
