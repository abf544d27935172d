import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { ASSEMBLED_PROGRAMS } from './assembled/index.ts';
import { findProgramGroups, JVM_ROOT } from './programs.ts';
import { runProgram } from './run-program.ts';

async function expectRecordedOutput(files, program, record) {
  const run = await runProgram(files, program);
  expect(run.uncaught, run.err).toEqual([]);
  expect(run.out).toBe(readFileSync(record, 'utf8'));
}

describe.each(findProgramGroups())('$name', ({ path, jar, programs }) => {
  it.each(programs)('%s prints what a real JVM prints', async (program) => {
    await expectRecordedOutput(unzipSync(readFileSync(jar)), program, join(path, `${program}.txt`));
  });
});

describe('assembled bytecode', () => {
  it.each(Object.keys(ASSEMBLED_PROGRAMS))('%s prints what a real JVM prints', async (program) => {
    const record = join(JVM_ROOT, 'assembled', `${program}.txt`);
    await expectRecordedOutput(ASSEMBLED_PROGRAMS[program](), program, record);
  });
});
