// Compiles each test MIDlet into a jar beside its source. It needs Java and ecj.
//
//   tsx scripts/build-midlets.ts [FILTER...] [--check]
//
// FILTER is a part of `<area>/<name>`. --check writes nothing, and fails if a jar is stale.
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { inScratchFolder } from '../src/automation/scratch-folder.ts';
import { findMidletFolders, type MidletFolder } from '../src/testing/midlet-folders.ts';
import { updateFiles, type GeneratedFiles } from './generated-files.ts';
import { compileAll } from './midlets/ecj.ts';
import { manifestOf } from './midlets/manifest.ts';
import { packFolders } from './midlets/pack-jar.ts';
import { runScript } from './run-script.ts';

await runScript(async () => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { check: { type: 'boolean' } },
  });
  const folders = chooseFolders(positionals);
  const jars = await inScratchFolder((scratch) => buildJars(folders, scratch));
  const rebuilt = updateFiles(jars, values.check);
  console.log(`${jars.size} test MIDlets, ${rebuilt} rebuilt.`);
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

async function buildJars(
  folders: readonly MidletFolder[],
  scratch: string,
): Promise<GeneratedFiles> {
  const classesOf = (folder: MidletFolder): string => join(scratch, 'classes', folder.id);
  const jobs = folders.map((folder) => ({ sources: folder.sources, output: classesOf(folder) }));
  await compileAll(jobs, scratch);

  const jarOf = (folder: MidletFolder): Uint8Array =>
    packFolders(
      [classesOf(folder), join(folder.path, 'res')],
      manifestOf(folder.path, folder.sources),
    );
  return new Map(folders.map((folder) => [folder.jar, jarOf(folder)]));
}
