// Writes a class file that has an API type's declarations and no behaviour (JVMS, chapter 4).
import type { ApiMember, ApiType, Constant } from './model.ts';

const MAGIC = 0xcafebabe;
const [MAJOR_VERSION, MINOR_VERSION] = [45, 3];
const ACCESS: Readonly<Record<string, number>> = {
  public: 0x1,
  protected: 0x4,
  static: 0x8,
  final: 0x10,
  abstract: 0x400,
};
const ACC_SUPER = 0x20;
const ACC_INTERFACE = 0x200;
const TAG = { utf8: 1, integer: 3, float: 4, long: 5, double: 6, class: 7, string: 8 };
/** `aconst_null`, `athrow`. */
const THROW_NULL = [0x01, 0xbf];
/** No method may have more parameters than this. */
const MAX_LOCALS = 255;

export function writeStubClass(type: ApiType): Uint8Array {
  const pool = new ConstantPool();
  const kind = type.isInterface ? ACC_INTERFACE | ACCESS.abstract! : ACC_SUPER;
  const membersOf = (wanted: ApiMember['kind']): number[][] =>
    type.members.filter((each) => each.kind === wanted).map((each) => writeMember(each, pool));

  const body = [
    ...u2(accessOf(type.flags) | kind),
    ...u2(pool.class(type.name)),
    ...u2(type.superName === undefined ? 0 : pool.class(type.superName)),
    ...table(type.interfaces.map((name) => u2(pool.class(name)))),
    ...table(membersOf('field')),
    ...table(membersOf('method')),
    ...table([]),
  ];
  const header = [...u4(MAGIC), ...u2(MINOR_VERSION), ...u2(MAJOR_VERSION)];
  return Uint8Array.from([...header, ...u2(pool.count), ...pool.bytes, ...body]);
}

function writeMember(member: ApiMember, pool: ConstantPool): number[] {
  const attributes: number[][] = [];
  const add = (name: string, bytes: number[]): void => {
    attributes.push([...u2(pool.utf8(name)), ...u4(bytes.length), ...bytes]);
  };

  if (member.constant !== undefined) {
    add('ConstantValue', u2(pool.constant(member.descriptor, member.constant)));
  }
  if (member.kind === 'method' && !member.flags.includes('abstract')) {
    const code = [...u4(THROW_NULL.length), ...THROW_NULL];
    add('Code', [...u2(1), ...u2(MAX_LOCALS), ...code, ...table([]), ...table([])]);
  }
  if (member.exceptions.length > 0) {
    add('Exceptions', table(member.exceptions.map((name) => u2(pool.class(name)))));
  }
  return [
    ...u2(accessOf(member.flags)),
    ...u2(pool.utf8(member.name)),
    ...u2(pool.utf8(member.descriptor)),
    ...table(attributes),
  ];
}

class ConstantPool {
  readonly bytes: number[] = [];
  count = 1;
  private readonly indices = new Map<string, number>();

  utf8(text: string): number {
    const bytes = new TextEncoder().encode(text);
    return this.add(TAG.utf8, [...u2(bytes.length), ...bytes]);
  }

  class(name: string): number {
    return this.add(TAG.class, u2(this.utf8(name)));
  }

  constant(descriptor: string, value: Constant): number {
    if (typeof value === 'string') return this.add(TAG.string, u2(this.utf8(value)));
    const buffer = Buffer.alloc(8);
    if (typeof value === 'bigint') {
      buffer.writeBigInt64BE(value);
      return this.add(TAG.long, [...buffer]);
    }
    if (descriptor === 'D') {
      buffer.writeDoubleBE(value);
      return this.add(TAG.double, [...buffer]);
    }
    if (descriptor !== 'F') return this.add(TAG.integer, u4(value));
    buffer.writeFloatBE(value);
    return this.add(TAG.float, [...buffer.subarray(0, 4)]);
  }

  private add(tag: number, payload: number[]): number {
    const key = `${tag} ${payload.join()}`;
    let index = this.indices.get(key);
    if (index === undefined) {
      index = this.count;
      this.count += tag === TAG.long || tag === TAG.double ? 2 : 1;
      this.indices.set(key, index);
      this.bytes.push(tag, ...payload);
    }
    return index;
  }
}

function accessOf(flags: readonly string[]): number {
  return flags.reduce((access, flag) => access | (ACCESS[flag] ?? 0), 0);
}

function table(items: readonly number[][]): number[] {
  return [...u2(items.length), ...items.flat()];
}

function u2(value: number): number[] {
  return [(value >> 8) & 0xff, value & 0xff];
}

function u4(value: number): number[] {
  return [...u2(value >> 16), ...u2(value)];
}
