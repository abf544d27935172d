import { applyPalette, GIFEncoder, quantize } from 'gifenc';
import { encodeBmp } from '../../codecs/bmp-encoder.ts';
import { packRgba } from '../../codecs/picture.ts';
import { CaptureError, type Snapshot } from '../../device/ports/camera.ts';

const GIF_COLORS = 256;

export async function encodeSnapshot(
  context: OffscreenCanvasRenderingContext2D,
  { format, quality, width, height }: Snapshot,
): Promise<Uint8Array> {
  try {
    if (format === 'bmp') {
      const { data } = context.getImageData(0, 0, width, height);
      return encodeBmp({ width, height, pixels: packRgba(data, new Uint32Array(width * height)) });
    }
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
