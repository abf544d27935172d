// The page's side of the compile-time benchmark.
import { loadPackages, packagesFor } from '../../src/api/packages.ts';
import { ClassWriter } from '../../src/testing/assembler.ts';
import { compileDirect, compileResumable } from '../../src/vm/compiler/compile.ts';
import type { JavaClass } from '../../src/vm/runtime/java-class.ts';
import { idleHost, VirtualMachine } from '../../src/vm/runtime/virtual-machine.ts';
import { HUGE_SHAPES } from '../jvm/assembled/huge-methods.ts';
import { STATIC } from '../jvm/assembled/printing.ts';

const ROUNDS = 9;

/** The least time that compiling both forms of one method takes, the engine's parsing included. */
export async function measureCompile(shape: string, size: number): Promise<number> {
  const writer = new ClassWriter('Huge');
  writer.method(STATIC, 'huge', '(I)I', (code) => HUGE_SHAPES[shape]!(code, size));
  const bytes = writer.toBytes();
  const { loader } = new VirtualMachine(
    idleHost(() => bytes),
    await loadPackages(packagesFor([])),
  );
  const method = (loader.findClass('Huge') as JavaClass).findMethod('huge', '(I)I')!;

  let least = Infinity;
  for (let round = 0; round < ROUNDS; round++) {
    const start = performance.now();
    compileDirect(method, loader);
    compileResumable(method, loader, new Set());
    least = Math.min(least, performance.now() - start);
  }
  return least;
}
