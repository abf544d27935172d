// Holds the bound API against what the specifications declare.
import { lineageOf, resolveMember, type Api, type ApiMember, type ApiType } from './model.ts';

export interface TypeCoverage {
  readonly name: string;
  readonly isBound: boolean;
  readonly memberCount: number;
  /** The members that Java code cannot link to. */
  readonly lacking: readonly ApiMember[];
}

const UNCHECKED = ['java/lang/RuntimeException', 'java/lang/Error'];
/** Its sources disagree on the result types, so each form of its methods is bound. */
const UNCONFIRMED_CLASS = 'com/motorola/io/FileConnection';

export function coverageOf(list: Api, bound: Api): TypeCoverage[] {
  return [...list.values()].map(({ name, members }) => ({
    name,
    isBound: bound.has(name),
    memberCount: members.length,
    lacking: members.filter((member) => resolveMember(bound, name, member) === undefined),
  }));
}

/** Each way in which a bound type is not as specified. A member that it merely lacks is not one. */
export function disagreementsOf(type: ApiType, bound: Api, specified: Api): string[] {
  const expected = specified.get(type.name);
  if (expected === undefined) return [];
  const found: string[] = [];
  const compare = (what: string, actual: unknown, wanted: unknown): void => {
    if (String(actual) !== String(wanted)) {
      found.push(`${type.name} ${what}: [${String(actual)}], not [${String(wanted)}]`);
    }
  };

  compare('kind', kindOf(type), kindOf(expected));
  compare('superclass', type.superName, expected.superName);
  compare('interfaces', interfacesOf(bound, type.name), interfacesOf(specified, type.name));

  for (const wanted of expected.members) {
    const actual = resolveMember(bound, type.name, wanted);
    if (actual === undefined) continue;
    const label = labelOf(wanted);
    // An interface may declare a method of Object again, such as `toString`.
    if (!type.isInterface) compare(`${label} flags`, flagsOf(actual, type), flagsOf(wanted, type));
    compare(`${label} throws`, checked(actual, specified), checked(wanted, specified));
    if (wanted.constant !== undefined) compare(`${label} value`, actual.constant, wanted.constant);
  }
  return found;
}

/** The members that a listed type has beyond its specification. */
export function extrasOf(type: ApiType, specified: Api): string[] {
  if (!specified.has(type.name) || type.name === UNCONFIRMED_CLASS) return [];
  return type.members
    .filter((member) => resolveMember(specified, type.name, member) === undefined)
    .map((member) => `${type.name} ${labelOf(member)}`);
}

export function labelOf({ kind, name, descriptor }: ApiMember): string {
  return kind === 'field' ? `${name}:${descriptor}` : name + descriptor;
}

function kindOf(type: ApiType): string {
  return type.isInterface ? 'interface' : [...type.flags, 'class'].join(' ');
}

function interfacesOf(api: Api, name: string): string[] {
  const supertypes = lineageOf(api, name).slice(1);
  return supertypes.flatMap((type) => (type.isInterface ? type.name : [])).sort();
}

/** In a final class, `final` on a method says nothing. */
function flagsOf(member: ApiMember, owner: ApiType): readonly string[] {
  const isImplied = member.kind === 'method' && owner.flags.includes('final');
  return member.flags.filter((flag) => !isImplied || flag !== 'final');
}

function checked(member: ApiMember, api: Api): string[] {
  const isChecked = (name: string): boolean =>
    !lineageOf(api, name).some((type) => UNCHECKED.includes(type.name));
  return member.exceptions.filter(isChecked).sort();
}
