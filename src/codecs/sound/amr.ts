// The length of an AMR file (RFC 4867, section 5). The host decodes it.
import { textAt } from './chunks.ts';
import { checkSampleCount, type Clip } from './clip.ts';

export const AMR_TYPE = 'audio/amr';
export const AMR_SAMPLE_RATE = 8000;

const FRAME_MS = 20;
/** The bytes after a frame's first, by its type. */
const NARROWBAND = { magic: '#!AMR\n', sizes: [12, 13, 15, 17, 19, 20, 26, 31, 5, 6, 5, 5] };
const WIDEBAND = { magic: '#!AMR-WB\n', sizes: [17, 23, 32, 36, 40, 46, 50, 58, 60, 5] };

function bandOf(bytes: Uint8Array): typeof NARROWBAND | undefined {
  return [NARROWBAND, WIDEBAND].find(({ magic }) => textAt(bytes, 0, magic.length) === magic);
}

export function isAmr(bytes: Uint8Array): boolean {
  return bandOf(bytes) !== undefined;
}

export function readAmr(data: Uint8Array): Clip {
  const band = bandOf(data) ?? NARROWBAND;
  let duration = 0;
  for (let at = band.magic.length; at < data.length;) {
    at += 1 + (band.sizes[(data[at]! >> 3) & 15] ?? 0);
    if (at <= data.length) duration += FRAME_MS;
  }
  checkSampleCount((duration * AMR_SAMPLE_RATE) / 1000);

  if (band === NARROWBAND) return { kind: 'amr', contentType: AMR_TYPE, duration, data };
  const reason = 'Wideband AMR is not supported.';
  return { kind: 'silence', contentType: 'audio/amr-wb', duration, reason };
}
