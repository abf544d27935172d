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

/** 32 bits and these make the 53 of a double. */
const EXACT_SHIFT = 21;

type Pair = readonly [low: Operand, high: Operand];

function popPair(stack: OperandStack): Pair {
  const high = stack.pop('i');
  return [stack.pop('i'), high];
}

/** Words that cost next to nothing to repeat. */
function toAtoms(stack: OperandStack, [low, high]: Pair): Pair {
  return [stack.toAtom(low), high.isSignWord ? high : stack.toAtom(high)];
}

export function popAtoms(stack: OperandStack): Pair {
  return toAtoms(stack, popPair(stack));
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

/** `carry` gets the operands' low words and the result's, and has the carry in its top bit. */
function adding(
  operator: string,
  carry: (a: string, b: string, low: string) => string,
): Translator {
  return ({ stack }) => {
    const [b, bHigh] = popAtoms(stack);
    const [a, aHigh] = popAtoms(stack);
    const low = stack.evaluate('i', `${a.text} ${operator} ${b.text} | 0`);
    const words = [aHigh.text, bHigh.text, `((${carry(a.text, b.text, low.text)}) >>> 31)`];
    const high = `${words.join(` ${operator} `)} | 0`;
    stack.push(low, expression('i', high, a, aHigh, b, bHigh, low));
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
function highWordOfProduct(a: Pair, b: Pair, low: string): string {
  const carry = (product: string): string =>
    `(${product} - (${low} >>> 0)) / 4294967296 + 4294967296.5 | 0`;
  if (a[1].isSignWord && b[1].isSignWord) return carry(`${a[0].text} * ${b[0].text}`);

  const unsigned = carry(`(${a[0].text} >>> 0) * (${b[0].text} >>> 0)`);
  const crossed = `Math.imul(${a[0].text}, ${b[1].text}) + Math.imul(${a[1].text}, ${b[0].text})`;
  return `(${unsigned}) + ${crossed} | 0`;
}

const multiply: Translator = ({ stack }) => {
  const b = popAtoms(stack);
  const a = popAtoms(stack);
  const low = expression('i', `Math.imul(${a[0].text}, ${b[0].text})`, a[0], b[0]);
  const high = expression('i', highWordOfProduct(a, b, low.text), ...a, ...b);
  const areInts = a[1].isSignWord && b[1].isSignWord;
  stack.push(low, areInts ? { ...high, factors: [a[0].text, b[0].text] } : high);
};

// JavaScript takes shift counts modulo 32, so `~count` is 31 - count, and a shift by 32 needs two.

const shiftLeft = shifting({
  near: (low, high, count) => [
    `${low} << ${count}`,
    `${high} << ${count} | ${low} >>> 1 >>> ~${count}`,
  ],
  far: (low, _, count) => ['0', `${low} << ${count}`],
});

const shiftRight = shifting({
  near: (low, high, count) => [
    `${low} >>> ${count} | ${high} << 1 << ~${count}`,
    `${high} >> ${count}`,
  ],
  far: (_, high, count) => [`${high} >> ${count}`, `${high} >> 31`],
});

const shiftRightUnsigned = shifting({
  near: (low, high, count) => [
    `${low} >>> ${count} | ${high} << 1 << ~${count}`,
    `${high} >>> ${count} | 0`,
  ],
  far: (_, high, count) => [`${high} >>> ${count} | 0`, '0'],
});

/** An int that is shifted up for a fixed-point division stays exact as a double. */
const shiftLeftFixedPoint: Translator = (translation, instruction) => {
  const { stack } = translation;
  const [low, high, { constant: count = 0 } = {}] = stack.slots.slice(-3);
  shiftLeft(translation, instruction);
  if (!low?.isAtom || !high?.isSignWord || count < 1 || count > EXACT_SHIFT) return;
  stack.push({ ...stack.pop('i'), asDouble: `(${low.text} * ${2 ** count})` });
};

/** A fixed-point product is put together from the halves of its factors, without the high word. */
const shiftRightFixedPoint: Translator = (translation, instruction) => {
  const { stack } = translation;
  const [high, { constant: count = 0 } = {}] = stack.slots.slice(-2);
  if (high?.factors === undefined || count < 1 || count > 16) {
    return shiftRight(translation, instruction);
  }

  const [a, b] = high.factors;
  const upper = `Math.imul(${a} >> 16, ${b}) + Math.imul(${a} & 65535, ${b} >> 16) << ${16 - count}`;
  const lower = `Math.imul(${a} & 65535, ${b} & 65535) >>> ${count}`;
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
    const bits = high.isSignWord ? low.text : `(${low.text} | ${high.text})`;
    stack.emit(`if (${bits} === 0) ${translation.fault('divideByZero')}`);
  }
  return [low, high];
}

function asDouble([low, high]: Pair): string {
  return high.isSignWord ? low.text : `(${high.text} * 4294967296 + (${low.text} >>> 0))`;
}

/** The whole part of a double that is below 2^53. */
function pushTruncated(stack: OperandStack, value: Operand): void {
  const low = expression('i', `${value.text} | 0`, value);
  const high = `(Math.trunc(${value.text}) - (${low.text} >>> 0)) / 4294967296 | 0`;
  stack.push(low, expression('i', high, value));
}

/** Fixed-point code divides values that are exact as doubles, for a result that fits an int. */
const divide: Translator = (translation) => {
  const { stack } = translation;
  const b = popDivisor(translation);
  const dividend = popPair(stack);
  if (dividend[1].asDouble !== undefined && b[1].isSignWord) {
    return pushTruncated(stack, stack.evaluate('f', `${dividend[1].asDouble} / ${b[0].text}`));
  }

  const a = toAtoms(stack, dividend);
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

type Shift = (low: string, high: string, count: string) => [low: string, high: string];

/** `near` gives the words after a shift by less than 32, and `far` after one by more. */
function shifting({ near, far }: { near: Shift; far: Shift }): Translator {
  return ({ stack }) => {
    const count = stack.popAtom('i');
    const pair = popAtoms(stack);
    const args = [pair[0].text, pair[1].text, count.text] as const;
    const [nearWords, farWords] = [near(...args), far(...args)];
    for (const part of [0, 1] as const) {
      let text = `${count.text} & 32 ? ${farWords[part]} : ${nearWords[part]}`;
      if (count.constant !== undefined) text = (count.constant & 32 ? farWords : nearWords)[part];
      stack.push(expression('i', text, ...pair, count));
    }
  };
}

function toFloating(type: ValueType, text: (t: Translation, pair: Pair) => string): Translator {
  return (translation) => {
    const pair = popPair(translation.stack);
    translation.stack.pushValue(type, [expression('f', text(translation, pair), ...pair)]);
  };
}

function fromFloating(type: ValueType): Translator {
  return (translation) => pushCall(translation, 'doubleToLong', translation.stack.popValue(type));
}

export const longTranslators: Translators = {
  ladd: adding('+', (a, b, sum) => `${a} & ${b} | (${a} | ${b}) & ~${sum}`),
  lsub: adding('-', (a, b, rest) => `~${a} & ${b} | ~(${a} ^ ${b}) & ${rest}`),
  lmul: multiply,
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

  lshl: shiftLeftFixedPoint,
  lshr: shiftRightFixedPoint,
  lushr: shiftRightUnsigned,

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
  l2f: toFloating('F', (t, pair) => `${t.helper('longToFloat')}(${texts(pair).join(', ')})`),
  l2d: toFloating('D', (_, pair) => asDouble(pair)),
  f2l: fromFloating('F'),
  d2l: fromFloating('D'),
};
