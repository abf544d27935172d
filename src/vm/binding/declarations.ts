// Reads the Java-like declarations of a binding into JVM names and descriptors.
import type { Adapter, Binding, Member } from './binding.ts';

/** A type as both sides see it. */
export interface DeclaredType {
  readonly descriptor: string;
  /** As written, such as `bigint` or `String[]`; it chooses the conversion. */
  readonly spelling: string;
}

export interface DeclaredMember {
  readonly kind: 'field' | 'method';
  /** `<init>` for a constructor. */
  readonly name: string;
  readonly descriptor: string;
  readonly modifiers: ReadonlySet<string>;
  readonly parameters: readonly DeclaredType[];
  /** The type of a field, or the result of a method. */
  readonly type: DeclaredType;
  /** Internal names of the checked exceptions. */
  readonly exceptions: readonly string[];
  /** The name of the TypeScript member. */
  readonly property: string;
  readonly adapter: Adapter | undefined;
}

export interface DeclaredClass {
  readonly binding: Binding;
  /** The internal name, with slashes, as are those of the superclass and interfaces. */
  readonly name: string;
  readonly superName: string | undefined;
  readonly interfaces: readonly string[];
  /** Reads all of the binding's members, as `declare` reads one. */
  readonly members: readonly DeclaredMember[];
  readonly declare: (member: Member) => DeclaredMember;
}

const BUILT_IN_TYPES = new Map([
  ['void', 'V'],
  ['boolean', 'Z'],
  ['byte', 'B'],
  ['char', 'C'],
  ['short', 'S'],
  ['int', 'I'],
  ['long', 'J'],
  ['bigint', 'J'],
  ['float', 'F'],
  ['double', 'D'],
  ['JavaString', 'Ljava/lang/String;'],
]);
const DEFAULT_IMPORTS = ['java.lang', 'java.io', 'java.util'];
const MODIFIERS = new Set([
  'protected',
  'static',
  'final',
  'abstract',
  'overridable',
  'async',
  'synchronized',
]);
const DECLARATION = /^([^(]+?)(?:\(([^)]*)\))?(?: throws (.+?))?(?: as (\w+))?$/;
const DECLARED_NAME = /([\w$]+)(?:\(| as |$)/;

/** Resolves a set of bindings against each other. Throws on a name that none of them has. */
export function declareClasses(bindings: readonly Binding[]): DeclaredClass[] {
  const known = new Set(bindings.map((binding) => binding.name));
  const byType = new Map<unknown, Binding>(bindings.map((binding) => [binding.type, binding]));

  return bindings.map((binding) => {
    const resolved = new Map<string, string>();
    const resolve = (name: string): string => {
      if (!resolved.has(name)) resolved.set(name, resolveName(name, binding, known));
      return resolved.get(name)!;
    };
    const declare = (member: Member): DeclaredMember => declareMember(member, binding, resolve);
    return {
      binding,
      name: internalName(binding.name),
      superName: superNameOf(binding, byType),
      interfaces: (binding.interfaces ?? []).map(resolve),
      declare,
      get members() {
        return (binding.members ?? []).map(declare);
      },
    };
  });
}

/** A member's name, without reading the rest of it. A constructor has its class's simple name. */
export function declaredName(member: Member): string {
  return DECLARED_NAME.exec(typeof member === 'string' ? member : member[0])?.[1] ?? '';
}

export function internalName(dottedName: string): string {
  return dottedName.replaceAll('.', '/');
}

function superNameOf(binding: Binding, byType: ReadonlyMap<unknown, Binding>): string | undefined {
  if (binding.type === undefined) return 'java/lang/Object';
  let type: unknown = Object.getPrototypeOf(binding.type);
  while (type !== null) {
    const parent = byType.get(type);
    if (parent !== undefined) return internalName(parent.name);
    type = Object.getPrototypeOf(type);
  }
  return undefined;
}

function resolveName(name: string, binding: Binding, known: ReadonlySet<string>): string {
  if (name.includes('.')) return internalName(name);
  const ownPackage = binding.name.slice(0, binding.name.lastIndexOf('.'));
  for (const javaPackage of [ownPackage, ...(binding.imports ?? []), ...DEFAULT_IMPORTS]) {
    if (known.has(`${javaPackage}.${name}`)) return internalName(`${javaPackage}.${name}`);
  }
  throw new Error(`The binding of ${binding.name} names ${name}, which is not bound.`);
}

function declareMember(
  member: Member,
  binding: Binding,
  resolve: (name: string) => string,
): DeclaredMember {
  const [declaration, adapter] = typeof member === 'string' ? [member, undefined] : member;
  const [, head = '', parameterList, exceptionList, alias] = DECLARATION.exec(declaration) ?? [];
  const words = head.split(' ');
  const modifiers = new Set(words.filter((word) => MODIFIERS.has(word)));
  const [first, second] = words.slice(modifiers.size);
  if (first === undefined || first === '') {
    throw new Error(`The binding of ${binding.name} cannot be read at "${declaration}".`);
  }

  const isField = parameterList === undefined;
  if (binding.type === undefined) {
    const implied = isField ? ['static', 'final'] : ['abstract'];
    for (const modifier of implied) modifiers.add(modifier);
  }

  const name = second ?? '<init>';
  const type = declareType(second === undefined ? 'void' : first, resolve);
  const parameters = listOf(parameterList).map((spelling) => declareType(spelling, resolve));
  const parameterDescriptors = parameters.map((parameter) => parameter.descriptor).join('');
  return {
    kind: isField ? 'field' : 'method',
    name,
    descriptor: isField ? type.descriptor : `(${parameterDescriptors})${type.descriptor}`,
    modifiers,
    parameters,
    type,
    exceptions: listOf(exceptionList).map(resolve),
    property: alias ?? name,
    adapter,
  };
}

function declareType(spelling: string, resolve: (name: string) => string): DeclaredType {
  if (spelling.endsWith('[]')) {
    return { spelling, descriptor: `[${declareType(spelling.slice(0, -2), resolve).descriptor}` };
  }
  return { spelling, descriptor: BUILT_IN_TYPES.get(spelling) ?? `L${resolve(spelling)};` };
}

function listOf(text: string | undefined): string[] {
  return text ? text.split(',').map((item) => item.trim()) : [];
}
