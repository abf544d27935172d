// Calls from Java into the library.
import { generateFunction } from '../runtime/generate.ts';
import { AbstractMethodError, VerifyError } from '../runtime/exceptions.ts';
import { noteArray } from '../runtime/heap.ts';
import type { CompiledCode, JavaMethod } from '../runtime/java-class.ts';
import { addToTrace } from '../runtime/java-frames.ts';
import { adoptNext } from '../runtime/java-object.ts';
import { libraryTypeKey } from '../runtime/keys.ts';
import { Construction } from '../runtime/prototypes.ts';
import { raise, registers, runningMachine } from '../runtime/registers.ts';
import { currentJournal, SUSPENDED } from '../runtime/replay.ts';
import type { ApiClass } from './binding.ts';
import { conversionOf } from './conversions.ts';
import type { DeclaredMember } from './declarations.ts';
import { asThrowable } from './faults.ts';
import { instanceTest, typeTest } from './guards.ts';
import { libraryMethods } from './library-methods.ts';

/** What a library call costs the virtual phone, beyond any call. */
const CALL_FUEL = 10;

/** Generated for each method, so that the engine sees one callee and can inline it. */
export function makeWrapper(method: JavaMethod, type: ApiClass | undefined): CompiledCode {
  const { member } = libraryMethods.get(method)!;
  const scope: Record<string, unknown> = {
    T: registers,
    type,
    adapter: member.adapter,
    adoptNext,
    toJava: conversionOf(member.type).toJava,
    escape: (error: unknown, ...args: unknown[]) => escape(method, error, args),
    refuse: (receiver: unknown) => refuse(method, receiver),
    noteArray,
    mustWait,
    putOff: (...args: unknown[]) => putOff(method, args),
    callLater: (...args: unknown[]) => callLater(method, args),
    park: (promise: Promise<unknown>) => park(method, promise),
    notAdopted: () => new Error(`The binding of ${method.toString()} made another object.`),
  };

  const names = method.isStatic ? [] : ['self'];
  const tests = method.isStatic ? [] : [receiverTest(method)];
  const args = member.parameters.map((parameter, index) => {
    const words = parameter.descriptor === 'J' ? [`p${index}`, `p${index}high`] : [`p${index}`];
    names.push(...words);
    tests.push(...words.map((word) => typeTest(parameter.descriptor, word)));
    const { toScript } = conversionOf(parameter);
    if (toScript === undefined) return words[0]!;
    scope[`convert${index}`] = toScript;
    return `convert${index}(${words.join(', ')})`;
  });

  const mayPark = member.modifiers.has('async');
  const { descriptor } = member.type;
  const returned = descriptor.startsWith('[') ? 'noteArray(toJava(result))' : 'toJava(result)';
  const source = `
    if (!(${tests.join(' && ') || 'true'})) return refuse(${method.isStatic ? '' : 'self'});
    ${member.modifiers.has('synchronized') ? `if (mustWait(self)) return callLater(${names.join(', ')});` : ''}
    ${isFactory(method) ? `if (putOff(${names.join(', ')})) return 0;` : ''}
    T.depth = d;
    T.fuel -= ${CALL_FUEL};
    try {
      ${callStatements(method, member, args)}
      T.journal = undefined;
      ${mayPark ? 'if (result instanceof Promise) return park(result);' : ''}
      return ${descriptor === 'V' ? '' : returned};
    } catch (error) {
      return escape(${['error', ...names].join(', ')});
    }`;
  return generateFunction(['d', ...names], source, scope, method.toString()) as CompiledCode;
}

/** The Java form of what an `async` method's promise gave. */
export function javaResultOf(method: JavaMethod, value: unknown): unknown {
  return conversionOf(libraryMethods.get(method)!.member.type).toJava(value as never);
}

