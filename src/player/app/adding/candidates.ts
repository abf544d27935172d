/** Sorts a heap of files into apps: opens zips, and gives each jar its descriptor. */
import { jarNamesOf } from '../../../suite/descriptor.ts';
import { baseNameOf } from '../../../suite/paths.ts';
import { RefusalError } from '../../../suite/suite.ts';
import { ZipArchive } from '../../../suite/zip/archive.ts';
import type { GivenFile } from './dropped-files.ts';

const GIGABYTE = 1024 ** 3;
const COLLECTION_LIMITS = { archiveBytes: GIGABYTE, unpackedBytes: GIGABYTE };
/** A collection often holds a zip for each game. */
const MAX_ZIP_DEPTH = 3;

export interface Candidate {
  readonly jar: GivenFile;
  readonly jad?: GivenFile;
}

export type Refuse = (file: GivenFile, error: unknown) => void;

const isJad = ({ path }: GivenFile): boolean => /\.jad$/i.test(path);
const isZip = ({ path }: GivenFile): boolean => /\.zip$/i.test(path);

/** Leaves out the pictures and notes of a folder, and the shadow files that macOS adds. */
function mayBeApp(path: string): boolean {
  return /\.(jar|jad|zip)$/i.test(path) && !baseNameOf(path).startsWith('._');
}

export async function findCandidates(
  given: readonly GivenFile[],
  refuse: Refuse,
): Promise<Candidate[]> {
  // A file that was picked by itself is meant as an app, whatever it is called.
  const meant = given.filter(({ path }) => mayBeApp(path) || !path.includes('/'));
  const files = await openZips(meant, refuse, MAX_ZIP_DEPTH);
  const jars = files.filter((file) => !isJad(file));
  const jarsByPath = new Map(jars.map((jar) => [jar.path.toLowerCase(), jar]));

  const jads = new Map<GivenFile, GivenFile>();
  for (const jad of files.filter(isJad)) {
    try {
      const onlyOther = files.length === 2 ? jars[0] : undefined;
      jads.set(await findJar(jad, jarsByPath, onlyOther), jad);
    } catch (error) {
      refuse(jad, error);
    }
  }
  return jars.map((jar) => ({ jar, jad: jads.get(jar) }));
}

async function findJar(
  jad: GivenFile,
  jarsByPath: ReadonlyMap<string, GivenFile>,
  onlyOther: GivenFile | undefined,
): Promise<GivenFile> {
  const name = baseNameOf(jad.path);
  const folder = jad.path.slice(0, -name.length);
  const names = jarNamesOf(await jad.read(), name);
  // Its own name first: renamed versions of one game all still name the same jar.
  const jars = [name.replace(/jad$/i, 'jar'), ...names].map((jarName) =>
    jarsByPath.get((folder + jarName).toLowerCase()),
  );
  const jar = jars.find(Boolean) ?? onlyOther;
  if (jar !== undefined) return jar;
  throw new RefusalError(`${name} only describes the app. Add it together with ${names[0]}.`);
}

async function openZips(
  files: readonly GivenFile[],
  refuse: Refuse,
  depth: number,
): Promise<GivenFile[]> {
  const opened: GivenFile[][] = [];
  for (const file of files) {
    try {
      const inner = depth > 0 && isZip(file) ? await appsInZip(file) : [];
      opened.push(inner.length > 0 ? await openZips(inner, refuse, depth - 1) : [file]);
    } catch (error) {
      refuse(file, error);
    }
  }
  return opened.flat();
}

/** None if the zip is itself a jar by another name. */
async function appsInZip(zip: GivenFile): Promise<GivenFile[]> {
  const archive = new ZipArchive(await zip.read(), baseNameOf(zip.path), COLLECTION_LIMITS);
  if (archive.has('META-INF/MANIFEST.MF')) return [];
  return archive.paths
    .filter(mayBeApp)
    .map((path) => ({ path: `${zip.path}/${path}`, read: async () => archive.read(path)! }));
}
