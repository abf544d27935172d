import { currentDevice } from '../../device/current-device.ts';
import { normalisePath } from '../../suite/paths.ts';
import { RefusalError } from '../../suite/suite.ts';
import { noteSlowWork } from '../../vm/runtime/registers.ts';
import { requireNonNull } from '../lang/checks.ts';
import { ByteArrayInputStream } from './byte-array-input-stream.ts';
import type { InputStream } from './input-stream.ts';

/**
 * A file of the app, by its path from the root, or null if there is none. The whole file is
 * available at once, as games assume. MIDP keeps class files from being read.
 */
export function openResource(path: string): InputStream | null {
  const normalised = normalisePath(requireNonNull(path));
  if (normalised.endsWith('.class')) return null;
  const { suite, host } = currentDevice();
  try {
    const bytes = suite.read(normalised);
    noteSlowWork();
    return bytes === undefined ? null : new ByteArrayInputStream(bytes);
  } catch (error) {
    if (!(error instanceof RefusalError)) throw error;
    // A damaged file counts as missing, which many apps survive.
    host.observer.notice(error.message);
    return null;
  }
}
