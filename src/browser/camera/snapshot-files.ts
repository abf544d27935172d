import { applyPalette, GIFEncoder, quantize } from 'gifenc';
import { CaptureError, type Snapshot } from '../../device/ports/camera.ts';

const BMP_HEADER_BYTES = 54;
const GIF_COLORS = 256;

export async function encodeSnapshot(
  context: OffscreenCanvasRenderingContext2D,
  { format, quality, width, height }: Snapshot,
): Promise<Uint8Array> {
  try {
    if (format === 'bmp') return encodeBmp(context.getImageData(0, 0, width, height));
    if (format === 'gif') return encodeGif(context.getImageData(0, 0, width, height));
    const blob = await context.canvas.convertToBlob({ type: `image/${format}`, quality });
    return new Uint8Array(await blob.arrayBuffer());
  } catch (error) {
    throw new CaptureError(`The snapshot could not be encoded: ${(error as Error).message}`);
  }
}

function encodeGif({ data, width, height }: ImageData): Uint8Array {
  const palette = quantize(data, GIF_COLORS);
  const encoder = GIFEncoder();
  encoder.writeFrame(applyPalette(data, palette), width, height, { palette, delay: 0 });
  encoder.finish();
  return encoder.bytesView();
}

/** Blue, green and red for each pixel, bottom row first, with rows padded to four bytes. */
function encodeBmp({ data, width, height }: ImageData): Uint8Array {
  const rowBytes = (3 * width + 3) & ~3;
  const bytes = new Uint8Array(BMP_HEADER_BYTES + rowBytes * height);
  const onePlaneOf24Bits = (24 << 16) | 1;
  const fields = [bytes.length, 0, BMP_HEADER_BYTES, 40, width, height, onePlaneOf24Bits];
  const view = new DataView(bytes.buffer);
  bytes.set(new TextEncoder().encode('BM'));
  fields.forEach((value, index) => view.setUint32(2 + 4 * index, value, true));

  for (let y = 0; y < height; y++) {
    let to = BMP_HEADER_BYTES + (height - 1 - y) * rowBytes;
    for (let from = 4 * y * width; from < 4 * (y + 1) * width; from += 4) {
      bytes[to++] = data[from + 2]!;
      bytes[to++] = data[from + 1]!;
      bytes[to++] = data[from]!;
    }
  }
  return bytes;
}
