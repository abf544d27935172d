import { Inflate } from 'fflate';

/** Deflate packs at most 1032 to 1, so one step yields at most about 16 MB. */
const STEP_BYTES = 16 * 1024;
/** More than the longest block. The stream has ended then, and fflate would only hoard the rest. */
const MAX_IDLE_STEPS = 8;

/** Inflates without trusting any stated size. Gives nothing beyond `maxBytes`; throws if damaged. */
export function inflateUpTo(packed: Uint8Array, maxBytes: number): Uint8Array | undefined {
  const chunks: Uint8Array[] = [];
  let length = 0;
  const inflater = new Inflate((chunk) => {
    chunks.push(chunk);
    length += chunk.length;
  });

  let idleSteps = 0;
  let isLast = packed.length === 0;
  for (let start = 0; !isLast; start += STEP_BYTES) {
    const lengthBefore = length;
    isLast = start + STEP_BYTES >= packed.length || idleSteps >= MAX_IDLE_STEPS;
    inflater.push(packed.subarray(start, start + STEP_BYTES), isLast);
    if (length > maxBytes) return undefined;
    idleSteps = length === lengthBefore ? idleSteps + 1 : 0;
  }

  const bytes = new Uint8Array(length);
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}
