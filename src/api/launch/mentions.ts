// What can be learnt of a jar's classes without running them.
import { RefusalError, type Suite } from '../../suite/suite.ts';
import { internalName } from '../../vm/binding/declarations.ts';
import { ByteReader, ClassFormatError } from '../../vm/classfile/byte-reader.ts';
import {
  Access,
  type ClassFile,
  parseClassFile,
  parseConstantPool,
} from '../../vm/classfile/class-file.ts';
import { type ConstantPool, Tag } from '../../vm/classfile/constant-pool.ts';

const MIDLET = 'javax/microedition/midlet/MIDlet';
/** A longer string is neither a class name nor the start of a locator. */
const MAX_MENTION_LENGTH = 120;

const knownMentions = new WeakMap<Suite, Set<string>>();

export function readClassBytes(suite: Suite, name: string): Uint8Array | undefined {
  try {
    return suite.read(`${name}.class`);
  } catch (error) {
    if (error instanceof RefusalError) throw new ClassFormatError('is damaged in the jar');
    throw error;
  }
}

/** A damaged class matters only if the app loads it. */
function visitConstantPool(suite: Suite, path: string, visit: (pool: ConstantPool) => void): void {
  if (!path.endsWith('.class')) return;
  try {
    const bytes = readClassBytes(suite, path.slice(0, -'.class'.length))!;
    visit(parseConstantPool(new ByteReader(bytes)));
  } catch (error) {
    if (!(error instanceof ClassFormatError)) throw error;
  }
}

export function forEachConstantPool(suite: Suite, visit: (pool: ConstantPool) => void): void {
  for (const path of suite.paths) visitConstantPool(suite, path, visit);
}

/** Does the work of `mentionsOf` a file at a time, so that a page need not stand still for it. */
export function* findMentions(suite: Suite): Generator<void, Set<string>> {
  const mentions = new Set<string>();
  const note = (pool: ConstantPool): void => {
    for (const index of pool.indexesOf(Tag.Class)) mentions.add(pool.className(index));
    for (const index of pool.indexesOf(Tag.String)) {
      mentions.add(pool.string(index).slice(0, MAX_MENTION_LENGTH));
    }
  };
  for (const path of suite.paths) yield visitConstantPool(suite, path, note);
  knownMentions.set(suite, mentions);
  return mentions;
}

/** The class names and short strings in all constant pools. */
export function mentionsOf(suite: Suite): Set<string> {
  if (!knownMentions.has(suite)) Array.from(findMentions(suite));
  return knownMentions.get(suite)!;
}

/** Refuses a MIDlet whose class is absent, damaged or no MIDlet. */
export function checkMidletClass(suite: Suite, index: number): void {
  const entry = suite.midlets[index];
  if (entry === undefined) {
    throw new RefusalError(
      `There is no MIDlet ${index + 1}: ${suite.name} has ${suite.midlets.length}.`,
    );
  }

  const { className } = entry;
  const file = readClass(suite, internalName(className));
  if (file === undefined) throw new RefusalError(`The jar lacks the MIDlet's class, ${className}.`);
  if (!mayBeMidlet(suite, file)) throw new RefusalError(`The class ${className} is not a MIDlet.`);

  const hasConstructor = file.methods.some(
    ({ name, descriptor }) => name + descriptor === '<init>()V',
  );
  if (!hasConstructor || (file.flags & Access.Abstract) !== 0) {
    throw new RefusalError(
      `The MIDlet ${className} is abstract, or has no constructor without arguments.`,
    );
  }
}

/** A superclass that is neither in the jar nor Java's own may be a vendor's kind of MIDlet. */
function mayBeMidlet(suite: Suite, file: ClassFile): boolean {
  const seen = new Set<string>();
  for (let name = file.superName; name !== undefined && !seen.has(name);) {
    if (name === MIDLET) return true;
    seen.add(name);
    const parent = readClass(suite, name);
    if (parent === undefined) return !/^javax?\//.test(name);
    name = parent.superName;
  }
  return false;
}

function readClass(suite: Suite, name: string): ClassFile | undefined {
  try {
    const bytes = readClassBytes(suite, name);
    return bytes && parseClassFile(bytes);
  } catch (error) {
    if (!(error instanceof ClassFormatError)) throw error;
    throw new RefusalError(`The class file ${name}.class ${error.message}.`);
  }
}
