import { RefusalError, type Suite } from '../../suite/suite.ts';
import type { ScreenSize } from '../profile.ts';

/** Bounds the files that are opened for their sizes alone. */
const MAX_PICTURES = 300;
const PNG_START = 0x89504e47;
const PNG_SIZE_OFFSET = 16;
const PNG_HEAD_BYTES = 24;

export function pictureSizesOf(suite: Suite): ScreenSize[] {
  return suite.paths
    .filter((path) => /\.png$/i.test(path))
    .slice(0, MAX_PICTURES)
    .flatMap((path) => pictureSize(suite, path) ?? []);
}

function pictureSize(suite: Suite, path: string): ScreenSize | undefined {
  const bytes = readIfSound(suite, path);
  if (bytes === undefined || bytes.length < PNG_HEAD_BYTES) return undefined;
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  if (view.getUint32(0) !== PNG_START) return undefined;
  return { width: view.getUint32(PNG_SIZE_OFFSET), height: view.getUint32(PNG_SIZE_OFFSET + 4) };
}

/** A damaged picture matters only if the app opens it. */
function readIfSound(suite: Suite, path: string): Uint8Array | undefined {
  try {
    return suite.readStart?.(path, PNG_HEAD_BYTES) ?? suite.read(path);
  } catch (error) {
    if (error instanceof RefusalError) return undefined;
    throw error;
  }
}
