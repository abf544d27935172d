import type { ApiPackage } from '../binding/binding.ts';
import { linkLibrary } from '../binding/library.ts';
import { ClassLoader } from './class-loader.ts';
import { ClassObject } from './class-object.ts';
import { Heap } from './heap.ts';
import { IdentityHashes } from './identity-hashes.ts';
import { JavaClass } from './java-class.ts';
import { JavaString } from './java-string.ts';
import type { LinkFailure } from './link-failure.ts';
import { Monitors } from './monitors.ts';
import { registers, takeThrown } from './registers.ts';
import { Scheduler } from './scheduler.ts';
import type { Throwable } from './throwable.ts';

/** What a virtual machine needs from its surroundings. */
export interface MachineHost {
  /** The class file with this internal name. Throws `ClassFormatError` if it cannot be unpacked. */
  readClass(name: string): Uint8Array | undefined;
  /** The app's time, in milliseconds. */
  now(): number;
  /** Absent on the virtual clock, where nothing may depend on it. */
  readonly wallTime: (() => number) | undefined;
  /** A thread has begun to wait on a promise, which may have settled already. */
  parked(): void;
  /** A parked thread can run again. */
  wake(): void;
  uncaught(stackTrace: string): void;
  /** The app cannot go on, for the cause given. */
  abort(cause: string): void;
  missing(name: string): void;
  /** The objects that the library keeps alive. */
  roots(): Iterable<unknown>;
}

/** The host of a machine that only links and compiles, and never runs a thread. */
export function idleHost(readClass: MachineHost['readClass']): MachineHost {
  return {
    readClass,
    now: () => 0,
    wallTime: undefined,
    parked: () => {},
    wake: () => {},
    uncaught: () => {},
    abort: () => {},
    missing: () => {},
    roots: () => [],
  };
}

/** Text longer than this is no label or key, and is not worth looking up. */
const MAX_SHARED_LENGTH = 200;

/** One running jar: its classes, statics, strings and threads. */
export class VirtualMachine {
  readonly host: MachineHost;
  readonly loader: ClassLoader;
  readonly scheduler = new Scheduler(this);
  readonly monitors = new Monitors();
  readonly heap = new Heap();
  readonly identityHashes = new IdentityHashes();
  readonly interned = new Map<string, JavaString>();
  readonly classObjects = new Map<JavaClass, ClassObject>();

  constructor(host: MachineHost, packages: readonly ApiPackage[]) {
    this.host = host;
    this.loader = new ClassLoader(this, linkLibrary(packages));
  }

  /** Gives one thread its turn. Returns the app time that this takes the virtual phone. */
  runTurn(): number {
    const outerHashes = registers.identityHashes;
    registers.machine = this;
    registers.identityHashes = this.identityHashes;
    registers.allocated = this.heap.allocated;
    try {
      return this.scheduler.runTurn();
    } finally {
      // However the turn ended, the next machine must find nothing of this one's.
      takeThrown();
      registers.unwinding = false;
      registers.unwound.length = 0;
      this.heap.allocated = registers.allocated;
      registers.identityHashes = outerHashes;
      registers.machine = undefined;
    }
  }

  /** `candidate` becomes the shared string if there is none yet. */
  intern(text: string, candidate?: JavaString): JavaString {
    let string = this.interned.get(text);
    if (string === undefined) {
      string = candidate ?? new JavaString(text);
      this.interned.set(text, string);
    }
    return string;
  }

  /**
   * The Java string for a text that the library returns. A phone gives back the very object that
   * it was given, so apps compare labels to literals with `==`; finding the literal keeps that true.
   */
  stringFor(text: string): JavaString {
    const literal = text.length <= MAX_SHARED_LENGTH ? this.interned.get(text) : undefined;
    return literal ?? new JavaString(text);
  }

  classObjectOf(javaClass: JavaClass): ClassObject {
    let classObject = this.classObjects.get(javaClass);
    if (classObject === undefined) {
      classObject = new ClassObject(javaClass);
      this.classObjects.set(javaClass, classObject);
    }
    return classObject;
  }

  /** Execution has reached something that could not be linked. */
  exceptionFor(failure: LinkFailure): Throwable {
    if (failure.missing !== undefined) this.host.missing(failure.missing);
    return new failure.type(failure.message);
  }

  /** Where a walk of the heap starts. */
  *roots(): Iterable<unknown> {
    yield* this.host.roots();
    yield* [this.scheduler.threads, this.interned];
    for (const javaClass of this.loader.classes.values()) {
      if (!(javaClass instanceof JavaClass) || javaClass.isLibrary) continue;
      for (const field of javaClass.fields) yield field.holder;
    }
  }
}
