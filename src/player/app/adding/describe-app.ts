import type { AppFiles } from '../../../browser/app.ts';
import { decodeImage, loadOtherFormats, needsOtherFormats } from '../../../codecs/image.ts';
import { filteredRows, wrapPng } from '../../../codecs/png-writer.ts';
import { loadSuite } from '../../../suite/load.ts';
import type { Suite } from '../../../suite/suite.ts';
import type { NewApp } from '../stored/library.ts';

const MAX_ICON_SIDE = 256;

const FNV_OFFSET = 0x811c9dc5;
const FNV_PRIME = 0x01000193;

/** The FNV-1a hash of a jar and its length, so that one jar is one app however it is named. */
export function idOf(jar: Uint8Array): string {
  let hash = FNV_OFFSET;
  for (let i = 0; i < jar.length; i++) hash = Math.imul(hash ^ jar[i]!, FNV_PRIME);
  return `${(hash >>> 0).toString(16).padStart(8, '0')}-${jar.length.toString(16)}`;
}

/** By the browser, so that no compressor is fetched before a first game starts. */
async function compress(bytes: Uint8Array<ArrayBuffer>): Promise<Uint8Array> {
  const stream = new Blob([bytes]).stream().pipeThrough(new CompressionStream('deflate'));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

/** Encoded anew, since phones showed broken PNGs that a browser refuses. */
async function iconOf(suite: Suite): Promise<Uint8Array<ArrayBuffer> | undefined> {
  const path = suite.midlets.find(({ icon }) => icon !== undefined)?.icon;
  try {
    const bytes = path === undefined ? undefined : suite.read(path);
    if (bytes === undefined) return undefined;
    if (needsOtherFormats(bytes)) await loadOtherFormats();
    const picture = decodeImage(bytes);
    const isSmall = Math.max(picture.width, picture.height) <= MAX_ICON_SIDE;
    if (!isSmall) return undefined;
    const { header, rows } = filteredRows(picture);
    return wrapPng(header, await compress(rows));
  } catch {
    // An app plays just as well with a damaged icon.
    return undefined;
  }
}

/** Rejects with a `RefusalError` if the files are no app. */
export async function describeApp(files: AppFiles, url?: string): Promise<NewApp> {
  const fileName = files.fileName ?? 'app.jar';
  const suite = loadSuite({ ...files, fileName });
  const card = {
    name: suite.name,
    vendor: suite.vendor,
    version: suite.version,
    fileName,
    icon: await iconOf(suite),
    url,
  };
  return { id: idOf(files.jar!), card, files };
}
