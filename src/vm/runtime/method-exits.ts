import { isJavaArray } from './arrays.ts';
import {
  ArithmeticException,
  ArrayIndexOutOfBoundsException,
  ArrayStoreException,
  ClassCastException,
  IllegalMonitorStateException,
  NullPointerException,
  VerifyError,
} from './exceptions.ts';
import type { JavaFrame } from './frames.ts';
import type { JavaMethod } from './java-class.ts';
import { addToTrace, continueAtHandler, findHandler, locationOf, runFrame } from './java-frames.ts';
import type { LinkFailure } from './link-failure.ts';
import { raise, registers, runningMachine, takeThrown } from './registers.ts';
import { Throwable } from './throwable.ts';
import { classOf } from './type-tests.ts';

/** A way out of compiled code: a method of `MethodExits`. */
export type ExitKind = Exclude<keyof MethodExits, 'leave'>;

/** A place where compiled code may have to leave its method. */
export interface Site {
  readonly exit: ExitKind;
  readonly pc: number;
  readonly isCalling: boolean;
  /** Whether it lies in the range of an exception handler. */
  readonly isCovered: boolean;
  /** The locals that the code passes, in order. */
  readonly locals: readonly { readonly slot: number }[];
  /** Its line in a stack trace, once it has been in one. */
  location?: string;
}

/** The depth of the stack, the site's locals, then the operand stack. */
type State = unknown[];

/**
 * The slow paths of one compiled method. The result of each is the method's: nothing if the thread
 * unwinds further, or what a handler went on to return.
 */
export class MethodExits {
  private readonly method: JavaMethod;
  private readonly sites: readonly Site[];
  private readonly isResumable: boolean;

  constructor(method: JavaMethod, sites: readonly Site[], isResumable: boolean) {
    this.method = method;
    this.sites = sites;
    this.isResumable = isResumable;
  }

  /** What compiled code calls. A plain function takes the least bytecode, so more gets inlined. */
  readonly leave = (index: number, ...args: unknown[]): unknown => {
    const site = this.sites[index]!;
    return Reflect.apply(this[site.exit], this, [site, ...args]);
  };

  /** A callee has thrown, or else the thread is to be suspended here. */
  unwind(site: Site, ...state: State): unknown {
    const thrown = takeThrown();
    if (thrown !== undefined) return this.throwAt(site, thrown, state);
    registers.unwinding = true;
    registers.unwound.push(this.frameAt(site, state));
    return 0;
  }

  throwObject(site: Site, object: unknown, ...state: State): unknown {
    if (object === null) return this.nullPointer(site, ...state);
    if (!(object instanceof Throwable) || !Array.isArray(object.trace)) {
      return this.throwAt(site, new VerifyError('What was thrown is no Throwable.'), state);
    }
    // A `finally` block throws again what this method has already put in the trace.
    const isAgain = object.trace.at(-1)?.startsWith(`${this.method.toString()}(`) === true;
    return isAgain ? this.dispatch(site, object, state) : this.throwAt(site, object, state);
  }

  nullPointer(site: Site, ...state: State): unknown {
    return this.throwAt(site, new NullPointerException(), state);
  }

  divideByZero(site: Site, ...state: State): unknown {
    return this.throwAt(site, new ArithmeticException('/ by zero'), state);
  }

  badIndex(site: Site, array: unknown, index: number, ...state: State): unknown {
    if (array === null) return this.nullPointer(site, ...state);
    const thrown = isJavaArray(array)
      ? new ArrayIndexOutOfBoundsException(String(index))
      : new VerifyError('What was indexed is no array.');
    return this.throwAt(site, thrown, state);
  }

  badStore(site: Site, value: object, ...state: State): unknown {
    return this.throwAt(site, new ArrayStoreException(classOf(value).dottedName), state);
  }

  badCast(site: Site, object: object, className: string, ...state: State): unknown {
    const message = `${classOf(object).dottedName} is not a ${className.replaceAll('/', '.')}`;
    return this.throwAt(site, new ClassCastException(message), state);
  }

  notOwner(site: Site, ...state: State): unknown {
    return this.throwAt(site, new IllegalMonitorStateException(), state);
  }

  failToLink(site: Site, failure: LinkFailure, ...state: State): unknown {
    return this.throwAt(site, runningMachine().exceptionFor(failure), state);
  }

  private throwAt(site: Site, thrown: Throwable, state: State): unknown {
    addToTrace(thrown, (site.location ??= locationOf(this.method, site.pc)));
    return this.dispatch(site, thrown, state);
  }

  private dispatch(site: Site, thrown: Throwable, state: State): unknown {
    const handler = site.isCovered ? findHandler(this.method, site.pc, thrown) : undefined;
    if (handler === undefined) {
      raise(thrown);
      return 0;
    }

    const frame = { ...this.frameAt(site, state), pc: handler, isCalling: false, stack: [thrown] };
    // Resumable code returns first, or a loop that catches would nest ever deeper.
    if (!this.isResumable) return runFrame(frame, (state[0] as number) + HANDLER_DEPTH);
    continueAtHandler(frame);
    return 0;
  }

  private frameAt(site: Site, state: State): JavaFrame {
    const locals: unknown[] = [];
    site.locals.forEach(({ slot }, index) => (locals[slot] = state[1 + index]));
    const stack = state.slice(1 + site.locals.length);
    return {
      kind: 'java',
      method: this.method,
      pc: site.pc,
      isCalling: site.isCalling,
      locals,
      stack,
    };
  }
}

/** The frames between a method's direct form and its handler. */
const HANDLER_DEPTH = 6;
