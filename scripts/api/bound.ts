// The API that the bindings give to Java code.
import { ALL_PACKAGES, loadPackages } from '../../src/api/packages.ts';
import type { Binding } from '../../src/vm/binding/binding.ts';
import {
  declareClasses,
  type DeclaredClass,
  type DeclaredMember,
} from '../../src/vm/binding/declarations.ts';
import {
  constantOf,
  FLAGS,
  lineageOf,
  signatureOf,
  type Api,
  type ApiMember,
  type ApiType,
  type Constant,
} from './model.ts';

type Classes = ReadonlyMap<string, DeclaredClass>;

const CONSTANT_TYPE = /^([ZBCSIJFD]|Ljava\/lang\/String;)$/;

export async function loadDeclaredClasses(): Promise<DeclaredClass[]> {
  const packages = await loadPackages(ALL_PACKAGES);
  return declareClasses(packages.flatMap((each) => each.bindings));
}

/** Leaves out hidden classes. What one of them declares goes to its visible subclasses. */
export function describeApi(declared: readonly DeclaredClass[]): Api {
  const classes: Classes = new Map(declared.map((each) => [each.name, each]));
  const visible = declared.filter((each) => !each.binding.hidden);
  const listed: Api = new Map(visible.map((each) => [each.name, describeType(each, classes)]));
  return new Map(
    [...listed.values()].map((type) => {
      const members = [...type.members, ...impliedMethods(type, listed, classes)];
      return [type.name, { ...type, members }];
    }),
  );
}

function describeType(declared: DeclaredClass, classes: Classes): ApiType {
  const { binding } = declared;
  const members = new Map<string, ApiMember>();
  const interfaces = new Set<string>();
  let source: DeclaredClass | undefined = declared;
  do {
    for (const name of source.interfaces) {
      if (!classes.get(name)?.binding.hidden) interfaces.add(name);
    }
    for (const member of source.members) {
      const isOwn = source === declared || member.name !== '<init>';
      if (isOwn && !members.has(signatureOf(member))) {
        members.set(signatureOf(member), describeMember(member, source.binding));
      }
    }
    source = classes.get(source.superName ?? '');
  } while (source?.binding.hidden);

  const isInterface = binding.type === undefined;
  const modifier = isInterface ? 'abstract' : binding.modifier;
  return {
    name: declared.name,
    isInterface,
    flags: modifier === undefined ? ['public'] : ['public', modifier],
    superName: source?.name,
    interfaces: [...interfaces],
    members: [...members.values()],
  };
}

function describeMember(member: DeclaredMember, binding: Binding): ApiMember {
  const { kind, name, descriptor, exceptions, modifiers } = member;
  const flags = FLAGS.filter((flag) =>
    flag === 'public' ? !modifiers.has('protected') : modifiers.has(flag),
  );
  return { kind, name, descriptor, flags, exceptions, constant: valueOf(member, binding) };
}

function valueOf(member: DeclaredMember, binding: Binding): Constant | undefined {
  const { descriptor, modifiers, adapter, property } = member;
  if (!modifiers.has('static') || !modifiers.has('final') || !CONSTANT_TYPE.test(descriptor)) {
    return undefined;
  }
  const holder = binding.constants ?? binding.type ?? {};
  const value = (adapter ? adapter() : Reflect.get(holder, property)) as Constant | undefined;
  return value === undefined ? undefined : constantOf(descriptor, value);
}

/** The abstract methods that a class inherits and implements without listing them again. */
function impliedMethods(type: ApiType, api: Api, classes: Classes): ApiMember[] {
  const prototype = classes.get(type.name)?.binding.type?.prototype;
  if (prototype === undefined) return [];

  const nearest = new Map<string, [owner: ApiType, member: ApiMember]>();
  for (const owner of lineageOf(api, type.name)) {
    for (const member of owner.members) {
      if (!nearest.has(signatureOf(member))) nearest.set(signatureOf(member), [owner, member]);
    }
  }

  const isImplemented = (owner: ApiType, member: ApiMember): boolean => {
    if (!type.flags.includes('abstract')) return true;
    const members = classes.get(owner.name)?.members;
    const declared = members?.find((each) => signatureOf(each) === signatureOf(member));
    return owner.isInterface && declared !== undefined && declared.property in prototype;
  };
  return [...nearest.values()]
    .filter(([owner, member]) => member.flags.includes('abstract') && isImplemented(owner, member))
    .map(([, member]) => ({
      ...member,
      flags: member.flags.filter((flag) => flag !== 'abstract'),
    }));
}
