// Calls from the library into Java.
import { VerifyError } from '../runtime/exceptions.ts';
import { initialise } from '../runtime/initialisation.ts';
import type { CompiledCode, JavaClass, JavaMethod } from '../runtime/java-class.ts';
import type { JavaObject } from '../runtime/java-object.ts';
import { bigIntToLong } from '../runtime/numbers.ts';
import { defineHidden } from '../runtime/prototypes.ts';
import {
  isSuspending,
  raise,
  registers,
  runningMachine,
  takeThrown,
} from '../runtime/registers.ts';
import {
  currentJournal,
  once,
  outcomeOf,
  recordStep,
  replayedStep,
  SUSPENDED,
} from '../runtime/replay.ts';
import { resultOf } from '../runtime/run-thread.ts';
import { conversionOf } from './conversions.ts';
import type { DeclaredMember } from './declarations.ts';
import { faultOfBytecode } from './faults.ts';
import { typePredicate } from './guards.ts';
import { libraryMethods } from './library-methods.ts';

/** The frames that a library method and a bridge put on the JavaScript stack, at a guess. */
const BRIDGE_DEPTH = 24;

/**
 * Gives a class of the jar a TypeScript method for each overridable library method that it
 * overrides, so that `canvas.paint(graphics)` is the same call for both kinds of app.
 */
export function installBridges(javaClass: JavaClass, prototype: object): void {
  const { superclass, lineage, interfaces } = javaClass;
  if (superclass?.isLibrary) defineHidden(prototype, 'libraryPrototype', superclass.prototype);

  const ownMethods = lineage
    .filter((ancestor) => !ancestor.isLibrary)
    .flatMap((ancestor) => ancestor.methods);
  for (const ancestor of [...interfaces, ...lineage.toReversed()]) {
    if (!ancestor.isLibrary) continue;
    for (const { name, descriptor } of ownMethods) {
      const declared = name === '<init>' ? undefined : ancestor.declaredMethod(name, descriptor);
      if (declared === undefined || !javaClass.findMethod(name, descriptor)!.isVirtual) continue;
      const { member, isOverridable } = libraryMethods.get(declared)!;
      if (isOverridable) defineHidden(prototype, member.property, makeBridge(declared, member));
    }
  }
}

/** Makes an object of the jar or the library, as one or more steps of the calling method. */
export function instantiate(javaClass: JavaClass, constructor: JavaMethod): JavaObject {
  ensureInitialised(javaClass);
  const object = once(() => new javaClass.blank!());
  callJava((depth) => constructor.code(depth, object));
  return object;
}

export function ensureInitialised(javaClass: JavaClass): void {
  // A step that suspended ends with no result, and then has to be tried again.
  let isUsable: unknown;
  do isUsable = callJava((depth) => initialise(javaClass, depth));
  while (isUsable !== true);
}

function makeBridge(declared: JavaMethod, member: DeclaredMember): Function {
  const parameters = member.parameters.map((type) => ({ ...type, ...conversionOf(type) }));
  const { toScript } = conversionOf(member.type);
  const isChecked = member.type.descriptor !== 'V' && member.type.descriptor !== 'J';
  const fits = typePredicate(member.type.descriptor);

  return function bridge(this: Record<string, CompiledCode>, ...args: unknown[]): unknown {
    const result = callJava((depth) => {
      const words: unknown[] = [];
      parameters.forEach(({ toJava, descriptor }, index) => {
        words.push(toJava(args[index] as never));
        if (descriptor === 'J') words.push(registers.high);
      });
      return resultOf(declared, this[declared.key]!(depth, this, ...words));
    });

    if (isChecked && !fits(result)) {
      throw new VerifyError(`An override of ${declared.toString()} returned another type.`);
    }
    if (toScript === undefined) return result;
    const value = typeof result === 'bigint' ? bigIntToLong(result) : result;
    return toScript(value as never, registers.high);
  };
}

/** One step of the calling library method; see `replay.ts`. */
function callJava(call: (depth: number) => unknown): unknown {
  runningMachine();
  const journal = currentJournal();
  const replayed = replayedStep(journal);
  if (replayed !== undefined) return outcomeOf(replayed);

  const { depth } = registers;
  let value: unknown;
  registers.journal = undefined;
  try {
    value = call(depth + BRIDGE_DEPTH);
  } catch (error) {
    registers.unwound.length = 0;
    raise(faultOfBytecode(error));
  }
  registers.journal = journal;
  registers.depth = depth;

  if (isSuspending()) throw SUSPENDED;
  return outcomeOf(recordStep(journal, { finished: true, value, thrown: takeThrown() }));
}
