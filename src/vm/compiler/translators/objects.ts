// Objects: creation, fields, type tests and monitors.
import { valueTypeOf, type ValueType } from '../../classfile/descriptors.ts';
import type { JavaField } from '../../runtime/java-class.ts';
import { OBJECT_BYTES } from '../../runtime/java-object.ts';
import { typeKey } from '../../runtime/keys.ts';
import { KINDS } from '../locals.ts';
import { expression, type Operand, zeroOf } from '../operand-stack.ts';
import type { Translation, Translators } from '../translation.ts';
import { resolveClass, resolveField } from './linking.ts';

const BYTES_PER_FUEL = 256;

/** `holder` is the object's text; without a field, linking has failed and this is never reached. */
function read(translation: Translation, type: ValueType, holder: string, field?: JavaField): void {
  const { stack } = translation;
  const parts = KINDS[type].map((kind, part) =>
    field ? stack.evaluate(kind, `${holder}.${field.keys[part]}`) : zeroOf(kind),
  );
  stack.pushValue(type, parts);
}

function write(
  translation: Translation,
  parts: Operand[],
  holder: string,
  field?: JavaField,
): void {
  field?.keys.forEach((key, part) => {
    translation.stack.emit(`${holder}.${key} = ${parts[part]!.text};`);
  });
}

function linkField(
  translation: Translation,
  index: number,
  isStatic: boolean,
): { type: ValueType; field: JavaField | undefined } {
  const reference = translation.pool.member(index);
  const field = resolveField(translation, reference, isStatic);
  if (field && isStatic) translation.requireInitialised(field.owner);
  return { type: valueTypeOf(reference.descriptor), field };
}

/** A test that a reference which is not null is of the named type. */
function typeTest(translation: Translation, object: string, className: string): string {
  if (className === 'java/lang/Object') return 'true';
  // A class marks its prototype, so the test needs no loading and each site has its own cache.
  if (!className.startsWith('[')) return `${object}.${typeKey(className)} === true`;

  const arrayClass = resolveClass(translation, className);
  return `${translation.helper('isInstance')}(${object}, ${translation.constant(arrayClass)})`;
}

export const objectTranslators: Translators = {
  new(translation, { index }) {
    const { stack } = translation;
    const javaClass = resolveClass(translation, translation.pool.className(index));
    if (javaClass === undefined) return stack.push(zeroOf('a'));

    translation.requireInitialised(javaClass);
    // The fuel brings on a poll, and with it a measuring, however many objects a loop makes.
    const bytes = Math.max(OBJECT_BYTES, javaClass.instanceBytes);
    const fuel = Math.ceil(bytes / BYTES_PER_FUEL);
    stack.emit(`T.allocated += ${bytes}; T.fuel = T.fuel - ${fuel} | 0;`);
    const object = stack.evaluate('a', `new ${translation.constant(javaClass.blank)}()`);
    stack.nonNull.add(object.text);
    stack.push(object);
  },

  getstatic(translation, { index }) {
    const { type, field } = linkField(translation, index, true);
    read(translation, type, translation.constant(field?.holder), field);
  },

  putstatic(translation, { index }) {
    const { type, field } = linkField(translation, index, true);
    write(
      translation,
      translation.stack.popValue(type),
      translation.constant(field?.holder),
      field,
    );
  },

  getfield(translation, { index }) {
    const { type, field } = linkField(translation, index, false);
    read(translation, type, translation.popObject().text, field);
  },

  putfield(translation, { index }) {
    const { type, field } = linkField(translation, index, false);
    const parts = translation.stack.popValue(type);
    write(translation, parts, translation.popObject().text, field);
  },

  instanceof(translation, { index }) {
    const object = translation.stack.popAtom('a');
    const test = typeTest(translation, object.text, translation.pool.className(index));
    const holds = `${object.text} !== null && ${test}`;
    // An object's type never changes, so the test can wait.
    translation.stack.push(expression('i', `${holds} ? 1 : 0`, object));
  },

  checkcast(translation, { index }) {
    const object = translation.stack.popAtom('a');
    const className = translation.pool.className(index);
    const test = typeTest(translation, object.text, className);
    const fault = translation.fault('badCast', object.text, translation.constant(className));
    translation.stack.emit(`if (${object.text} !== null && !(${test})) ${fault}`);
    translation.stack.push(object);
  },

  monitorenter(translation) {
    const monitors = translation.constant(translation.loader.machine.monitors);
    const object = translation.popObject();
    translation.stack.emit(`if (!${monitors}.enter(${object.text})) ${translation.leaveCalling()}`);
  },

  monitorexit(translation) {
    const monitors = translation.constant(translation.loader.machine.monitors);
    const object = translation.popObject();
    translation.stack.emit(
      `if (!${monitors}.exit(${object.text})) ${translation.fault('notOwner')}`,
    );
  },
};
