// Compiles each test MIDlet into a jar beside its source. It needs Java and ecj.
//
//   tsx scripts/build-midlets.ts [FILTER...] [--check] [--api FILE.jar]
//
// FILTER is a part of `<area>/<name>`. --check writes nothing, and fails if a jar is stale.
// --api compiles against another API jar than that of the bindings.
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import {
  findMidletFolders,
  listFiles,
  MIDLETS_ROOT,
  type MidletFolder,
} from '../src/testing/midlet-folders.ts';
import { describeApi, loadDeclaredClasses } from './api/bound.ts';
import { writeStubJar } from './api/stub-jar.ts';
import { compileAll } from './midlets/ecj.ts';
import { manifestOf } from './midlets/manifest.ts';
import { packJar } from './midlets/pack-jar.ts';
import { runScript } from './run-script.ts';

/** Java classes that any test MIDlet may use. */
const SUPPORT = join(MIDLETS_ROOT, 'support');

await runScript(async () => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { check: { type: 'boolean' }, api: { type: 'string' } },
  });
  const folders = chooseFolders(positionals);
  const jars = await buildJars(folders, values.api);
  const stale = [...jars].filter(
    ([file, jar]) => !existsSync(file) || !readFileSync(file).equals(jar),
  );

  if (values.check && stale.length > 0) {
    const files = stale.map(([file]) => `\n  ${file}`).join('');
    throw new Error(`These jars are stale. Run scripts/build-midlets.ts.${files}`);
  }
  for (const [file, jar] of stale) writeFileSync(file, jar);
  console.log(`${jars.size} test MIDlets, ${stale.length} rebuilt.`);
});

function chooseFolders(filters: readonly string[]): MidletFolder[] {
  const all = findMidletFolders();
  if (filters.length === 0) return all;
  const chosen = filters.flatMap((filter) => {
    const part = filter.replace(/^.*e2e\/midlets\/|\/$/g, '');
    const matches = all.filter((folder) => folder.id.includes(part));
    if (matches.length === 0) throw new Error(`No folder of Java sources matches ${filter}.`);
    return matches;
  });
  return [...new Set(chosen)];
}

/** The bytes that each jar should have, by its path. */
async function buildJars(
  folders: readonly MidletFolder[],
  otherApi: string | undefined,
): Promise<Map<string, Uint8Array>> {
  const scratch = mkdtempSync(join(tmpdir(), 'midlets-'));
  try {
    const apiJar = resolve(otherApi ?? join(scratch, 'api.jar'));
    if (otherApi === undefined) {
      writeFileSync(apiJar, writeStubJar(describeApi(await loadDeclaredClasses())));
    }
    const sourcePath = existsSync(SUPPORT) ? SUPPORT : undefined;
    const classesOf = (folder: MidletFolder): string => join(scratch, 'classes', folder.id);
    const jobs = folders.map((each) => ({
      sources: each.sources,
      sourcePath,
      output: classesOf(each),
    }));
    compileAll(jobs, apiJar, scratch);
    return new Map(folders.map((folder) => [folder.jar, assemble(folder, classesOf(folder))]));
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

function assemble(folder: MidletFolder, classes: string): Uint8Array {
  const files = new Map<string, Uint8Array>();
  for (const root of [classes, join(folder.path, 'res')]) {
    for (const path of listFiles(root)) files.set(path, readFileSync(join(root, path)));
  }
  return packJar(manifestOf(folder.path, folder.sources), files);
}
