import { JavaObject } from './java-object.ts';
import { payForBytes, registers } from './registers.ts';

/** `java.lang.String`. Java compares strings by identity too, so a primitive would not do. */
export class JavaString extends JavaObject {
  readonly text: string;
  private hash = 0;

  constructor(text = '') {
    super();
    this.text = text;
    registers.allocated += text.length;
    payForBytes(text.length);
  }

  override equals(other: unknown): boolean {
    return other instanceof JavaString && other.text === this.text;
  }

  override hashCode(): number {
    if (this.hash === 0) this.hash = hashOfText(this.text);
    return this.hash;
  }

  override toString(): string {
    return this.text;
  }
}

function hashOfText(text: string): number {
  let hash = 0;
  for (let index = 0; index < text.length; index++) {
    hash = (Math.imul(hash, 31) + text.charCodeAt(index)) | 0;
  }
  return hash;
}
