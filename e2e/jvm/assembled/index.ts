import type { ClassFiles } from '../run-program.ts';
import { hugeMethods } from './huge-methods.ts';
import { obfuscatedNames } from './obfuscated-names.ts';
import { randomProgram } from './random-program.ts';

/** Programs that are written as bytecode, by the name of their main class. */
export const ASSEMBLED_PROGRAMS: Readonly<Record<string, () => ClassFiles>> = {
  HugeMethods: hugeMethods,
  ObfuscatedNames: obfuscatedNames,
  RandomPrograms: () => randomProgram('RandomPrograms', 2026, 150),
};
