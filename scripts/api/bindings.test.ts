import { describe, expect, it } from 'vitest';
import { describeApi, loadDeclaredClasses } from './bound.ts';
import { labelOf } from './compare.ts';
import { lineageOf } from './model.ts';

const declared = await loadDeclaredClasses();
const byName = new Map(declared.map((each) => [each.name, each]));
const isSame = (left, right) => left.name === right.name && left.descriptor === right.descriptor;

/** Instance fields exist only on objects, and constructors are the class itself. */
function isBacked(member, { type, constants }) {
  if (member.adapter !== undefined || member.name === '<init>') return true;
  if (member.modifiers.has('abstract')) return true;
  if (!member.modifiers.has('static')) {
    return member.kind === 'field' || typeof type.prototype[member.property] === 'function';
  }
  const holder = constants ?? type ?? {};
  if (member.kind === 'field') return member.property in holder;
  return typeof holder[member.property] === 'function';
}

describe('the bindings', () => {
  it('name each class once, and each of its members once', () => {
    const names = declared.flatMap(({ name, members }) => [
      name,
      ...members.map((member) => `${name} ${labelOf(member)}`),
    ]);
    expect(names.sort().filter((name, index) => name === names[index - 1])).toEqual([]);
  });

  it('have a TypeScript member behind each Java member', () => {
    const unbacked = declared.flatMap(({ name, members, binding }) =>
      members.filter((each) => !isBacked(each, binding)).map((each) => `${name} ${labelOf(each)}`),
    );
    expect(unbacked).toEqual([]);
  });

  it('implement every abstract method that a concrete class inherits', () => {
    const unimplemented = declared
      .filter(({ binding }) => binding.type !== undefined && binding.modifier !== 'abstract')
      .flatMap(({ name, binding }) => {
        const inherited = lineageOf(byName, name).flatMap((type) => type.members);
        const concrete = inherited.filter((member) => !member.modifiers.has('abstract'));
        return inherited
          .filter((member) => !concrete.some((other) => isSame(member, other)))
          .filter((member) => !member.adapter && !(member.property in binding.type.prototype))
          .map((member) => `${name} ${labelOf(member)}`);
      });
    expect(unimplemented).toEqual([]);
  });

  it('name only classes that Java code can see', () => {
    const api = describeApi(declared);
    const unseen = [...api.values()].flatMap((type) => {
      const named = type.members.flatMap(({ descriptor, exceptions }) => [
        ...exceptions,
        ...[...descriptor.matchAll(/L([^;]+);/g)].map((match) => match[1]),
      ]);
      const absent = [...type.interfaces, ...named].filter((name) => !api.has(name));
      return [...new Set(absent)].map((name) => `${type.name} names ${name}`);
    });
    expect(unseen).toEqual([]);
  });
});
