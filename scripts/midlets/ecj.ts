// Compiles Java for phones with the Eclipse compiler, since javac cannot target CLDC.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { writeStubJar } from '../api/stub-jar.ts';

export interface Compilation {
  readonly sources: readonly string[];
  readonly output: string;
}

const ECJ_JAR = process.env.ECJ_JAR ?? '/usr/share/java/eclipse-jdt-core.jar';
const ECJ_MAIN = 'org.eclipse.jdt.internal.compiler.batch.Main';
const DRIVER = fileURLToPath(new URL('CompileEach.java', import.meta.url));
/** Options for a JVM that runs only briefly. */
export const QUICK_START = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC'];
const FOR_PHONES = '-source 1.3 -target 1.1 -g:lines,source -encoding UTF-8 -nowarn'.split(' ');

/** Compiles each on its own, so that they may reuse class names. Throws if any has errors. */
export async function compileAll(jobs: readonly Compilation[], scratch: string): Promise<void> {
  if (!existsSync(ECJ_JAR)) {
    throw new Error(`There is no ${ECJ_JAR}. Install ecj, or set ECJ_JAR to its jar.`);
  }
  const apiJar = join(scratch, 'api.jar');
  await writeStubJar(apiJar);
  const paths = ['-bootclasspath', apiJar, '-classpath', apiJar, '-extdirs', scratch];
  const commands = jobs.map(({ sources, output }) => [
    ...FOR_PHONES,
    ...paths,
    '-d',
    output,
    ...sources,
  ]);
  if (commands.length === 1) return runJava(['-cp', ECJ_JAR, ECJ_MAIN, ...commands[0]!]);

  const driverClasses = join(scratch, 'driver');
  runJava(['-cp', ECJ_JAR, ECJ_MAIN, '-8', '-proc:none', '-nowarn', '-d', driverClasses, DRIVER]);
  const input = commands.map((command) => `${command.join('\t')}\n`).join('');
  runJava(['-cp', ECJ_JAR + delimiter + driverClasses, 'CompileEach'], input);
}

function runJava(args: readonly string[], input = ''): void {
  const { status, error } = spawnSync('java', [...QUICK_START, ...args], {
    input,
    stdio: ['pipe', 'inherit', 'inherit'],
  });
  if (error !== undefined) throw new Error(`Java could not be started: ${error.message}`);
  if (status !== 0) throw new Error('The Java sources do not compile.');
}
