import { crc32 } from '../../codecs/crc32.ts';
import type { StorageSnapshot } from '../../device/ports/storage.ts';
import type { ScreenSize } from '../../device/profile.ts';
import type { Suite } from '../../suite/suite.ts';
import type { Graph } from './graph.ts';

/** What is needed to build the phone that a state goes back into. */
export interface StateHeader {
  readonly app: {
    readonly name: string;
    readonly vendor: string;
    readonly version: string;
    readonly fingerprint: number;
  };
  readonly profile: string;
  readonly screen: ScreenSize;
  readonly seed: number | undefined;
  readonly timeZoneOffset: number | undefined;
  /** The app's time, in milliseconds since it started. */
  readonly time: number;
}

/** A whole running jar at one moment. It never changes, and can be resumed any number of times. */
export interface MachineState {
  readonly header: StateHeader;
  readonly graph: Graph;
  /** The screen's pixels as 0xAARRGGBB, for thumbnails and for rewinding. */
  readonly pixels: Uint32Array;
  /** The app's record stores and private files. */
  readonly records: StorageSnapshot;
}

const fingerprints = new WeakMap<Suite, number>();

/** Equal for two jars with the same classes and file names, however they were zipped. */
export function fingerprintOf(suite: Suite): number {
  let fingerprint = fingerprints.get(suite);
  if (fingerprint === undefined) {
    const lines = suite.paths.toSorted().map((path) => {
      return path.endsWith('.class') ? `${path} ${crc32(readOrNothing(suite, path))}` : path;
    });
    fingerprint = crc32(new TextEncoder().encode(lines.join('\n')));
    fingerprints.set(suite, fingerprint);
  }
  return fingerprint;
}

/** A damaged class that the app never loads is no obstacle. */
function readOrNothing(suite: Suite, path: string): Uint8Array {
  try {
    return suite.read(path)!;
  } catch {
    return new Uint8Array();
  }
}
