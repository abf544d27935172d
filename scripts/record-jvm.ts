// Compiles the programs of e2e/jvm, and records what each prints on a real JVM. It needs Java and ecj.
//
//   tsx scripts/record-jvm.ts [GROUP...] [--check]
//
// --check writes nothing, and fails if a jar or a record is stale.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { parseArgs } from 'node:util';
import { ASSEMBLED_PROGRAMS } from '../e2e/jvm/assembled/index.ts';
import { findProgramGroups, JVM_ROOT } from '../e2e/jvm/programs.ts';
import { inScratchFolder } from '../src/automation/scratch-folder.ts';
import { updateFiles, type GeneratedFiles } from './generated-files.ts';
import { compileAll, QUICK_START } from './midlets/ecj.ts';
import { packFolders, packJar } from './midlets/pack-jar.ts';
import { runScript } from './run-script.ts';

/** The group of programs that are written as bytecode. */
const ASSEMBLED = 'assembled';
const LAUNCHER_FOLDER = join(JVM_ROOT, 'launcher');
const LAUNCHER = {
  name: 'launcher',
  jar: join(LAUNCHER_FOLDER, 'launcher.jar'),
  sources: ['Launcher.java', 'JvmLauncher.java'].map((file) => join(LAUNCHER_FOLDER, file)),
};
const RUN_TIMEOUT_MS = 60_000;
/** A phone's defaults, where a desktop's would differ. */
const AS_A_PHONE = [
  '-Dfile.encoding=ISO-8859-1',
  '-Dsun.stdout.encoding=UTF-8',
  '-Duser.timezone=GMT',
];

await runScript(async () => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { check: { type: 'boolean' } },
  });
  const chosen = chooseGroups(positionals);
  const files = await inScratchFolder((scratch) => buildAll(chosen, scratch));
  const rewritten = updateFiles(files, values.check);
  console.log(`${files.size} jars and records, ${rewritten} rewritten.`);
});

function chooseGroups(asked: string[]): string[] {
  const all = [...findProgramGroups().map(({ name }) => name), ASSEMBLED];
  const unknown = asked.find((name) => !all.includes(name));
  if (unknown !== undefined) throw new Error(`The groups are ${all.join(', ')}, not ${unknown}.`);
  return asked.length > 0 ? asked : all;
}

async function buildAll(chosen: readonly string[], scratch: string): Promise<GeneratedFiles> {
  const groups = findProgramGroups().filter(({ name }) => chosen.includes(name));
  const jobs = [LAUNCHER, ...groups].map((group) => ({
    ...group,
    output: join(scratch, group.name),
  }));
  await compileAll(jobs, scratch);

  const files: GeneratedFiles = new Map(
    jobs.map(({ jar, output }) => [jar, packFolders([output])]),
  );
  const record = (folder: string, program: string, classes: string): void => {
    const classPath = join(scratch, LAUNCHER.name) + delimiter + classes;
    files.set(join(folder, `${program}.txt`), outputOf(program, classPath));
  };
  for (const { name, path, programs } of groups) {
    for (const program of programs) record(path, program, join(scratch, name));
  }
  if (!chosen.includes(ASSEMBLED)) return files;

  for (const [program, assemble] of Object.entries(ASSEMBLED_PROGRAMS)) {
    const jar = join(scratch, `${program}.jar`);
    writeFileSync(jar, packJar(new Map(Object.entries(assemble()))));
    record(join(JVM_ROOT, ASSEMBLED), program, jar);
  }
  return files;
}

function outputOf(program: string, classPath: string): Uint8Array {
  const args = [...AS_A_PHONE, ...QUICK_START, '-cp', classPath, 'JvmLauncher', program];
  return execFileSync('java', args, { timeout: RUN_TIMEOUT_MS });
}
