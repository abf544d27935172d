// Makes Java classes of the bindings. They hold no state, so all machines on a page share them.
import { Access } from '../classfile/class-file.ts';
import { JavaClass } from '../runtime/java-class.ts';
import { JavaObject } from '../runtime/java-object.ts';
import { makeBlank, markType } from '../runtime/prototypes.ts';
import type { ApiClass, ApiPackage, Binding } from './binding.ts';
import { declareClasses, type DeclaredClass, internalName } from './declarations.ts';
import { deferInterfaceMethods, deferMembers, linkMembers } from './library-members.ts';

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
  declared: DeclaredClass,
  superclass: JavaClass | undefined,
  interfaces: readonly JavaClass[],
): JavaClass {
  const { type, modifier, hidden } = declared.binding;
  let flags: number = hidden ? 0 : Access.Public;
  if (type === undefined) flags |= Access.Interface | Access.Abstract;
  if (modifier !== undefined) flags |= modifier === 'final' ? Access.Final : Access.Abstract;

  const javaClass: JavaClass = new JavaClass({
    name: declared.name,
    flags,
    superclass,
    interfaces,
    linkMembers: (name) => linkMembers(javaClass, name),
  });
  deferMembers(javaClass, declared);
  if (type !== undefined) equip(javaClass, type);
  return javaClass;
}

function equip(javaClass: JavaClass, type: ApiClass): void {
  const { prototype } = type;
  javaClass.prototype = prototype;
  markType(javaClass);
  for (const implemented of javaClass.interfaces) deferInterfaceMethods(javaClass, implemented);

  // Most classes are never made by Java, so the constructor is generated on demand.
  let blank: JavaClass['blank'];
  Object.defineProperty(javaClass, 'blank', {
    get: () =>
      (blank ??= makeBlank(prototype, [], javaClass.dottedName, javaClass.hasLibraryState)),
  });

  // All machines on the page see a constant, so none may leave anything on it.
  for (const value of Object.values(type)) {
    if (value instanceof JavaObject) Object.freeze(value);
  }
}

function addInterface(javaClass: JavaClass, added: JavaClass): void {
  javaClass.interfaces.add(added);
  markType(javaClass);
  deferInterfaceMethods(javaClass, added);
}
