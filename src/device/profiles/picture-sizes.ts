import { pictureSizeOf, PNG_HEAD_BYTES } from '../../codecs/picture-size.ts';
import { RefusalError, type Suite } from '../../suite/suite.ts';
import type { ScreenSize } from '../profile.ts';

/** How many files of each kind are opened for their sizes alone, and how far each is read. */
const KINDS = [
  { ending: /\.png$/i, count: 300, headBytes: PNG_HEAD_BYTES },
  // An editor's notes and thumbnail come before the size.
  { ending: /\.jpe?g$/i, count: 10, headBytes: 32 * 1024 },
];

export function pictureSizesOf(suite: Suite): ScreenSize[] {
  return KINDS.flatMap(({ ending, count, headBytes }) =>
    suite.paths
      .filter((path) => ending.test(path))
      .slice(0, count)
      .flatMap((path) => pictureSizeOf(readHead(suite, path, headBytes)) ?? []),
  );
}

/** A damaged picture matters only if the app opens it. */
function readHead(suite: Suite, path: string, length: number): Uint8Array {
  try {
    return suite.readStart?.(path, length) ?? suite.read(path)!;
  } catch (error) {
    if (error instanceof RefusalError) return new Uint8Array();
    throw error;
  }
}
