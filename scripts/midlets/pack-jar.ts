import { zipSync } from 'fflate';

/** A zip holds local time, so a local date gives the same bytes in every time zone. */
const FILE_DATE = new Date(2008, 0, 1);

/** The same files always give the same bytes. The manifest comes first, as jar tools expect. */
export function packJar(manifest: string, files: ReadonlyMap<string, Uint8Array>): Uint8Array {
  const sorted = [...files].sort(([left], [right]) => (left < right ? -1 : 1));
  return zipSync(
    { 'META-INF/MANIFEST.MF': new TextEncoder().encode(manifest), ...Object.fromEntries(sorted) },
    { mtime: FILE_DATE, level: 9 },
  );
}
