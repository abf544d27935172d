// Compiles the programs of e2e/jvm, and records what each prints on a real JVM. It needs Java and ecj.
//
//   tsx scripts/record-jvm.ts [GROUP...] [--check]
//
// --check writes nothing, and fails if a jar or a record is stale.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { parseArgs } from 'node:util';
import { ASSEMBLED_PROGRAMS } from '../e2e/jvm/assembled/index.ts';
import { findProgramGroups, JVM_ROOT } from '../e2e/jvm/programs.ts';
import { listFiles } from '../src/testing/midlet-folders.ts';
import { describeApi, loadDeclaredClasses } from './api/bound.ts';
import { writeStubJar } from './api/stub-jar.ts';
import { compileAll } from './midlets/ecj.ts';
import { packJar } from './midlets/pack-jar.ts';
import { runScript } from './run-script.ts';

type Files = Map<string, Uint8Array>;

const RUN_TIMEOUT_MS = 60_000;
const MANIFEST = 'Manifest-Version: 1.0\n';
/** A phone's defaults, where a desktop's would differ. */
const AS_A_PHONE = [
  '-Dfile.encoding=ISO-8859-1',
  '-Dsun.stdout.encoding=UTF-8',
  '-Duser.timezone=GMT',
];
const QUICK_START = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC', '-Xshare:auto'];

await runScript(async () => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { check: { type: 'boolean' } },
  });
  const scratch = mkdtempSync(join(tmpdir(), 'jvm-'));
  const isChosen = (name: string): boolean =>
    positionals.length === 0 || positionals.includes(name);
  try {
    const files = await buildAll(isChosen, scratch);
    const stale = [...files].filter(
      ([file, bytes]) => !existsSync(file) || !readFileSync(file).equals(bytes),
    );
    if (values.check && stale.length > 0) {
      const names = stale.map(([file]) => `\n  ${file}`).join('');
      throw new Error(`These files are stale. Run scripts/record-jvm.ts.${names}`);
    }
    for (const [file, bytes] of stale) writeFileSync(file, bytes);
    console.log(`${files.size} jars and records, ${stale.length} rewritten.`);
  } finally {
    rmSync(scratch, { recursive: true });
  }
});

/** The bytes that each jar and record should have, by its path. */
async function buildAll(isChosen: (name: string) => boolean, scratch: string): Promise<Files> {
  const groups = findProgramGroups().filter(({ name }) => isChosen(name));
  const launcherPath = join(JVM_ROOT, 'launcher');
  const launcher = {
    name: 'launcher',
    jar: join(launcherPath, 'launcher.jar'),
    sources: ['Launcher.java', 'JvmLauncher.java'].map((file) => join(launcherPath, file)),
  };

  const apiJar = join(scratch, 'api.jar');
  writeFileSync(apiJar, writeStubJar(describeApi(await loadDeclaredClasses())));
  const jobs = [launcher, ...groups].map(({ name, sources, jar }) => {
    return { sources, jar, sourcePath: undefined, output: join(scratch, name) };
  });
  compileAll(jobs, apiJar, scratch);

  const files: Files = new Map(jobs.map(({ jar, output }) => [jar, packFolder(output)]));
  const run = (classPath: string, program: string): Uint8Array => {
    const path = join(scratch, 'launcher') + delimiter + classPath;
    return execFileSync(
      'java',
      [...AS_A_PHONE, ...QUICK_START, '-cp', path, 'JvmLauncher', program],
      { timeout: RUN_TIMEOUT_MS },
    );
  };
  for (const { name, path, programs } of groups) {
    for (const program of programs)
      files.set(join(path, `${program}.txt`), run(join(scratch, name), program));
  }
  for (const [program, assemble] of isChosen('assembled')
    ? Object.entries(ASSEMBLED_PROGRAMS)
    : []) {
    const jar = join(scratch, `${program}.jar`);
    writeFileSync(jar, packJar(MANIFEST, new Map(Object.entries(assemble()))));
    files.set(join(JVM_ROOT, 'assembled', `${program}.txt`), run(jar, program));
  }
  return files;
}

function packFolder(folder: string): Uint8Array {
  const files = listFiles(folder).map((path) => [path, readFileSync(join(folder, path))] as const);
  return packJar(MANIFEST, new Map(files));
}
