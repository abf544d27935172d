// Writes class files from mnemonics, for bytecode that no Java compiler would make.
import { Access } from '../vm/classfile/class-file.ts';
import { Tag } from '../vm/classfile/constant-pool.ts';
import { MNEMONICS } from '../vm/classfile/instructions.ts';
import {
  ACC_SUPER,
  PoolWriter,
  table,
  u16,
  u32,
  type Literal,
  type Member,
} from './class-bytes.ts';

export type { Literal, Member };

export class CodeWriter {
  private readonly bytes: number[] = [];
  private readonly pool: PoolWriter;
  private readonly labels = new Map<string, number>();
  private readonly jumps: { at: number; from: number; label: string; isWide: boolean }[] = [];
  private readonly handlers: { labels: string[]; className: string | undefined }[] = [];

  constructor(pool: PoolWriter) {
    this.pool = pool;
  }

  /** Instructions without operands, separated by spaces. */
  op(mnemonics: string): this {
    for (const mnemonic of mnemonics.split(' ')) {
      const opcode = MNEMONICS.indexOf(mnemonic);
      if (opcode < 0) throw new Error(`There is no instruction ${mnemonic}.`);
      this.bytes.push(opcode);
    }
    return this;
  }

  raw(...bytes: number[]): this {
    this.bytes.push(...bytes.map((byte) => byte & 0xff));
    return this;
  }

  /** A load, a store, `ret`, or `iinc` with its increment. */
  local(mnemonic: string, index: number, ...increment: number[]): this {
    const isWide = index > 0xff || increment.some((value) => Math.abs(value) > 0x7f);
    if (isWide) return this.op(`wide ${mnemonic}`).raw(...[index, ...increment].flatMap(u16));
    return this.op(mnemonic).raw(index, ...increment);
  }

  push(value: Literal): this {
    const isDouble = typeof value === 'bigint' || (typeof value === 'object' && 'double' in value);
    return this.op(isDouble ? 'ldc2_w' : 'ldc_w').raw(...u16(this.pool.literal(value)));
  }

  type(mnemonic: string, className: string): this {
    return this.op(mnemonic).raw(...u16(this.pool.className(className)));
  }

  member(mnemonic: string, member: Member): this {
    const tag = mnemonic.startsWith('invoke') ? Tag.Method : Tag.Field;
    return this.op(mnemonic).raw(...u16(this.pool.member(tag, member)));
  }

  label(name: string): this {
    this.labels.set(name, this.bytes.length);
    return this;
  }

  jump(mnemonic: string, label: string): this {
    const from = this.bytes.length;
    return this.op(mnemonic).offset(from, label, mnemonic.endsWith('_w'));
  }

  /** Keys count from 0 in a `tableswitch`, and are every third number in a `lookupswitch`. */
  switch(
    mnemonic: 'tableswitch' | 'lookupswitch',
    otherwise: string,
    labels: readonly string[],
  ): this {
    const from = this.bytes.length;
    this.op(mnemonic);
    while (this.bytes.length % 4 !== 0) this.raw(0);
    this.offset(from, otherwise, true);
    if (mnemonic === 'tableswitch') this.raw(...u32(0), ...u32(labels.length - 1));
    else this.raw(...u32(labels.length));

    labels.forEach((label, index) => {
      if (mnemonic === 'lookupswitch') this.raw(...u32(index * 3));
      this.offset(from, label, true);
    });
    return this;
  }

  handler(start: string, end: string, target: string, className?: string): this {
    this.handlers.push({ labels: [start, end, target], className });
    return this;
  }

  finish(): number[] {
    const { bytes, labels, handlers } = this;
    for (const { at, from, label, isWide } of this.jumps) {
      const offset = (isWide ? u32 : u16)(labels.get(label)! - from);
      bytes.splice(at, offset.length, ...offset);
    }
    const entries = handlers.map((handler) => [
      ...handler.labels.flatMap((label) => u16(labels.get(label)!)),
      ...u16(handler.className === undefined ? 0 : this.pool.className(handler.className)),
    ]);
    const [maxStack, maxLocals] = [100, 400];
    const head = [...u16(maxStack), ...u16(maxLocals), ...u32(bytes.length)];
    return [...head, ...bytes, ...table(entries), ...table([])];
  }

  private offset(from: number, label: string, isWide: boolean): this {
    this.jumps.push({ at: this.bytes.length, from, label, isWide });
    return this.raw(...(isWide ? u32 : u16)(0));
  }
}

/** A public class with a constructor that takes nothing. */
export class ClassWriter {
  readonly name: string;
  private readonly pool = new PoolWriter();
  private readonly supertypes: readonly string[];
  private readonly fields: number[][] = [];
  private readonly methods: number[][] = [];

  constructor(name: string, superName = 'java/lang/Object', interfaces: readonly string[] = []) {
    this.name = name;
    this.supertypes = [superName, ...interfaces];
    this.method(Access.Public, '<init>', '()V', (code) => {
      code.op('aload_0').member('invokespecial', [superName, '<init>', '()V']).op('return');
    });
  }

  field(flags: number, name: string, descriptor: string): Member {
    this.fields.push([...this.memberHead(flags, name, descriptor), ...u16(0)]);
    return [this.name, name, descriptor];
  }

  method(
    flags: number,
    name: string,
    descriptor: string,
    write: (code: CodeWriter) => void,
  ): Member {
    const code = new CodeWriter(this.pool);
    write(code);
    const body = code.finish();
    const attribute = [...u16(this.pool.text('Code')), ...u32(body.length), ...body];
    this.methods.push([...this.memberHead(flags, name, descriptor), ...u16(1), ...attribute]);
    return [this.name, name, descriptor];
  }

  toBytes(): Uint8Array {
    const [self, parent, ...interfaces] = [this.name, ...this.supertypes].map((name) =>
      u16(this.pool.className(name)),
    );
    return this.pool.classFile([
      ...u16(Access.Public | ACC_SUPER),
      ...self!,
      ...parent!,
      ...table(interfaces),
      ...table(this.fields),
      ...table(this.methods),
      ...table([]),
    ]);
  }

  private memberHead(flags: number, name: string, descriptor: string): number[] {
    return [...u16(flags), ...u16(this.pool.text(name)), ...u16(this.pool.text(descriptor))];
  }
}

/** The classes by their paths in a jar. */
export function filesOf(...classes: ClassWriter[]): Record<string, Uint8Array> {
  return Object.fromEntries(classes.map((writer) => [`${writer.name}.class`, writer.toBytes()]));
}
