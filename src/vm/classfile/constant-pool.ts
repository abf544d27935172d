import { textOfCharCodes } from '../../codecs/text-encoding.ts';
import { type ByteReader, ClassFormatError } from './byte-reader.ts';

export const Tag = {
  Utf8: 1,
  Integer: 3,
  Float: 4,
  Long: 5,
  Double: 6,
  Class: 7,
  String: 8,
  Field: 9,
  Method: 10,
  InterfaceMethod: 11,
  NameAndType: 12,
} as const;

/** The size of each kind of entry, by tag. */
const ENTRY_SIZES = [undefined, 0, undefined, 4, 4, 8, 8, 2, 2, 4, 4, 4, 4];

const NOT_ASCII = /[\x80-\xff]/;

export interface MemberReference {
  readonly className: string;
  readonly name: string;
  readonly descriptor: string;
}

export type Constant =
  | { readonly type: 'I' | 'F' | 'D'; readonly value: number }
  | { readonly type: 'J'; readonly low: number; readonly high: number }
  | { readonly type: 'string' | 'class'; readonly text: string };

/** Finds the entries at once, and decodes each when it is asked for. */
export class ConstantPool {
  private readonly reader: ByteReader;
  private readonly tags: Uint8Array;
  private readonly offsets: Uint32Array;
  private readonly texts = new Map<number, string>();

  constructor(reader: ByteReader) {
    const count = reader.u16();
    this.reader = reader;
    this.tags = new Uint8Array(count);
    this.offsets = new Uint32Array(count);

    for (let index = 1; index < count; index++) {
      const tag = reader.u8();
      const size = ENTRY_SIZES[tag];
      if (size === undefined) {
        throw new ClassFormatError(`has a kind of constant (${tag}) that Java ME lacks`);
      }
      this.tags[index] = tag;
      this.offsets[index] = reader.position;
      reader.skip(tag === Tag.Utf8 ? reader.u16() : size);
      if (tag === Tag.Long || tag === Tag.Double) index++;
    }
  }

  indexesOf(...tags: number[]): number[] {
    const indexes: number[] = [];
    for (const tag of tags) {
      let index = this.tags.indexOf(tag);
      for (; index >= 0; index = this.tags.indexOf(tag, index + 1)) indexes.push(index);
    }
    return indexes;
  }

  text(index: number): string {
    let text = this.texts.get(index);
    if (text === undefined) {
      const start = this.offsetOf(index, Tag.Utf8) + 2;
      const length = this.reader.view.getUint16(start - 2);
      text = decodeModifiedUtf8(this.reader.bytes.subarray(start, start + length));
      this.texts.set(index, text);
    }
    return text;
  }

  className(index: number): string {
    return this.textAt(this.offsetOf(index, Tag.Class));
  }

  string(index: number): string {
    return this.textAt(this.offsetOf(index, Tag.String));
  }

  member(index: number): MemberReference {
    const { view } = this.reader;
    const offset = this.offsetOf(index, Tag.Field, Tag.InterfaceMethod);
    const nameAndType = this.offsetOf(view.getUint16(offset + 2), Tag.NameAndType);
    return {
      className: this.className(view.getUint16(offset)),
      name: this.textAt(nameAndType),
      descriptor: this.textAt(nameAndType + 2),
    };
  }

  constant(index: number): Constant {
    const { view } = this.reader;
    const offset = this.offsetOf(index, Tag.Integer, Tag.String);
    switch (this.tags[index]) {
      case Tag.Integer:
        return { type: 'I', value: view.getInt32(offset) };
      case Tag.Float:
        return { type: 'F', value: view.getFloat32(offset) };
      case Tag.Double:
        return { type: 'D', value: view.getFloat64(offset) };
      case Tag.Long:
        return { type: 'J', high: view.getInt32(offset), low: view.getInt32(offset + 4) };
      case Tag.Class:
        return { type: 'class', text: this.textAt(offset) };
      default:
        return { type: 'string', text: this.textAt(offset) };
    }
  }

  private textAt(offset: number): string {
    return this.text(this.reader.view.getUint16(offset));
  }

  private offsetOf(index: number, firstTag: number, lastTag = firstTag): number {
    const tag = this.tags[index] ?? 0;
    if (tag < firstTag || tag > lastTag) {
      throw new ClassFormatError(`refers to constant ${index}, which is of the wrong kind`);
    }
    return this.offsets[index]!;
  }
}

/** Class files encode each UTF-16 unit by itself, so a standard UTF-8 decoder would not do. */
function decodeModifiedUtf8(bytes: Uint8Array): string {
  const oneByOne = textOfCharCodes(bytes);
  if (!NOT_ASCII.test(oneByOne)) return oneByOne;

  const units: number[] = [];
  for (let index = 0; index < bytes.length;) {
    const first = bytes[index++]!;
    if (first < 0xc0) {
      units.push(first);
    } else if (first < 0xe0) {
      units.push(((first & 0x1f) << 6) | (bytes[index++]! & 0x3f));
    } else {
      const second = bytes[index++]! & 0x3f;
      units.push(((first & 0x0f) << 12) | (second << 6) | (bytes[index++]! & 0x3f));
    }
  }
  return textOfCharCodes(units);
}
