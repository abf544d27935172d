import { BLEND, blit, IGNORE_ALPHA } from '../../raster/blit.ts';
import type { Brush } from '../../raster/brush.ts';
import { RGB_MASK } from '../../raster/color.ts';
import { drawPolygon, fillPolygon, fillTriangle, type Point } from '../../raster/polygons.ts';
import { swapsAxes } from '../../raster/transform.ts';
import { IllegalArgumentException } from '../../vm/runtime/exceptions.ts';
import { JavaObject } from '../../vm/runtime/java-object.ts';
import { requireRange } from '../graphics/checks.ts';
import type { Graphics } from '../graphics/graphics.ts';
import type { Image } from '../graphics/image.ts';
import { checkSize, requireNonNull } from '../lang/checks.ts';
import { intersection, rectangle } from '../lcdui/geometry.ts';
import { FLIP_HORIZONTAL, FLIP_VERTICAL, sourceOf, transformOf } from './manipulation.ts';
import { PixelBlock } from './pixel-block.ts';
import type { PixelArray } from './pixel-formats.ts';

/** A polygon costs its points times its rows, during which no other thread can run. */
const MAX_POLYGON_POINTS = 4096;

type Triangle = [
  x1: number,
  y1: number,
  x2: number,
  y2: number,
  x3: number,
  y3: number,
  argb: number,
];
type Polygon = [
  xs: ArrayLike<number>,
  xOffset: number,
  ys: ArrayLike<number>,
  yOffset: number,
  count: number,
  argb: number,
];
type Region = [
  offset: number,
  scanLength: number,
  x: number,
  y: number,
  width: number,
  height: number,
];

/** More ways to draw with a `Graphics`, whose origin, clip, colour and stroke it shares. */
export class DirectGraphics extends JavaObject {
  static readonly FLIP_HORIZONTAL = FLIP_HORIZONTAL;
  static readonly FLIP_VERTICAL = FLIP_VERTICAL;
  static readonly ROTATE_90 = 90;
  static readonly ROTATE_180 = 180;
  static readonly ROTATE_270 = 270;
  static readonly TYPE_BYTE_1_GRAY = 1;
  static readonly TYPE_BYTE_1_GRAY_VERTICAL = -1;
  static readonly TYPE_BYTE_2_GRAY = 2;
  static readonly TYPE_BYTE_4_GRAY = 4;
  static readonly TYPE_BYTE_8_GRAY = 8;
  static readonly TYPE_BYTE_332_RGB = 332;
  static readonly TYPE_USHORT_444_RGB = 444;
  static readonly TYPE_USHORT_4444_ARGB = 4444;
  static readonly TYPE_USHORT_555_RGB = 555;
  static readonly TYPE_USHORT_1555_ARGB = 1555;
  static readonly TYPE_USHORT_565_RGB = 565;
  static readonly TYPE_INT_888_RGB = 888;
  static readonly TYPE_INT_8888_ARGB = 8888;

  private readonly graphics: Graphics;

  /** @internal */
  constructor(graphics: Graphics) {
    super();
    this.graphics = graphics;
  }

  setARGBColor(argb: number): void {
    this.graphics.setColor(argb);
    this.graphics.brush.alpha = argb >>> 24;
  }

  getAlphaComponent(): number {
    return this.graphics.brush.alpha;
  }

  /** Every format works. Games take this one for a sign of a colour screen. */
  getNativePixelFormat(): number {
    return DirectGraphics.TYPE_USHORT_565_RGB;
  }

  drawImage(image: Image, x: number, y: number, anchor: number, manipulation: number): void {
    const { width, height } = requireNonNull(image).surface;
    this.graphics.drawRegion(image, 0, 0, width, height, transformOf(manipulation), x, y, anchor);
  }

  drawTriangle(...[x1, y1, x2, y2, x3, y3, argb]: Triangle): void {
    this.drawPolygon([x1, x2, x3], 0, [y1, y2, y3], 0, 3, argb);
  }

  fillTriangle(...[x1, y1, x2, y2, x3, y3, argb]: Triangle): void {
    const [a, b, c] = [this.toPoint(x1, y1), this.toPoint(x2, y2), this.toPoint(x3, y3)];
    fillTriangle(this.brushOf(argb), a.x, a.y, b.x, b.y, c.x, c.y);
  }

  drawPolygon(...polygon: Polygon): void {
    this.paintPolygon(drawPolygon, polygon);
  }

  fillPolygon(...polygon: Polygon): void {
    this.paintPolygon(fillPolygon, polygon);
  }

  /** With bytes, `transparency` is a mask in the same format, or null. Otherwise it is a flag. */
  drawPixels(
    pixels: PixelArray,
    transparency: Int8Array | boolean | null,
    ...[offset, scanLength, x, y, width, height, manipulation, format]: [
      ...Region,
      manipulation: number,
      format: number,
    ]
  ): void {
    const mask = typeof transparency === 'boolean' ? null : transparency;
    const block = new PixelBlock(pixels, mask, { offset, scanLength, width, height, format });
    const transform = transformOf(manipulation);
    const size = swapsAxes(transform) ? { width: height, height: width } : { width, height };
    const covered = rectangle(this.graphics.toX(x), this.graphics.toY(y), size.width, size.height);
    // Games draw a whole sheet through a clip of one frame, so only what shows is unpacked.
    const shown = intersection(covered, this.graphics.surfaceClip());
    if (shown === undefined) return;

    const part = sourceOf(shown, covered, transform);
    const colors = block.peekColors(part);
    const mode = transparency ? BLEND : IGNORE_ALPHA;
    const { brush } = this.graphics;
    blit(brush, colors, 0, part.width, part.width, part.height, transform, shown.x, shown.y, mode);
  }

  getPixels(pixels: Int16Array | Int32Array, ...rest: [...Region, format: number]): void {
    this.getPixelsAndMask(pixels, null, ...rest);
  }

  /** Java's `getPixels` for bytes. */
  getPixelsAndMask(
    pixels: PixelArray,
    mask: Int8Array | null,
    ...[offset, scanLength, x, y, width, height, format]: [...Region, format: number]
  ): void {
    const block = new PixelBlock(pixels, mask, { offset, scanLength, width, height, format });
    const from = this.toPoint(x, y);
    if (Math.max(x, from.x) < 0 || Math.max(y, from.y) < 0) {
      throw new IllegalArgumentException('The position is negative');
    }
    block.fillFrom(this.graphics.surface, from.x, from.y);
  }

  private paintPolygon(
    paint: typeof fillPolygon,
    [xs, xOffset, ys, yOffset, count, argb]: Polygon,
  ): void {
    requireRange(xs, xOffset, Math.max(0, count));
    requireRange(ys, yOffset, Math.max(0, count));
    checkSize(count, MAX_POLYGON_POINTS);
    const points = Array.from({ length: count }, (_, index) =>
      this.toPoint(xs[xOffset + index]!, ys[yOffset + index]!),
    );
    paint(this.brushOf(argb), points);
  }

  private toPoint(x: number, y: number): Point {
    return { x: this.graphics.toX(x), y: this.graphics.toY(y) };
  }

  private brushOf(argb: number): Brush {
    const { surface, left, top, right, bottom, dotted } = this.graphics.brush;
    return { surface, left, top, right, bottom, rgb: argb & RGB_MASK, alpha: argb >>> 24, dotted };
  }
}
