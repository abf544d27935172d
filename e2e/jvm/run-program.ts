import { readFileSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { type MidletRun, runMidlet } from '../../src/testing/midlet-run.ts';
import { createTestSuite } from '../../src/testing/test-phone.ts';

export type ClassFiles = Readonly<Record<string, Uint8Array>>;

const launcher = unzipSync(readFileSync(new URL('launcher/launcher.jar', import.meta.url)));

/** Runs one `Runnable` on our virtual machine. `files` are by path, as in a jar. */
export function runProgram(
  files: ClassFiles,
  program: string,
  duration = 600_000,
): Promise<MidletRun> {
  const suite = {
    ...createTestSuite({ ...launcher, ...files }, { Program: program }),
    midlets: [{ name: program, icon: undefined, className: 'Launcher' }],
  };
  return runMidlet({ suite, duration });
}
