import { currentDevice } from '../../device/current-device.ts';
import { requireNonNull } from '../lang/checks.ts';
import { ByteArrayInputStream } from './byte-array-input-stream.ts';
import type { InputStream } from './input-stream.ts';

/**
 * A file of the app, by its path from the root, or null if there is none. The whole file is
 * available at once, as games assume. MIDP keeps class files from being read.
 */
export function openResource(path: string): InputStream | null {
  const resolved = resolveDots(requireNonNull(path));
  if (resolved === undefined || resolved.endsWith('.class')) return null;
  const bytes = currentDevice().suite.read(resolved);
  return bytes === undefined ? null : new ByteArrayInputStream(bytes);
}

/** Undefined for a path that leaves the root. */
function resolveDots(path: string): string | undefined {
  const segments: string[] = [];
  for (const segment of path.replace(/^\/+/, '').split('/')) {
    if (segment === '..') {
      if (segments.pop() === undefined) return undefined;
    } else if (segment !== '.') {
      segments.push(segment);
    }
  }
  return segments.join('/');
}
