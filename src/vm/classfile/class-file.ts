import { viewOf } from '../../common/bytes.ts';
import { ByteReader, ClassFormatError } from './byte-reader.ts';
import { type Constant, ConstantPool } from './constant-pool.ts';

export const Access = {
  Public: 0x1,
  Private: 0x2,
  Protected: 0x4,
  Static: 0x8,
  Final: 0x10,
  Synchronized: 0x20,
  Native: 0x100,
  Interface: 0x200,
  Abstract: 0x400,
} as const;

export interface ExceptionHandler {
  readonly start: number;
  readonly end: number;
  readonly target: number;
  /** Absent for `finally`. */
  readonly className: string | undefined;
}

export interface Code {
  readonly bytes: Uint8Array;
  readonly handlers: readonly ExceptionHandler[];
  /** The `LineNumberTable`, left unread until a stack trace needs it. */
  readonly lineTable: Uint8Array | undefined;
}

export interface MemberInfo {
  readonly flags: number;
  readonly name: string;
  readonly descriptor: string;
  readonly code?: Code;
  readonly constant?: Constant;
}

export interface ClassFile {
  readonly pool: ConstantPool;
  readonly flags: number;
  readonly name: string;
  readonly superName: string | undefined;
  readonly interfaces: readonly string[];
  readonly fields: readonly MemberInfo[];
  readonly methods: readonly MemberInfo[];
  readonly sourceFile: string | undefined;
}

const MAGIC = 0xcafebabe | 0;
const MAX_CODE_LENGTH = 0xffff;

/** Reads no further than the constant pool. */
export function parseConstantPool(reader: ByteReader): ConstantPool {
  if (reader.i32() !== MAGIC) throw new ClassFormatError('does not start as class files do');
  reader.skip(4); // Any version will do.
  return new ConstantPool(reader);
}

export function parseClassFile(bytes: Uint8Array): ClassFile {
  const reader = new ByteReader(bytes);
  const pool = parseConstantPool(reader);
  const flags = reader.u16();
  const name = pool.className(reader.u16());
  const superName = optionalClassName(pool, reader.u16());
  const interfaces = reader.list(() => pool.className(reader.u16()));
  const fields = reader.list(() => readMember(reader, pool));
  const methods = reader.list(() => readMember(reader, pool));
  const source = readAttributes(reader, pool).get('SourceFile');
  const sourceFile = source && pool.text(new ByteReader(source).u16());
  return { pool, flags, name, superName, interfaces, fields, methods, sourceFile };
}

/** The source line of the instruction at `pc`, if the class file kept it. */
export function lineAt(code: Code, pc: number): number | undefined {
  const table = code.lineTable;
  if (table === undefined) return undefined;

  const view = viewOf(table);
  let closestStart = -1;
  let line: number | undefined;
  for (let offset = 2; offset + 4 <= table.length; offset += 4) {
    const start = view.getUint16(offset);
    if (start <= pc && start > closestStart) {
      closestStart = start;
      line = view.getUint16(offset + 2);
    }
  }
  return line;
}

function optionalClassName(pool: ConstantPool, index: number): string | undefined {
  return index === 0 ? undefined : pool.className(index);
}

function readAttributes(reader: ByteReader, pool: ConstantPool): Map<string, Uint8Array> {
  return new Map(reader.list(() => [pool.text(reader.u16()), reader.slice(reader.i32())] as const));
}

function readMember(reader: ByteReader, pool: ConstantPool): MemberInfo {
  const flags = reader.u16();
  const name = pool.text(reader.u16());
  const descriptor = pool.text(reader.u16());
  const attributes = readAttributes(reader, pool);
  const code = attributes.get('Code');
  const constant = attributes.get('ConstantValue');
  return {
    flags,
    name,
    descriptor,
    code: code && readCode(new ByteReader(code), pool),
    constant: constant && pool.constant(new ByteReader(constant).u16()),
  };
}

function readCode(reader: ByteReader, pool: ConstantPool): Code {
  reader.skip(4); // The compiler works out the sizes of the stack and the locals for itself.
  const bytes = reader.slice(reader.i32());
  if (bytes.length > MAX_CODE_LENGTH) throw new ClassFormatError('has a method that is too long');

  const handlers = reader.list(() => ({
    start: reader.u16(),
    end: reader.u16(),
    target: reader.u16(),
    className: optionalClassName(pool, reader.u16()),
  }));
  return { bytes, handlers, lineTable: readAttributes(reader, pool).get('LineNumberTable') };
}
