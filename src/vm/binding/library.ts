// Makes Java classes of the bindings. They hold no state, so all machines on a page share them.
import { Access } from '../classfile/class-file.ts';
import { VerifyError } from '../runtime/exceptions.ts';
import { JavaClass, JavaField, JavaMethod } from '../runtime/java-class.ts';
import { JavaObject } from '../runtime/java-object.ts';
import { installMethod, makeBlank, markType } from '../runtime/prototypes.ts';
import { registers } from '../runtime/registers.ts';
import type { ApiPackage, Binding } from './binding.ts';
import { conversionOf } from './conversions.ts';
import {
  declareClasses,
  type DeclaredClass,
  type DeclaredMember,
  internalName,
} from './declarations.ts';
import { typePredicate } from './guards.ts';
import { libraryMethods } from './library-methods.ts';
import { makeWrapper } from './wrappers.ts';

const linked = new WeakMap<Binding, JavaClass>();

/** The classes of some packages, by internal name. */
export function linkLibrary(packages: readonly ApiPackage[]): Map<string, JavaClass> {
  const bindings = packages.flatMap((apiPackage) => apiPackage.bindings);
  const declared = new Map(declareClasses(bindings).map((entry) => [entry.name, entry]));

  const link = (name: string): JavaClass => {
    const entry = declared.get(name);
    if (entry === undefined) throw new Error(`${name} is needed as a supertype, but is not bound.`);
    let javaClass = linked.get(entry.binding);
    if (javaClass === undefined) {
      const superclass = entry.superName === undefined ? undefined : link(entry.superName);
      javaClass = defineLibraryClass(entry, superclass, entry.interfaces.map(link));
      linked.set(entry.binding, javaClass);
      const { implementedBy } = entry.binding;
      const host = implementedBy && bindings.find(({ type }) => type === implementedBy);
      if (host) addInterface(link(internalName(host.name)), javaClass);
    }
    return javaClass;
  };
  return new Map([...declared.keys()].map((name) => [name, link(name)]));
}

function defineLibraryClass(
  { name, binding, members }: DeclaredClass,
  superclass: JavaClass | undefined,
  interfaces: readonly JavaClass[],
): JavaClass {
  const { type, modifier } = binding;
  let flags: number = binding.hidden ? 0 : Access.Public;
  if (type === undefined) flags |= Access.Interface | Access.Abstract;
  if (modifier !== undefined) flags |= modifier === 'final' ? Access.Final : Access.Abstract;

  const javaClass = new JavaClass({ name, flags, superclass, interfaces });
  javaClass.prototype = type?.prototype;
  for (const member of members) {
    if (member.kind === 'field') addField(javaClass, member, type ?? binding.constants ?? {});
    else addMethod(javaClass, member, binding);
  }
  if (type !== undefined) equipPrototype(javaClass, type.prototype);
  // All machines on the page see a constant, so none may leave anything on it.
  for (const value of Object.values(type ?? {})) {
    if (value instanceof JavaObject) Object.freeze(value);
  }
  return javaClass;
}

function addInterface(javaClass: JavaClass, added: JavaClass): void {
  javaClass.interfaces.add(added);
  markType(javaClass);
  for (const method of added.methods.values()) {
    installMethod(javaClass.prototype!, method.key, method);
  }
}

function addMethod(owner: JavaClass, member: DeclaredMember, { type }: Binding): void {
  const { name, descriptor, modifiers } = member;
  let flags: number = modifiers.has('protected') ? Access.Protected : Access.Public;
  if (modifiers.has('static')) flags |= Access.Static;
  if (modifiers.has('final')) flags |= Access.Final;

  const inherited = owner.findMethod(name, descriptor);
  const isOverridable =
    modifiers.has('overridable') ||
    modifiers.has('abstract') ||
    (inherited !== undefined && libraryMethods.get(inherited)!.isOverridable);

  const method = new JavaMethod(owner, { name, descriptor, flags }, () =>
    makeWrapper(method, type),
  );
  libraryMethods.set(method, { member, isOverridable });
  owner.addMethod(method);
}

function equipPrototype(javaClass: JavaClass, prototype: object): void {
  markType(javaClass);
  for (const method of javaClass.methods.values()) {
    if (method.isVirtual) installMethod(prototype, method.key, method);
  }
  for (const { methods } of javaClass.interfaces) {
    for (const method of methods.values()) {
      if (!(method.key in prototype)) installMethod(prototype, method.key, method);
    }
  }

  // Most classes are never made by Java, so the constructor is generated on demand.
  let blank: JavaClass['blank'];
  Object.defineProperty(javaClass, 'blank', {
    get: () =>
      (blank ??= makeBlank(prototype, [], javaClass.dottedName, javaClass.hasLibraryState)),
  });
}

/** Java reaches a library field through accessors that convert. A static one is read-only. */
function addField(owner: JavaClass, member: DeclaredMember, statics: object): void {
  const { name, descriptor, property, modifiers, adapter } = member;
  const field = new JavaField(owner, name, descriptor, modifiers.has('static'));
  const { toJava, toScript } = conversionOf(member.type);
  const fits = typePredicate(descriptor);
  owner.addField(field);
  if (field.isStatic) field.holder = {};

  function get(this: object): unknown {
    const source = field.isStatic ? statics : this;
    return toJava((adapter ? adapter(source as never) : Reflect.get(source, property)) as never);
  }
  function set(this: object, value: unknown): void {
    if (field.isStatic || modifiers.has('final')) return;
    if (!fits(value)) throw new VerifyError(`${owner.dottedName}.${name} was given another type.`);
    Reflect.set(this, property, toScript ? toScript(value as never, 0) : value);
  }
  function getHighWord(this: object): number {
    get.call(this);
    return registers.high;
  }

  const target = field.holder ?? owner.prototype!;
  const [key, highKey] = field.keys;
  Object.defineProperty(target, key!, { get, set, configurable: true });
  if (highKey) Object.defineProperty(target, highKey, { get: getHighWord, configurable: true });
}
