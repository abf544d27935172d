import { Inflate } from 'fflate';

/** Deflate packs at most 1032 to 1, so one step yields at most about 16 MB. */
const STEP_BYTES = 16 * 1024;

/** Inflates without trusting any stated size. Gives nothing beyond `maxBytes`; throws if damaged. */
export function inflateUpTo(packed: Uint8Array, maxBytes: number): Uint8Array | undefined {
  const chunks: Uint8Array[] = [];
  let length = 0;
  const inflater = new Inflate((chunk) => {
    chunks.push(chunk);
    length += chunk.length;
  });
  for (let start = 0; start < packed.length; start += STEP_BYTES) {
    const end = start + STEP_BYTES;
    inflater.push(packed.subarray(start, end), end >= packed.length);
    if (length > maxBytes) return undefined;
  }

  const bytes = new Uint8Array(length);
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}
