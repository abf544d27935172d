import { BLEND, blit, COPY } from '../../../raster/blit.ts';
import { createBrush } from '../../../raster/brush.ts';
import { setPackedSample } from '../../../raster/packed-color.ts';
import { IllegalArgumentException } from '../../../vm/runtime/exceptions.ts';
import { once } from '../../../vm/runtime/replay.ts';
import { requireRange } from '../../graphics/checks.ts';
import type { Image } from '../../graphics/image.ts';
import { requireNonNull } from '../../lang/checks.ts';
import { contains, rectangle } from '../../lcdui/geometry.ts';
import { canvasGraphics } from '../../lcdui/stage/canvas-buffer.ts';
import { CanvasPane } from '../../lcdui/stage/canvas-pane.ts';
import { currentStage } from '../../lcdui/stage/stage.ts';
import { type BitmapFormat, decodeBitmap, monochromeValue, ONE_BIT, TWO_BITS } from '../bitmaps.ts';
import { NativeMem } from '../native-mem.ts';

/** An image as a bitmap: one bit for each pixel, or two if it has transparency. */
export class ExtendedImage extends NativeMem {
  private readonly image: Image;

  constructor(image: Image) {
    super();
    requireWholeBytes(requireNonNull(image).getWidth());
    this.image = image;
  }

  getImage(): Image {
    return this.image;
  }

  clear(value: number): void {
    this.image.edit().readPixels().fill(this.colorOf(value));
  }

  /** 0 outside the image. */
  getPixel(x: number, y: number): number {
    if (!this.has(x, y)) return 0;
    const { surface } = this.image;
    return monochromeValue(surface.readPixels()[y * surface.width + x]!, this.format());
  }

  setPixel(x: number, y: number, value: number): void {
    const surface = this.image.edit();
    if (this.has(x, y)) surface.readPixels()[y * surface.width + x] = this.colorOf(value);
  }

  getPixelBytes(bytes: Int8Array, x: number, y: number, width: number, height: number): void {
    if (width <= 0 || height <= 0) return;
    const { depth } = this.format();
    requireRange(bytes, 0, Math.ceil((width * height * depth) / 8));
    for (let index = 0; index < width * height; index++) {
      const value = this.getPixel(x + (index % width), y + Math.floor(index / width));
      setPackedSample(bytes, index, depth, value);
    }
  }

  /** What falls outside the image is left out. */
  setPixels(bytes: Int8Array, x: number, y: number, width: number, height: number): void {
    if (width <= 0 || height <= 0) return;
    const { pixels } = decodeBitmap(bytes, 0, width, height, this.format());
    blit(createBrush(this.image.edit()), pixels, 0, width, width, height, 0, x, y, COPY);
  }

  /** Shows the image at once on the current canvas, if there is one. */
  blitToScreen(x: number, y: number): void {
    const pane = once(() => currentStage().current);
    if (!(pane instanceof CanvasPane)) return;
    const { width, height } = this.image.surface;
    const { surface } = canvasGraphics();
    once(() => {
      const pixels = this.image.surface.readPixels();
      blit(createBrush(surface), pixels, 0, width, width, height, 0, x, y, BLEND);
    });
    pane.flush(surface);
  }

  private format(): BitmapFormat {
    return this.image.isOpaque ? ONE_BIT : TWO_BITS;
  }

  private colorOf(value: number): number {
    const { colors } = this.format();
    return colors[value] ?? colors.at(-1)!;
  }

  private has(x: number, y: number): boolean {
    return contains(rectangle(0, 0, this.image.getWidth(), this.image.getHeight()), { x, y });
  }
}

export function requireWholeBytes(width: number): void {
  if (width % 8 !== 0) throw new IllegalArgumentException('The width is not a multiple of 8');
}

export function imageOf(source: Image | ExtendedImage): Image {
  return source instanceof ExtendedImage ? source.getImage() : requireNonNull(source);
}
