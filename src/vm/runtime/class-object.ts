import type { JavaClass } from './java-class.ts';
import { JavaObject } from './java-object.ts';

/** `java.lang.Class`. */
export class ClassObject extends JavaObject {
  readonly described: JavaClass;

  constructor(described: JavaClass) {
    super();
    this.described = described;
  }

  override toString(): string {
    return `${this.described.isInterface ? 'interface' : 'class'} ${this.described.dottedName}`;
  }
}
