import type { Suite } from '../../suite/suite.ts';
import { Tag } from '../../vm/classfile/constant-pool.ts';
import { JavaClass } from '../../vm/runtime/java-class.ts';
import { LinkFailure } from '../../vm/runtime/link-failure.ts';
import { idleHost, VirtualMachine } from '../../vm/runtime/virtual-machine.ts';
import { ALL_PACKAGES, loadPackages } from '../packages.ts';
import { forEachConstantPool, readClassBytes } from './mentions.ts';

/** The classes and members that a jar names, and that neither it nor the runtime has. */
export async function findMissingApi(suite: Suite): Promise<string[]> {
  const { loader } = new VirtualMachine(
    idleHost((name) => readClassBytes(suite, name)),
    await loadPackages(ALL_PACKAGES),
  );
  const missing = new Set<string>();
  const note = (result: unknown): void => {
    if (result instanceof LinkFailure && result.missing !== undefined) missing.add(result.missing);
  };

  forEachConstantPool(suite, (pool) => {
    for (const index of pool.indexesOf(Tag.Class)) note(loader.findClass(pool.className(index)));

    for (const index of pool.indexesOf(Tag.Field, Tag.Method, Tag.InterfaceMethod)) {
      const reference = pool.member(index);
      const { className, name, descriptor } = reference;
      const owner = loader.findClass(className);
      if (!(owner instanceof JavaClass)) continue;
      if (descriptor.startsWith('(')) {
        note(owner.findMethod(name, descriptor) ?? loader.findMethod(reference, false));
      } else {
        note(owner.findField(name, descriptor) ?? loader.findField(reference, false));
      }
    }
  });
  return [...missing].sort();
}
