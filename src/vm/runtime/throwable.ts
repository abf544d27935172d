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
    return describe(this, this.getMessage());
  }

  /** @internal Like `toString`, but sure not to call the app. */
  summary(): string {
    return describe(this, this.message);
  }

  /** @internal */
  stackTrace(): string {
    return [this.summary(), ...this.trace.map((location) => `\tat ${location}`)].join('\n');
  }
}

function describe(throwable: Throwable, message: string | null): string {
  return message === null ? classNameOf(throwable) : `${classNameOf(throwable)}: ${message}`;
}
