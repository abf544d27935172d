// Calls from Java into the library.
import { generateFunction } from '../runtime/generate.ts';
import { AbstractMethodError } from '../runtime/exceptions.ts';
import type { CompiledCode, JavaMethod } from '../runtime/java-class.ts';
import { addToTrace } from '../runtime/java-frames.ts';
import { adoptNext } from '../runtime/java-object.ts';
import { raise, registers, runningMachine } from '../runtime/registers.ts';
import { currentJournal, SUSPENDED } from '../runtime/replay.ts';
import type { ApiClass } from './binding.ts';
import { conversionOf } from './conversions.ts';
import type { DeclaredMember } from './declarations.ts';
import { asThrowable } from './faults.ts';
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
    mustWait,
    callLater: (...args: unknown[]) => callLater(method, args),
    park: (promise: Promise<unknown>) => park(method, promise),
    notAdopted: () => new Error(`The binding of ${method.toString()} made another object.`),
  };

  const names = method.isStatic ? [] : ['self'];
  const args = member.parameters.map((parameter, index) => {
    const words = parameter.descriptor === 'J' ? [`p${index}`, `p${index}high`] : [`p${index}`];
    names.push(...words);
    const { toScript } = conversionOf(parameter);
    if (toScript === undefined) return words[0]!;
    scope[`convert${index}`] = toScript;
    return `convert${index}(${words.join(', ')})`;
  });

  const mayPark = member.modifiers.has('async');
  const source = `
    ${member.modifiers.has('synchronized') ? `if (mustWait(self)) return callLater(${names.join(', ')});` : ''}
    T.depth = d;
    T.fuel -= ${CALL_FUEL};
    try {
      ${callStatements(method, member, args)}
      T.journal = undefined;
      ${mayPark ? 'if (result instanceof Promise) return park(result);' : ''}
      return ${member.type.descriptor === 'V' ? '' : 'toJava(result)'};
    } catch (error) {
      return escape(${['error', ...names].join(', ')});
    }`;
  return generateFunction(['d', ...names], source, scope, method.toString()) as CompiledCode;
}

/** The Java form of what an `async` method's promise gave. */
export function javaResultOf(method: JavaMethod, value: unknown): unknown {
  return conversionOf(libraryMethods.get(method)!.member.type).toJava(value as never);
}

function callStatements(method: JavaMethod, member: DeclaredMember, args: string[]): string {
  const { adapter, property } = member;
  const list = args.join(', ');
  if (method.name === '<init>') {
    return `
      adoptNext(type, self);
      const result = ${adapter ? 'adapter' : 'new type'}(${list});
      if (result !== self) throw notAdopted();`;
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
