import { classNameOf, JavaObject } from './java-object.ts';
import { registers } from './registers.ts';

/** `java.lang.Throwable`. Not an `Error`: games throw as control flow, and those are slow to make. */
export class Throwable extends JavaObject {
  readonly message: string | null;
  /** @internal The Java frames that it has left so far, innermost first: `a.B.run(B.java:7)`. */
  trace: string[] = [];
  /** The JavaScript stack, when it was made outside a Java thread. */
  declare readonly stack?: string;

  constructor(message: string | null = null) {
    super();
    this.message = message;
    if (registers.machine === undefined) {
      Object.defineProperty(this, 'stack', { value: new Error(message ?? '').stack });
    }
  }

  getMessage(): string | null {
    return this.message;
  }

  override toString(): string {
    const message = this.getMessage();
    return message === null ? classNameOf(this) : `${classNameOf(this)}: ${message}`;
  }
}
