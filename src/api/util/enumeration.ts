import { JavaObject } from '../../vm/runtime/java-object.ts';
import { NoSuchElementException } from './exceptions.ts';

export interface Enumeration<T = unknown> {
  hasMoreElements(): boolean;
  nextElement(): T;
}

/** How the library hands a list to Java. */
export class ArrayEnumeration<T> extends JavaObject implements Enumeration<T> {
  private readonly items: readonly T[];
  private index = 0;

  constructor(items: readonly T[]) {
    super();
    this.items = items;
  }

  hasMoreElements(): boolean {
    return this.index < this.items.length;
  }

  nextElement(): T {
    if (!this.hasMoreElements()) throw new NoSuchElementException();
    return this.items[this.index++]!;
  }
}
