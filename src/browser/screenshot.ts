import { encodePng } from '../codecs/png-encoder.ts';

/** By our own encoder, so that equal pixels give equal bytes in every browser. */
export function encodeScreenshot({ width, height, data }: ImageData): Uint8Array<ArrayBuffer> {
  const rgba = new DataView(data.buffer);
  const pixels = new Uint32Array(width * height).map(
    (_, index) => 0xff000000 | (rgba.getUint32(index * 4) >>> 8),
  );
  return encodePng({ width, height, pixels });
}
