import { existsSync } from 'node:fs';
import { readdir, readFile, stat } from 'node:fs/promises';
import { basename, dirname, extname, join, parse, resolve } from 'node:path';
import { jarNamesOf, jarUrlOf } from '../suite/descriptor.ts';
import { loadSuite } from '../suite/load.ts';
import { RefusalError, type Suite } from '../suite/suite.ts';
import { APP_MODULE, bundleApp } from './bundle-app.ts';
import { readFolder, type Files } from './runtime-files.ts';

/** An app from the disk, as the files of a site's `apps/<name>/` folder. */
export interface LocalApp {
  readonly files: Files;
  /** The one of them that a player is pointed at. */
  readonly main: string;
  /** Absent for a TypeScript app. */
  readonly suite?: Suite;
}

const SOURCE_NAMES = ['app.ts', APP_MODULE];

export function isModulePath(path: string): boolean {
  return /\.m?[jt]sx?$/i.test(path);
}

/** Reads a jar, a descriptor, or a TypeScript app's main module, folder or exported site. */
export async function readLocalApp(path: string): Promise<LocalApp> {
  const stats = await stat(path).catch(() => {
    throw new RefusalError(`${path} does not exist.`);
  });
  if (stats.isDirectory()) return readTypeScriptApp(await findMainModule(path));
  if (isModulePath(path)) return readTypeScriptApp(path);
  if (extname(path).toLowerCase() === '.jad') return readPair(await findJar(path), path);
  return readPair(path, await findBeside(path, [`${parse(path).name}.jad`]));
}

async function readInput(path: string): Promise<Uint8Array> {
  return readFile(path).catch((error: Error) => {
    throw new RefusalError(`${path} cannot be read: ${error.message}`);
  });
}

/** Forgives case, as the phones' and their users' file systems did. */
async function findBeside(path: string, names: readonly string[]): Promise<string | undefined> {
  const siblings = await readdir(dirname(path)).catch((): string[] => []);
  for (const name of names) {
    const found = siblings.includes(name)
      ? name
      : siblings.find((sibling) => sibling.toLowerCase() === name.toLowerCase());
    if (found !== undefined) return join(dirname(path), found);
  }
  return undefined;
}

async function findJar(jadPath: string): Promise<string> {
  const jad = await readInput(jadPath);
  const names = jarNamesOf(jad, basename(jadPath));
  const named = join(dirname(jadPath), jarUrlOf(jad) ?? names[0]!);
  const found = existsSync(named) ? named : await findBeside(jadPath, names);
  if (found !== undefined) return found;
  throw new RefusalError(`${jadPath} only describes the app, and ${names[0]} is not beside it.`);
}

async function readPair(jarPath: string, jadPath: string | undefined): Promise<LocalApp> {
  const jar = await readInput(jarPath);
  const jad = jadPath === undefined ? undefined : await readInput(jadPath);
  const suite = loadSuite({ jar, jad, fileName: basename(jarPath) });

  const { name } = parse(jarPath);
  const files: Files = new Map([[`${name}.jar`, jar]]);
  if (jad !== undefined) files.set(`${name}.jad`, jad);
  return { files, suite, main: `${name}.${jad === undefined ? 'jar' : 'jad'}` };
}

async function findMainModule(folder: string): Promise<string> {
  const source = SOURCE_NAMES.map((name) => join(folder, name)).find(existsSync);
  if (source !== undefined) return source;

  const names = await readdir(join(folder, 'apps')).catch(() => []);
  const exported = names.map((name) => join(folder, 'apps', name, APP_MODULE)).filter(existsSync);
  if (exported.length > 1) {
    throw new RefusalError(`${folder} holds several apps. Name one: ${exported.join(', ')}.`);
  }
  if (exported[0] !== undefined) return exported[0];
  throw new RefusalError(`${folder} is a folder, and holds no TypeScript app: there is no app.ts.`);
}

async function readTypeScriptApp(path: string): Promise<LocalApp> {
  const isBuilt = basename(path) === APP_MODULE && existsSync(join(path, '../../../runtime'));
  const files = await (isBuilt ? readFolder(dirname(path)) : bundleApp(resolve(path)));
  return { files, main: APP_MODULE };
}
