// Arrays. JavaScript gives `undefined` outside an array, so one test covers both bounds.
import { ClassFormatError } from '../../classfile/byte-reader.ts';
import type { ValueType } from '../../classfile/descriptors.ts';
import { expression, type Operand } from '../operand-stack.ts';
import type { Translation, Translator, Translators } from '../translation.ts';
import { resolveClass } from './linking.ts';

/** The element types of `newarray`, by its operand. */
const PRIMITIVE_CODES = '????ZCFDBSIJ';

interface Element {
  readonly array: Operand;
  readonly index: Operand;
  readonly text: string;
}

function popElement({ stack }: Translation): Element {
  const index = stack.popAtom('i');
  const array = stack.popAtom('a');
  return { array, index, text: `${array.text}[${index.text}]` };
}

/** Also holds for what is no array, and so has no length. */
function isOutside({ array, index }: Element): string {
  return `!(${index.text} >>> 0 < ${array.text}.length)`;
}

function check(translation: Translation, { array, index }: Element, fails: string): void {
  const { stack } = translation;
  // `array?.[index]` would be shorter, but makes the engine box each number that it reads.
  const isNull = stack.nonNull.has(array.text) ? '' : `${array.text} === null || `;
  stack.emit(`if (${isNull}${fails}) ${translation.fault('badIndex', array.text, index.text)}`);
  stack.nonNull.add(array.text);
}

function checkStore(translation: Translation, element: Element): void {
  // Array initialisers can have thousands of elements, all plainly in range.
  const position = element.index.constant ?? -1;
  if (position >= 0 && position < (element.array.arrayLength ?? 0)) return;
  check(
    translation,
    element,
    translation.block.cover !== undefined ? isOutside(element) : `${element.text} === undefined`,
  );
}

/** Checks an element of a `long[]`, and gives its two words. */
function popWords(translation: Translation): string[] {
  const element = popElement(translation);
  const [array, index] = [element.array.text, element.index.text];
  check(translation, element, isOutside(element));
  return [`${array}.words[${index} << 1]`, `${array}.words[${index} << 1 | 1]`];
}

function loading(type: Exclude<ValueType, 'J'>): Translator {
  return (translation) => {
    const { stack } = translation;
    const element = popElement(translation);
    const value = stack.temporary('a');
    if (translation.block.cover !== undefined) {
      // Here a miss may be the app's control flow, and a read past the end would slow all others.
      check(translation, element, isOutside(element));
      stack.emit(`${value.text} = ${element.text};`);
    } else {
      check(translation, element, `(${value.text} = ${element.text}) === undefined`);
    }

    // The coercions are free when the array is what the instruction says, and a guard when not.
    if (type === 'A') stack.push(value);
    else if (type === 'I') stack.push(expression('i', `${value.text} | 0`, value));
    else stack.pushValue(type, [expression('f', `+${value.text}`, value)]);
  };
}

function storing(type: 'I' | 'F' | 'D'): Translator {
  return (translation) => {
    const [value] = translation.stack.popValue(type);
    const element = popElement(translation);
    checkStore(translation, element);
    translation.stack.emit(`${element.text} = ${value!.text};`);
  };
}

function allocate(translation: Translation, className: string, dimensions: number): void {
  const { stack } = translation;
  const lengths = Array.from({ length: dimensions }, () => stack.pop('i')).reverse();
  const arrayClass = translation.constant(resolveClass(translation, className));
  const list = lengths.map((length) => length.text).join(', ');

  const array = stack.evaluate(
    'a',
    dimensions === 1
      ? `${translation.helper('allocateArray')}(${arrayClass}, ${list})`
      : `${translation.helper('allocateNestedArrays')}(${arrayClass}, [${list}])`,
  );
  stack.emit(`if (${array.text} === null) ${translation.leaveToRetry()}`);
  stack.nonNull.add(array.text);
  stack.push({ ...array, arrayLength: lengths[0]?.constant });
}

export const arrayTranslators: Translators = {
  iaload: loading('I'),
  baload: loading('I'),
  caload: loading('I'),
  saload: loading('I'),
  faload: loading('F'),
  daload: loading('D'),
  aaload: loading('A'),
  iastore: storing('I'),
  bastore: storing('I'),
  castore: storing('I'),
  sastore: storing('I'),
  fastore: storing('F'),
  dastore: storing('D'),

  laload(translation) {
    const { stack } = translation;
    stack.push(...popWords(translation).map((word) => stack.evaluate('i', `${word} | 0`)));
  },

  lastore(translation) {
    const { stack } = translation;
    const parts = stack.popValue('J');
    popWords(translation).forEach((word, part) => stack.emit(`${word} = ${parts[part]!.text};`));
  },

  aastore(translation) {
    const { stack } = translation;
    const value = stack.popAtom('a').text;
    const element = popElement(translation);
    const array = element.array.text;
    checkStore(translation, element);

    const isMarked = `${value}[${array}.javaClass.elementKey] === true`;
    const fits = `${translation.helper('canStore')}(${array}, ${value})`;
    const fault = translation.fault('badStore', value);
    stack.emit(`if (!(${value} === null || ${isMarked} || ${fits})) ${fault}`);
    stack.emit(`${element.text} = ${value};`);
  },

  arraylength(translation) {
    const array = translation.popObject();
    // An array's length never changes, so reading it can wait.
    translation.stack.push(expression('i', `${array.text}.length | 0`, array));
  },

  newarray(translation, { index }) {
    const code = PRIMITIVE_CODES[index] ?? '?';
    if (code === '?') throw new ClassFormatError('makes an array of an unknown type');
    allocate(translation, `[${code}`, 1);
  },

  anewarray(translation, { index }) {
    const name = translation.pool.className(index);
    allocate(translation, name.startsWith('[') ? `[${name}` : `[L${name};`, 1);
  },

  multianewarray(translation, { index, value }) {
    const name = translation.pool.className(index);
    if (value < 1 || !name.startsWith('['.repeat(value))) {
      throw new ClassFormatError('makes an array with more dimensions than its type has');
    }
    allocate(translation, name, value);
  },
};