function receiverTest({ owner, name }: JavaMethod): string {
  if (owner.superclass === undefined) return `typeof self === 'object'`;
  if (name === '<init>') {
    // Only the nearest library class may initialise an object, and only once, replays aside.
    const isReplay = `self.construction === ${Construction.UnderWay} && T.journal !== undefined`;
    const isDue = `self.construction === ${Construction.Due} || ${isReplay}`;
    return `self && (self.libraryPrototype ?? Object.getPrototypeOf(self)) === type.prototype && (${isDue})`;
  }
  const isInstance = instanceTest(owner.name, 'self');
  if (!owner.isInterface) return isInstance;
  return `${isInstance} && (self.libraryPrototype ?? self).${libraryTypeKey(owner.name)} === true`;
}

function refuse(method: JavaMethod, receiver: unknown): number {
  const name = method.toString();
  registers.journal = undefined;
  raise(
    isUnimplemented(method, receiver)
      ? new AbstractMethodError(name)
      : new VerifyError(`${name} was given a value of another type, or an object not fit for it.`),
  );
  return 0;
}

function callStatements(method: JavaMethod, member: DeclaredMember, args: string[]): string {
  const { adapter, property } = member;
  const list = args.join(', ');
  if (method.name === '<init>') {
    const mark = (stage: number): string =>
      method.owner.hasLibraryState ? `self.construction = ${stage};` : '';
    return `
      ${mark(Construction.UnderWay)}
      adoptNext(type, self);
      const result = ${adapter ? 'adapter' : 'new type'}(${list});
      if (result !== self) throw notAdopted();
      ${mark(Construction.Done)}`;
  }
  if (method.isStatic)
    return `const result = ${adapter ? 'adapter' : `type.${property}`}(${list});`;

  const withSelf = ['self', ...args].join(', ');
  if (adapter) return `const result = adapter(${withSelf});`;
  // On an object of the jar this is a `super` call, which must not go back to the override.
  if (libraryMethods.get(method)!.isOverridable) {
    return `const result = (self.libraryPrototype ?? self).${property}.call(${withSelf});`;
  }
  return `const result = self.${property}(${list});`;
}

function escape(method: JavaMethod, error: unknown, args: unknown[]): number {
  adoptNext(undefined, undefined);
  if (error === SUSPENDED) {
    registers.unwound.push({ kind: 'library', method, args, journal: currentJournal() });
  } else {
    if (method.name === '<init>') Reflect.set(Object(args[0]), 'construction', Construction.Due);
    const thrown = isUnimplemented(method, args[0])
      ? new AbstractMethodError(method.toString())
      : asThrowable(error, args);
    addToTrace(thrown, `${method.toString()}(Native Method)`);
    raise(thrown);
  }
  registers.journal = undefined;
  return 0;
}

function isUnimplemented(method: JavaMethod, receiver: unknown): boolean {
  const { member } = libraryMethods.get(method)!;
  if (!member.modifiers.has('abstract') || member.adapter) return false;
  const object = Object(receiver) as { libraryPrototype?: object };
  return !(member.property in (object.libraryPrototype ?? object));
}

function park(method: JavaMethod, promise: Promise<unknown>): number {
  runningMachine().scheduler.park(promise);
  registers.unwound.push({ kind: 'promise', method });
  return 0;
}

/** No other thread runs during a library call, so it need not take a monitor that is free. */
function mustWait(receiver: object): boolean {
  return runningMachine().monitors.isHeldByAnother(receiver) && registers.journal === undefined;
}

function callLater(method: JavaMethod, args: unknown[]): number {
  const object = args[0] as object;
  runningMachine().monitors.enter(object);
  registers.unwound.push(
    { kind: 'library', method, args, journal: undefined },
    { kind: 'unlock', object },
  );
  return 0;
}

/** Such as `Image.createImage`. Apps call dozens in a row, with no loop between them to poll. */
function isFactory({ isStatic, name }: JavaMethod): boolean {
  return isStatic && /^(create|load)/.test(name);
}

/** Suspends the thread before a slow call if its turn is long over, and says whether it did. */
function putOff(method: JavaMethod, args: unknown[]): boolean {
  const isReplay = registers.journal !== undefined;
  if (isReplay || !runningMachine().scheduler.endTurnIfOverdue()) return false;
  registers.unwound.push({ kind: 'library', method, args, journal: undefined });
  registers.unwinding = true;
  return true;
}
