import { bindClass } from '../../../vm/binding/binding.ts';
import { isJavaArray } from '../../../vm/runtime/arrays.ts';
import { IllegalArgumentException } from '../../../vm/runtime/exceptions.ts';
import { identityHashCode, JavaObject } from '../../../vm/runtime/java-object.ts';
import { runningMachine } from '../../../vm/runtime/registers.ts';
import { classOf } from '../../../vm/runtime/type-tests.ts';
import { textOf } from '../objects.ts';

const MAX_NANOSECONDS = 999_999;

/** Where the library's version of a method is: a `super` call must not go back to the override. */
function libraryOf(object: JavaObject): JavaObject {
  return (object as { libraryPrototype?: JavaObject }).libraryPrototype ?? object;
}

// Java calls these on arrays too, which are not `JavaObject`s.

function equals(self: JavaObject, other: unknown): boolean {
  return isJavaArray(self) ? self === other : libraryOf(self).equals.call(self, other);
}

function hashCode(self: JavaObject): number {
  return isJavaArray(self) ? identityHashCode(self) : libraryOf(self).hashCode.call(self);
}

function toString(self: JavaObject): string {
  return isJavaArray(self) ? textOf(self) : libraryOf(self).toString.call(self);
}

function wait(self: object, milliseconds = 0, nanoseconds = 0): void {
  if (milliseconds < 0 || nanoseconds < 0 || nanoseconds > MAX_NANOSECONDS) {
    throw new IllegalArgumentException('The timeout is out of range.');
  }
  const timeout = milliseconds === 0 && nanoseconds > 0 ? 1 : milliseconds;
  runningMachine().scheduler.wait(self, timeout === 0 ? Infinity : timeout);
}

export const objectBinding = bindClass('java.lang.Object', JavaObject, {
  members: [
    'Object()',
    ['overridable boolean equals(Object)', equals],
    ['overridable int hashCode()', hashCode],
    ['overridable String toString()', toString],
    ['final Class getClass()', (self: object) => runningMachine().classObjectOf(classOf(self))],
    ['final void notify()', (self: object) => runningMachine().monitors.notify(self, 1)],
    ['final void notifyAll()', (self: object) => runningMachine().monitors.notify(self, Infinity)],
    ['final void wait() throws InterruptedException', wait],
    ['final void wait(long) throws InterruptedException', wait],
    ['final void wait(long, int) throws InterruptedException', wait],
  ],
});
