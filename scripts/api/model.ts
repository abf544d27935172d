// An API as Java code sees it, whether it was read from the bindings or from a list.

export type Constant = number | bigint | string;

export interface ApiMember {
  readonly kind: 'field' | 'method';
  readonly name: string;
  readonly descriptor: string;
  /** Those of `FLAGS` that apply, in that order. */
  readonly flags: readonly string[];
  readonly exceptions: readonly string[];
  readonly constant: Constant | undefined;
}

/** Names are internal ones, with slashes. */
export interface ApiType {
  readonly name: string;
  readonly isInterface: boolean;
  readonly flags: readonly string[];
  readonly superName: string | undefined;
  readonly interfaces: readonly string[];
  readonly members: readonly ApiMember[];
}

export type Api = ReadonlyMap<string, ApiType>;

export const FLAGS: readonly string[] = ['public', 'protected', 'static', 'final', 'abstract'];

export function signatureOf(member: Pick<ApiMember, 'name' | 'descriptor'>): string {
  return `${member.name} ${member.descriptor}`;
}

/** A type and then all its supertypes: classes before interfaces, the nearest first. */
export function lineageOf(api: Api, name: string): ApiType[] {
  const lineage = new Set<ApiType>();
  for (let type = api.get(name); type !== undefined; type = api.get(type.superName ?? '')) {
    lineage.add(type);
  }
  // A set's iterator also visits what is added on the way.
  for (const type of lineage) {
    for (const parent of type.interfaces.flatMap((each) => api.get(each) ?? []))
      lineage.add(parent);
  }
  return [...lineage];
}

/** The member that a reference through class `name` links to. Constructors are not inherited. */
export function resolveMember(api: Api, name: string, wanted: ApiMember): ApiMember | undefined {
  const lineage = lineageOf(api, name);
  const searched = wanted.name === '<init>' ? lineage.slice(0, 1) : lineage;
  return searched
    .flatMap((type) => type.members)
    .find((member) => member.name === wanted.name && member.descriptor === wanted.descriptor);
}

/** Gives each constant one form, however it was written: a float is rounded and a long is exact. */
export function constantOf(descriptor: string, value: Constant | boolean): Constant {
  if (descriptor === 'Ljava/lang/String;') return String(value);
  if (descriptor === 'J') return BigInt(value);
  if (descriptor === 'F') return Math.fround(Number(value));
  return descriptor === 'D' ? Number(value) : Number(value) | 0;
}
