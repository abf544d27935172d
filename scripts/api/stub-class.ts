// Writes a class file that has an API type's declarations and no behaviour (JVMS, chapter 4).
import {
  ACC_SUPER,
  PoolWriter,
  table,
  u16,
  u32,
  type Literal,
} from '../../src/testing/class-bytes.ts';
import { Access } from '../../src/vm/classfile/class-file.ts';
import type { ApiMember, ApiType, Constant } from './model.ts';

const ACCESS: Readonly<Record<string, number>> = {
  public: Access.Public,
  protected: Access.Protected,
  static: Access.Static,
  final: Access.Final,
  abstract: Access.Abstract,
};
/** `aconst_null`, `athrow`. */
const THROW_NULL = [0x01, 0xbf];
/** No method may have more parameters than this. */
const MAX_LOCALS = 255;

export function writeStubClass(type: ApiType): Uint8Array {
  const pool = new PoolWriter();
  const kind = type.isInterface ? Access.Interface | Access.Abstract : ACC_SUPER;
  const membersOf = (wanted: ApiMember['kind']): number[][] =>
    type.members.filter((each) => each.kind === wanted).map((each) => writeMember(each, pool));

  return pool.classFile([
    ...u16(accessOf(type.flags) | kind),
    ...u16(pool.className(type.name)),
    ...u16(type.superName === undefined ? 0 : pool.className(type.superName)),
    ...table(type.interfaces.map((name) => u16(pool.className(name)))),
    ...table(membersOf('field')),
    ...table(membersOf('method')),
    ...table([]),
  ]);
}

function writeMember(member: ApiMember, pool: PoolWriter): number[] {
  const attributes: number[][] = [];
  const add = (name: string, bytes: number[]): void => {
    attributes.push([...u16(pool.text(name)), ...u32(bytes.length), ...bytes]);
  };

  if (member.constant !== undefined) {
    add('ConstantValue', u16(pool.literal(literalOf(member.descriptor, member.constant))));
  }
  if (member.kind === 'method' && !member.flags.includes('abstract')) {
    const code = [...u32(THROW_NULL.length), ...THROW_NULL];
    add('Code', [...u16(1), ...u16(MAX_LOCALS), ...code, ...table([]), ...table([])]);
  }
  if (member.exceptions.length > 0) {
    add('Exceptions', table(member.exceptions.map((name) => u16(pool.className(name)))));
  }
  return [
    ...u16(accessOf(member.flags)),
    ...u16(pool.text(member.name)),
    ...u16(pool.text(member.descriptor)),
    ...table(attributes),
  ];
}

function literalOf(descriptor: string, value: Constant): Literal {
  if (typeof value !== 'number') return value;
  if (descriptor === 'D') return { double: value };
  return descriptor === 'F' ? { float: value } : { int: value };
}

function accessOf(flags: readonly string[]): number {
  return flags.reduce((access, flag) => access | (ACCESS[flag] ?? 0), 0);
}
