// The parts that every writer of class files needs (JVMS, chapter 4).
import { Tag } from '../vm/classfile/constant-pool.ts';

export type Member = readonly [className: string, name: string, descriptor: string];
export type Literal = string | bigint | { int: number } | { float: number } | { double: number };

export const ACC_SUPER = 0x20;
const MAGIC = 0xcafebabe;
const [MAJOR_VERSION, MINOR_VERSION] = [45, 3];

export const u16 = (value: number): number[] => [(value >> 8) & 0xff, value & 0xff];
export const u32 = (value: number): number[] => [...u16(value >> 16), ...u16(value)];

/** A count, and then the items. */
export function table(items: readonly number[][]): number[] {
  return [...u16(items.length), ...items.flat()];
}

function bytesOf(length: number, write: (view: DataView) => void): number[] {
  const bytes = new Uint8Array(length);
  write(new DataView(bytes.buffer));
  return [...bytes];
}

export class PoolWriter {
  private count = 1;
  private readonly entries: number[][] = [];
  private readonly indexes = new Map<string, number>();

  /** Only for text that is the same in UTF-8 and in its modified form. */
  text(text: string): number {
    const bytes = [...new TextEncoder().encode(text)];
    return this.add([Tag.Utf8, ...u16(bytes.length), ...bytes]);
  }

  className(name: string): number {
    return this.add([Tag.Class, ...u16(this.text(name))]);
  }

  member(tag: number, [className, name, descriptor]: Member): number {
    const nameAndType = this.add([
      Tag.NameAndType,
      ...u16(this.text(name)),
      ...u16(this.text(descriptor)),
    ]);
    return this.add([tag, ...u16(this.className(className)), ...u16(nameAndType)]);
  }

  literal(value: Literal): number {
    if (typeof value === 'string') return this.add([Tag.String, ...u16(this.text(value))]);
    if (typeof value === 'bigint') {
      return this.add([Tag.Long, ...bytesOf(8, (view) => view.setBigInt64(0, value))], 2);
    }
    if ('int' in value) return this.add([Tag.Integer, ...u32(value.int)]);
    if ('float' in value) {
      return this.add([Tag.Float, ...bytesOf(4, (view) => view.setFloat32(0, value.float))]);
    }
    return this.add([Tag.Double, ...bytesOf(8, (view) => view.setFloat64(0, value.double))], 2);
  }

  /** The class file of `body`, which has added its constants to this pool. */
  classFile(body: readonly number[]): Uint8Array {
    const head = [...u32(MAGIC), ...u16(MINOR_VERSION), ...u16(MAJOR_VERSION)];
    return Uint8Array.from([...head, ...u16(this.count), ...this.entries.flat(), ...body]);
  }

  private add(entry: number[], slots = 1): number {
    const key = entry.join();
    if (!this.indexes.has(key)) {
      this.indexes.set(key, this.count);
      this.entries.push(entry);
      this.count += slots;
    }
    return this.indexes.get(key)!;
  }
}
