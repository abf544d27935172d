// `Integer` and its kin: a primitive value as an object.
import { JavaObject } from '../../vm/runtime/java-object.ts';
import { doubleToInt } from '../../vm/runtime/numbers.ts';
import { doubleToLongBits, floatToIntBits, hashOfLong } from './bits.ts';
import { MAX_RADIX, MIN_RADIX } from './characters.ts';
import { formatDouble, formatFloat } from './floats.ts';

export abstract class Box<Value extends number | bigint | boolean = number> extends JavaObject {
  readonly value: Value;

  constructor(value: Value) {
    super();
    this.value = value;
  }

  /** As in Java, NaN equals itself and the two zeros differ. */
  override equals(other: unknown): boolean {
    return other instanceof this.constructor && Object.is((other as this).value, this.value);
  }

  override hashCode(): number {
    return Number(this.value);
  }

  override toString(): string {
    return String(this.value);
  }
}

export class JavaBoolean extends Box<boolean> {
  static readonly TRUE = new JavaBoolean(true);
  static readonly FALSE = new JavaBoolean(false);

  override hashCode(): number {
    return this.value ? 1231 : 1237;
  }
}

export class JavaCharacter extends Box {
  static readonly MIN_VALUE = 0;
  static readonly MAX_VALUE = 0xffff;
  static readonly MIN_RADIX = MIN_RADIX;
  static readonly MAX_RADIX = MAX_RADIX;

  override toString(): string {
    return String.fromCharCode(this.value);
  }
}

export class JavaByte extends Box {
  static readonly MIN_VALUE = -0x80;
  static readonly MAX_VALUE = 0x7f;
}

export class JavaShort extends Box {
  static readonly MIN_VALUE = -0x8000;
  static readonly MAX_VALUE = 0x7fff;
}

export class JavaInteger extends Box {
  static readonly MIN_VALUE = -0x80000000;
  static readonly MAX_VALUE = 0x7fffffff;
}

export class JavaLong extends Box<bigint> {
  static readonly MIN_VALUE = -(2n ** 63n);
  static readonly MAX_VALUE = 2n ** 63n - 1n;

  override hashCode(): number {
    return hashOfLong(this.value);
  }
}

export abstract class FloatingBox extends Box {
  static readonly NaN = NaN;
  static readonly POSITIVE_INFINITY = Infinity;
  static readonly NEGATIVE_INFINITY = -Infinity;

  intValue(): number {
    return doubleToInt(this.value);
  }
}

export class JavaFloat extends FloatingBox {
  static readonly MIN_VALUE = 2 ** -149;
  static readonly MAX_VALUE = (2 - 2 ** -23) * 2 ** 127;

  override hashCode(): number {
    return floatToIntBits(this.value);
  }

  override toString(): string {
    return formatFloat(this.value);
  }
}

export class JavaDouble extends FloatingBox {
  static readonly MIN_VALUE = Number.MIN_VALUE;
  static readonly MAX_VALUE = Number.MAX_VALUE;

  override hashCode(): number {
    return hashOfLong(doubleToLongBits(this.value));
  }

  override toString(): string {
    return formatDouble(this.value);
  }
}
