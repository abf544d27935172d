import { currentDevice } from '../../../device/current-device.ts';
import { showsClass } from '../../../device/profiles/makers.ts';
import { bindClass } from '../../../vm/binding/binding.ts';
import { ensureInitialised, instantiate } from '../../../vm/binding/bridges.ts';
import { internalName } from '../../../vm/binding/declarations.ts';
import { Access } from '../../../vm/classfile/class-file.ts';
import { ClassObject } from '../../../vm/runtime/class-object.ts';
import { ClassNotFoundException } from '../../../vm/runtime/exceptions.ts';
import type { JavaObject } from '../../../vm/runtime/java-object.ts';
import { LinkFailure } from '../../../vm/runtime/link-failure.ts';
import { runningMachine } from '../../../vm/runtime/registers.ts';
import { isAssignable, isInstance } from '../../../vm/runtime/type-tests.ts';
import type { InputStream } from '../../io/input-stream.ts';
import { openResource } from '../../io/resources.ts';
import { requireNonNull } from '../checks.ts';
import { IllegalAccessException, InstantiationException } from '../exceptions.ts';

/** Games probe for vendor classes with this, so a miss is no fault, and is not reported. */
function forName(name: string | null): ClassObject {
  const machine = runningMachine();
  // Sun's CLDC finds no class for null either.
  const isName = name !== null && !name.includes('/');
  const found = isName ? machine.loader.findClass(internalName(name)) : undefined;
  const isHidden =
    found instanceof LinkFailure || (found?.isLibrary && (found.flags & Access.Public) === 0);
  if (found === undefined || isHidden) throw new ClassNotFoundException(name);
  if (found.isLibrary && !found.isArray && !showsClass(currentDevice().profile, found.dottedName)) {
    throw new ClassNotFoundException(name);
  }
  ensureInitialised(found);
  return machine.classObjectOf(found);
}

function newInstance({ described }: ClassObject): JavaObject {
  const constructor = described.findMethod('<init>', '()V');
  if (constructor === undefined || (described.flags & (Access.Abstract | Access.Interface)) !== 0) {
    throw new InstantiationException(described.dottedName);
  }
  if ((constructor.flags & Access.Private) !== 0)
    throw new IllegalAccessException(described.dottedName);
  return instantiate(described, constructor);
}

function getResourceAsStream({ described }: ClassObject, name: string): InputStream | null {
  if (/^[/\\]/.test(requireNonNull(name))) return openResource(name);
  // Many phones also look from the root, and obfuscators move classes between packages.
  return openResource(`${described.packageName}/${name}`) ?? openResource(name);
}

export const classBinding = bindClass('java.lang.Class', ClassObject, {
  modifier: 'final',
  members: [
    ['static Class forName(String) throws ClassNotFoundException', forName],
    ['Object newInstance() throws InstantiationException, IllegalAccessException', newInstance],
    ['InputStream getResourceAsStream(String)', getResourceAsStream],
    ['String getName()', (self: ClassObject) => self.described.dottedName],
    ['boolean isArray()', (self: ClassObject) => self.described.isArray],
    ['boolean isInterface()', (self: ClassObject) => self.described.isInterface],
    [
      'boolean isAssignableFrom(Class)',
      (self: ClassObject, other: ClassObject) =>
        isAssignable(requireNonNull(other).described, self.described),
    ],
    [
      'boolean isInstance(Object)',
      (self: ClassObject, object: object | null) =>
        object !== null && isInstance(object, self.described),
    ],
    'String toString()',
  ],
});
