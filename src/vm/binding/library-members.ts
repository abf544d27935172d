/**
 * The library's methods and fields. An app uses few of them, so each is linked only when its name is
 * first looked up. That links the name in all classes, since any of them may receive the call.
 */
import { Access } from '../classfile/class-file.ts';
import { VerifyError } from '../runtime/exceptions.ts';
import { type JavaClass, JavaField, JavaMethod } from '../runtime/java-class.ts';
import { installMethod } from '../runtime/prototypes.ts';
import { registers } from '../runtime/registers.ts';
import type { Binding } from './binding.ts';
import { conversionOf } from './conversions.ts';
import { type DeclaredClass, type DeclaredMember, declaredName } from './declarations.ts';
import { typePredicate } from './guards.ts';
import { libraryMethods } from './library-methods.ts';
import { makeWrapper } from './wrappers.ts';

/** The work that waits for each name. A supertype's comes before that of its subtypes. */
const deferred = new Map<string, (() => void)[]>();
const memberNames = new WeakMap<JavaClass, readonly string[]>();

/** Links the members that have this name, or else any name that the class declares. */
export function linkMembers(javaClass: JavaClass, name?: string): void {
  if (name === undefined) memberNames.get(javaClass)!.forEach(link);
  else link(name === '<init>' ? javaClass.name.slice(javaClass.name.lastIndexOf('/') + 1) : name);
}

export function deferMembers(owner: JavaClass, { binding, declare }: DeclaredClass): void {
  const names = (binding.members ?? []).map((written) => {
    const name = declaredName(written);
    defer(name, () => {
      const member = declare(written);
      if (member.kind === 'field') addField(owner, member, binding.type ?? binding.constants ?? {});
      else addMethod(owner, member, binding);
    });
    return name;
  });
  memberNames.set(owner, names);
}

/** A class gets the methods of an interface that it neither declares nor inherits. */
export function deferInterfaceMethods(javaClass: JavaClass, implemented: JavaClass): void {
  const prototype = javaClass.prototype!;
  for (const name of memberNames.get(implemented)!) {
    defer(name, () => {
      for (const method of implemented.methodsNamed(name)) {
        if (!(method.key in prototype)) installMethod(prototype, method.key, method);
      }
    });
  }
}

function defer(name: string, work: () => void): void {
  const waiting = deferred.get(name);
  if (waiting === undefined) deferred.set(name, [work]);
  else waiting.push(work);
}

function link(name: string): void {
  const waiting = deferred.get(name);
  if (waiting === undefined) return;
  deferred.delete(name);
  for (const work of waiting) work();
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
  if (type !== undefined && method.isVirtual) installMethod(type.prototype, method.key, method);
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
