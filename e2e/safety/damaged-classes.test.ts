import fc from 'fast-check';
import { expect, it } from 'vitest';
import { launchJar } from '../../src/api/launch/launch.ts';
import { RefusalError } from '../../src/suite/suite.ts';
import { damagedBytes, fuzzRuns } from '../../src/testing/fuzz.ts';
import { createTestPhone } from '../../src/testing/test-phone.ts';
import { ByteReader, ClassFormatError } from '../../src/vm/classfile/byte-reader.ts';
import { parseConstantPool } from '../../src/vm/classfile/class-file.ts';
import { compileDirect, compileResumable } from '../../src/vm/compiler/compile.ts';
import { JavaClass } from '../../src/vm/runtime/java-class.ts';
import { jarOf, suiteOf } from './jars.ts';

/** Half of the changes miss the constant pool, where most would only spoil a name. */
function damagedClassOf(suite) {
  const classes = suite.paths.filter((path) => path.endsWith('.class'));
  const choices = classes.map((path) => {
    const reader = new ByteReader(suite.read(path));
    parseConstantPool(reader);
    const damaged = fc.oneof(
      damagedBytes(reader.bytes),
      damagedBytes(reader.bytes, reader.position),
    );
    return { arbitrary: damaged.map((bytes) => ({ path, bytes })), weight: reader.bytes.length };
  });
  return fc.oneof(...choices);
}

/** Also the methods that the app never calls, and in both forms. */
function compileAll(loader, path) {
  const found = loader.findClass(path.replace('.class', ''));
  for (const method of found instanceof JavaClass ? found.methods : []) {
    if (method.bytecode === undefined) continue;
    try {
      compileDirect(method, loader);
      compileResumable(method, loader, new Set());
    } catch (error) {
      if (!(error instanceof ClassFormatError) || /this browser/.test(error.message)) throw error;
    }
  }
}

it.each(['state/busy', 'app/counter', 'lcdui/every-item'])(
  'a damaged class of %s runs or fails by cause',
  async (folder) => {
    const sample = suiteOf(jarOf(folder));
    const property = fc.asyncProperty(damagedClassOf(sample), async ({ path, bytes }) => {
      const suite = { ...sample, read: (name) => (name === path ? bytes : sample.read(name)) };
      const { device, heard } = createTestPhone({ suite });
      try {
        await launchJar(device, 0);
        await device.loop.runFor(40);
        compileAll(device.loop.executor.machine.loader, path);
      } catch (error) {
        if (!(error instanceof RefusalError)) throw error;
      } finally {
        device.dispose();
      }
      expect(heard.uncaught.join()).not.toContain('The runtime could not go on');
    });
    await fc.assert(property, { ...fuzzRuns(1, 40), endOnFailure: true });
  },
);
