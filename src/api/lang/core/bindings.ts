// The classes that the virtual machine itself is made of.
import { currentDevice } from '../../../device/current-device.ts';
import {
  type ApiClass,
  type Binding,
  bindClass,
  bindException,
} from '../../../vm/binding/binding.ts';
import * as exceptions from '../../../vm/runtime/exceptions.ts';
import { Throwable } from '../../../vm/runtime/throwable.ts';
import { classBinding } from './class-binding.ts';
import { objectBinding } from './object-binding.ts';
import { threadBindings } from './thread-bindings.ts';

const {
  AbstractMethodError,
  ArrayIndexOutOfBoundsException,
  IOException,
  JavaError,
  NoSuchFieldError,
  NoSuchMethodError,
  StackOverflowError,
  VerifyError,
  VirtualMachineError,
  ...plainExceptions
} = exceptions;

/** CLDC does not have these, so an app can catch them only by a superclass. */
const hiddenErrors = {
  AbstractMethodError,
  NoSuchFieldError,
  NoSuchMethodError,
  StackOverflowError,
  VerifyError,
};

function bindAll(classes: Record<string, ApiClass>, bind: typeof bindException): Binding[] {
  return Object.entries(classes).map(([name, type]) => bind(`java.lang.${name}`, type));
}

function printStackTrace(throwable: Throwable): void {
  currentDevice().console.print('err', `${throwable.stackTrace()}\n`);
}

export const coreBindings: readonly Binding[] = [
  objectBinding,
  classBinding,
  ...threadBindings,
  bindClass('java.lang.Throwable', Throwable, {
    members: [
      'Throwable()',
      'Throwable(String)',
      'overridable String getMessage()',
      'String toString()',
      ['void printStackTrace()', printStackTrace],
    ],
  }),
  ...bindAll({ ...plainExceptions, Error: JavaError }, bindException),
  ...bindAll(hiddenErrors, (name, type) => bindClass(name, type, { hidden: true })),
  bindException('java.io.IOException', IOException),
  { ...bindException('java.lang.VirtualMachineError', VirtualMachineError), modifier: 'abstract' },
  bindClass('java.lang.ArrayIndexOutOfBoundsException', ArrayIndexOutOfBoundsException, {
    members: [
      'ArrayIndexOutOfBoundsException()',
      'ArrayIndexOutOfBoundsException(String)',
      [
        'ArrayIndexOutOfBoundsException(int)',
        (index: number) => new ArrayIndexOutOfBoundsException(String(index)),
      ],
    ],
  }),
];
