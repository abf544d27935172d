// Turns a parsed class file into a class that can run.
import { installBridges } from '../binding/bridges.ts';
import { ClassFormatError } from '../classfile/byte-reader.ts';
import { Access, type ClassFile, type MemberInfo } from '../classfile/class-file.ts';
import type { ClassLoader } from './class-loader.ts';
import { REFERENCE_BYTES } from './heap.ts';
import { JavaClass, JavaField, JavaMethod } from './java-class.ts';
import { codeOf } from './method-code.ts';
import { installMethod, makeBlank, markType } from './prototypes.ts';

/** An object with more properties than this would be a slow dictionary. */
const STATICS_PER_HOLDER = 64;
export const MAX_FIELDS = 4096;

export function defineClass(
  file: ClassFile,
  superclass: JavaClass,
  interfaces: readonly JavaClass[],
  loader: ClassLoader,
): JavaClass {
  const javaClass = new JavaClass({
    name: file.name,
    flags: file.flags,
    superclass,
    interfaces,
    file,
  });
  for (const info of file.methods) {
    javaClass.addMethod(new JavaMethod(javaClass, info, (method) => codeOf(method, loader)));
  }
  defineFields(javaClass, file.fields, loader);
  javaClass.isReady = superclass.isReady && javaClass.initialiser === undefined;

  const prototype = Object.create(superclass.prototype ?? null) as object;
  javaClass.prototype = prototype;
  markType(javaClass, file.interfaces);
  installMethods(javaClass, prototype);
  installBridges(javaClass, prototype);

  const instanceFields = javaClass.lineage
    .filter((ancestor) => !ancestor.isLibrary)
    .toReversed()
    .flatMap((ancestor) => ancestor.fields.filter((field) => !field.isStatic));
  if (instanceFields.length > MAX_FIELDS) {
    throw new ClassFormatError(`has more than ${MAX_FIELDS} instance fields`);
  }
  javaClass.instanceBytes = instanceFields.flatMap(({ keys }) => keys).length * REFERENCE_BYTES;
  if (!javaClass.hasLibraryState) {
    javaClass.referenceKeys = instanceFields.flatMap(({ type, keys }) =>
      type === 'A' ? keys : [],
    );
  }
  javaClass.blank = makeBlank(
    prototype,
    instanceFields,
    javaClass.dottedName,
    javaClass.hasLibraryState,
  );
  return javaClass;
}

function defineFields(owner: JavaClass, infos: readonly MemberInfo[], loader: ClassLoader): void {
  const statics: [JavaField, MemberInfo][] = [];
  for (const info of infos) {
    const isStatic = (info.flags & Access.Static) !== 0;
    const field = new JavaField(owner, info.name, info.descriptor, isStatic);
    owner.addField(field);
    if (isStatic) statics.push([field, info]);
  }

  for (let start = 0; start < statics.length; start += STATICS_PER_HOLDER) {
    const group = statics.slice(start, start + STATICS_PER_HOLDER);
    const fields = group.map(([field]) => field);
    const Holder = makeBlank(Object.prototype, fields, `statics of ${owner.dottedName}`);
    const holder = new Holder() as unknown as Record<string, unknown>;
    for (const [field, info] of group) {
      field.holder = holder;
      initialValueOf(field, info, loader).forEach(
        (word, part) => (holder[field.keys[part]!] = word),
      );
    }
  }
}

function initialValueOf(
  field: JavaField,
  { constant }: MemberInfo,
  loader: ClassLoader,
): unknown[] {
  if (constant?.type === 'string' && field.type === 'A') {
    return [loader.machine.intern(constant.text)];
  }
  if (constant === undefined || constant.type !== field.type) return [];
  return constant.type === 'J' ? [constant.low, constant.high] : [constant.value];
}

function installMethods(javaClass: JavaClass, prototype: object): void {
  const ancestors = javaClass.lineage.slice(1);
  for (const method of javaClass.methods) {
    if (!method.isVirtual) continue;
    for (const key of keysAnsweredBy(method, ancestors)) installMethod(prototype, key, method);
  }

  // An interface's method that nothing implements is still there, to throw when it is called.
  for (const { methods } of javaClass.interfaces) {
    for (const declared of methods) {
      if (!declared.isVirtual || declared.key in prototype) continue;
      const inherited = javaClass.findMethod(declared.name, declared.descriptor)!;
      installMethod(prototype, declared.key, inherited.isStatic ? declared : inherited);
    }
  }
}

/** JVMS 5.4.5: a method's own key, and those of the methods that it overrides. */
function keysAnsweredBy(method: JavaMethod, ancestors: readonly JavaClass[]): Set<string> {
  const keys = new Set([method.key]);
  // Overriding is transitive: a method opens the way to those of its own package above it.
  const packages = new Set([method.owner.packageName]);
  for (const ancestor of ancestors) {
    const inherited = ancestor.declaredMethod(method.name, method.descriptor);
    if (!inherited?.isVirtual) continue;
    if (inherited.isPackagePrivate && !packages.has(ancestor.packageName)) continue;
    keys.add(inherited.key);
    packages.add(ancestor.packageName);
  }
  return keys;
}
