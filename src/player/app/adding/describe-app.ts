import type { AppFiles } from '../../../browser/app.ts';
import { decodeImage } from '../../../codecs/image.ts';
import { encodePng } from '../../../codecs/png-encoder.ts';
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

/** Encoded anew, since phones showed broken PNGs that a browser refuses. */
function iconOf(suite: Suite): Uint8Array<ArrayBuffer> | undefined {
  const path = suite.midlets.find(({ icon }) => icon !== undefined)?.icon;
  try {
    const bytes = path === undefined ? undefined : suite.read(path);
    if (bytes === undefined) return undefined;
    const picture = decodeImage(bytes);
    const isSmall = Math.max(picture.width, picture.height) <= MAX_ICON_SIDE;
    return isSmall ? encodePng(picture) : undefined;
  } catch {
    // An app plays just as well with a damaged icon.
    return undefined;
  }
}

/** Throws a `RefusalError` if the files are no app. */
export function describeApp(files: AppFiles, url?: string): NewApp {
  const fileName = files.fileName ?? 'app.jar';
  const suite = loadSuite({ ...files, fileName });
  const card = {
    name: suite.name,
    vendor: suite.vendor,
    version: suite.version,
    fileName,
    icon: iconOf(suite),
    url,
  };
  return { id: idOf(files.jar!), card, files };
}
