import { findAttribute, parseAttributes, type Attributes } from './attributes.ts';
import { DEFAULT_VENDOR, DEFAULT_VERSION } from './create.ts';
import { jarNamesOf, parseDescriptor } from './descriptor.ts';
import { classPathOf, listMidlets } from './midlet-entries.ts';
import { baseNameOf } from './paths.ts';
import { RefusalError, type MidletEntry, type Suite } from './suite.ts';
import { ZipArchive } from './zip/archive.ts';

export interface SuiteFiles {
  /** The jar, or a zip that holds one jar and perhaps its JAD. */
  readonly jar?: Uint8Array;
  readonly jad?: Uint8Array;
  /** The name of the file that the user chose. */
  readonly fileName: string;
}

const MANIFEST = 'META-INF/MANIFEST.MF';
const MAX_NAMES_IN_MESSAGE = 5;

/**
 * Throws a `RefusalError` for what cannot run. Files are unpacked when first read, so the suite's
 * `read` throws one too if its file is damaged.
 */
export function loadSuite({ jar, jad, fileName }: SuiteFiles): Suite {
  const label = baseNameOf(fileName);
  if (jar === undefined) {
    if (jad === undefined) throw new RefusalError('There is no jar to run.');
    const [jarName] = jarNamesOf(jad, label);
    throw new RefusalError(`${label} only describes the app. Open it together with ${jarName}.`);
  }

  const archive = new ZipArchive(jar, /\.jad$/i.test(label) ? `The jar of ${label}` : label);
  const innerPath = findInnerJar(archive);
  if (innerPath === undefined) return readSuite(archive, jad, label);

  const innerName = baseNameOf(innerPath);
  const inner = new ZipArchive(archive.read(innerPath)!, innerName);
  const [innerJad] = pathsEndingIn(archive, '.jad');
  const packedJad = innerJad === undefined ? undefined : archive.read(innerJad);
  return readSuite(inner, jad ?? packedJad, innerName);
}

function readSuite(archive: ZipArchive, jad: Uint8Array | undefined, fileName: string): Suite {
  const manifestBytes = archive.read(MANIFEST) ?? new Uint8Array();
  const manifest = parseAttributes(manifestBytes, `The manifest of ${fileName}`);
  const jadLabel = /\.jad$/i.test(fileName) ? fileName : `The JAD of ${fileName}`;
  // Every JAD has the size, and some apps refuse to run without it.
  const descriptor =
    jad === undefined
      ? [['MIDlet-Jar-Size', String(archive.size)] as const]
      : parseDescriptor(jad, jadLabel);
  const attributes = new Map([...manifest, ...descriptor]);

  const midlets = chooseMidlets(archive, attributes, manifest);
  return {
    name: findAttribute(attributes, 'MIDlet-Name') ?? midlets[0]!.name,
    vendor: findAttribute(attributes, 'MIDlet-Vendor') ?? DEFAULT_VENDOR,
    version: findAttribute(attributes, 'MIDlet-Version') ?? DEFAULT_VERSION,
    fileName,
    year: archive.yearOf(classPathOf(midlets[0]!)),
    midlets,
    attributes,
    paths: archive.paths,
    read: (path) => archive.read(path),
    readStart: (path, length) => archive.readStart(path, length),
  };
}

function chooseMidlets(archive: ZipArchive, all: Attributes, manifest: Attributes): MidletEntry[] {
  const midlets = listMidlets(all);
  const isPresent = (midlet: MidletEntry): boolean => archive.has(classPathOf(midlet));
  if (midlets.some(isPresent)) return midlets;

  const [first] = midlets;
  if (first === undefined) throw new RefusalError(`${archive.label} ${whyNoMidlet(archive, all)}.`);
  const hint = listMidlets(manifest).some(isPresent)
    ? ' The JAD belongs to another jar: open this one without it.'
    : '';
  throw new RefusalError(`${archive.label} lacks its MIDlet's class, ${first.className}.${hint}`);
}

function whyNoMidlet(archive: ZipArchive, attributes: Attributes): string {
  if (archive.has('AndroidManifest.xml')) return 'is an Android app, not a Java ME app';
  if (findAttribute(attributes, 'Main-Class') !== undefined) {
    return 'is a desktop Java program, not a Java ME app';
  }
  const [deepManifest] = pathsEndingIn(archive, `/${MANIFEST}`);
  if (deepManifest !== undefined && !archive.has(MANIFEST)) {
    const folder = deepManifest.slice(0, -MANIFEST.length);
    return `has its files inside the folder ${folder}. Zip what is in the folder, not the folder`;
  }
  if (pathsEndingIn(archive, '.class').length === 0) return 'holds no Java classes, so no MIDlet';
  const cause = archive.has(MANIFEST) ? 'its manifest has no MIDlet-1' : 'it has no manifest';
  return `names no MIDlet: ${cause}. If it came with a JAD, open the two together`;
}

/** Download sites wrap a jar and its JAD in a zip. */
function findInnerJar(archive: ZipArchive): string | undefined {
  if (pathsEndingIn(archive, '.class').length > 0) return undefined;
  const jars = pathsEndingIn(archive, '.jar');
  if (jars.length <= 1) return jars[0];
  const names = jars.slice(0, MAX_NAMES_IN_MESSAGE).join(', ');
  throw new RefusalError(
    `${archive.label} holds ${jars.length} jars (${names}). Unpack it and open one of them.`,
  );
}

/** Leaves out the shadow files that macOS adds to a zip. */
function pathsEndingIn(archive: ZipArchive, ending: string): string[] {
  return archive.paths.filter(
    (path) => path.toLowerCase().endsWith(ending.toLowerCase()) && !path.startsWith('__MACOSX/'),
  );
}
