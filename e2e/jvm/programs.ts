// The programs that run both on a real JVM and on ours. Each is a public `Runnable` that prints.
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { listFiles } from '../../src/testing/midlet-folders.ts';

export const JVM_ROOT = fileURLToPath(new URL('.', import.meta.url));

/** A folder of Java sources, with their jar and each program's recorded output beside them. */
export interface ProgramGroup {
  readonly name: string;
  readonly path: string;
  readonly jar: string;
  readonly sources: readonly string[];
  readonly programs: readonly string[];
}

export function findProgramGroups(): ProgramGroup[] {
  return readdirSync(join(JVM_ROOT, 'programs')).map((name) => {
    const path = join(JVM_ROOT, 'programs', name);
    const files = listFiles(path).filter((file) => file.endsWith('.java'));
    const programs = files
      .filter((file) => file === basename(file) && isProgram(join(path, file)))
      .map((file) => basename(file, '.java'));
    const sources = files.map((file) => join(path, file));
    return { name, path, jar: join(path, `${name}.jar`), sources, programs };
  });
}

function isProgram(source: string): boolean {
  return /^public (final )?class \w+.* implements Runnable/m.test(readFileSync(source, 'utf8'));
}
