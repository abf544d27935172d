import { asPixels, BLEND, blit, COPY, IGNORE_ALPHA } from '../../raster/blit.ts';
import { fillRect } from '../../raster/brush.ts';
import { drawLine, drawRect } from '../../raster/lines.ts';
import { fillTriangle } from '../../raster/polygons.ts';
import { drawRounded, fillRounded, type RoundedBox } from '../../raster/rounded.ts';
import { drawStamp } from '../../raster/stamps.ts';
import type { Surface } from '../../raster/surface.ts';
import { swapsAxes } from '../../raster/transform.ts';
import { IllegalArgumentException, IllegalStateException } from '../../vm/runtime/exceptions.ts';
import { requireNonNull } from '../lang/checks.ts';
import * as anchors from './anchors.ts';
import { anchorX, anchorY } from './anchors.ts';
import {
  requireBlock,
  requireInside,
  requireTransform,
  textOfChars,
  textOfSubstring,
} from './checks.ts';
import { drawTextSoon } from './extra-glyphs.ts';
import { GraphicsState } from './graphics-state.ts';
import type { Image } from './image.ts';

/** Draws on the screen or on a mutable image. Fractions are dropped, as by a cast to `int`. */
export class Graphics extends GraphicsState {
  static readonly HCENTER = anchors.HCENTER;
  static readonly VCENTER = anchors.VCENTER;
  static readonly LEFT = anchors.LEFT;
  static readonly RIGHT = anchors.RIGHT;
  static readonly TOP = anchors.TOP;
  static readonly BOTTOM = anchors.BOTTOM;
  static readonly BASELINE = anchors.BASELINE;

  private readonly destination: 'display' | 'image';

  /** @internal */
  constructor(surface: Surface, destination: 'display' | 'image' = 'display') {
    super(surface);
    this.destination = destination;
  }

  drawLine(x1: number, y1: number, x2: number, y2: number): void {
    drawLine(this.brush, this.toX(x1), this.toY(y1), this.toX(x2), this.toY(y2));
  }

  drawRect(x: number, y: number, width: number, height: number): void {
    drawRect(this.brush, this.toX(x), this.toY(y), width | 0, height | 0);
  }

  fillRect(x: number, y: number, width: number, height: number): void {
    fillRect(this.brush, this.toX(x), this.toY(y), width | 0, height | 0);
  }

  drawRoundRect(
    x: number,
    y: number,
    width: number,
    height: number,
    arcWidth: number,
    arcHeight: number,
  ): void {
    drawRounded(this.brush, this.toBox(x, y, width, height, arcWidth, arcHeight));
  }

  fillRoundRect(
    x: number,
    y: number,
    width: number,
    height: number,
    arcWidth: number,
    arcHeight: number,
  ): void {
    fillRounded(this.brush, this.toBox(x, y, width, height, arcWidth, arcHeight));
  }

  drawArc(
    x: number,
    y: number,
    width: number,
    height: number,
    start: number,
    extent: number,
  ): void {
    drawRounded(this.brush, this.toBox(x, y, width, height, width, height), { start, extent });
  }

  fillArc(
    x: number,
    y: number,
    width: number,
    height: number,
    start: number,
    extent: number,
  ): void {
    fillRounded(this.brush, this.toBox(x, y, width, height, width, height), { start, extent });
  }

  fillTriangle(x1: number, y1: number, x2: number, y2: number, x3: number, y3: number): void {
    const { brush } = this;
    fillTriangle(
      brush,
      this.toX(x1),
      this.toY(y1),
      this.toX(x2),
      this.toY(y2),
      this.toX(x3),
      this.toY(y3),
    );
  }

  drawString(text: string, x: number, y: number, anchor: number): void {
    requireNonNull(text);
    const font = this.getFont();
    const width = anchor & (anchors.HCENTER | anchors.RIGHT) ? font.stringWidth(text) : 0;
    const left = this.toX(x) - anchorX(anchor, width);
    const top = this.toY(y) - anchorY(anchor, font.getHeight(), font.getBaselinePosition());
    drawTextSoon(this.brush, font.typeface, text, left, top);
  }

  drawSubstring(
    text: string,
    offset: number,
    length: number,
    x: number,
    y: number,
    anchor: number,
  ): void {
    this.drawString(textOfSubstring(text, offset, length), x, y, anchor);
  }

  drawChar(code: number, x: number, y: number, anchor: number): void {
    this.drawString(String.fromCharCode(code), x, y, anchor);
  }

  drawChars(
    chars: Uint16Array,
    offset: number,
    length: number,
    x: number,
    y: number,
    anchor: number,
  ): void {
    this.drawString(textOfChars(chars, offset, length), x, y, anchor);
  }

  drawImage(image: Image, x: number, y: number, anchor: number): void {
    requireNonNull(image);
    const { width, height } = image.surface;
    const left = this.toX(x) - anchorX(anchor, width);
    const top = this.toY(y) - anchorY(anchor, height);

    if (image.surface === this.surface) {
      this.copyWithin(0, 0, width, height, left, top);
    } else if (image.isOpaque && left === 0 && top === 0 && this.hasSize(width, height)) {
      // A back buffer: any 3D in it can stay on the GPU.
      this.surface.copyFrom(image.surface, this.surfaceClip());
    } else {
      this.blitImage(image, 0, 0, width, height, 0, left, top);
    }
  }

  drawRegion(
    image: Image,
    sourceX: number,
    sourceY: number,
    width: number,
    height: number,
    transform: number,
    x: number,
    y: number,
    anchor: number,
  ): void {
    requireNonNull(image);
    requireTransform(transform);
    requireInside(image.surface, sourceX, sourceY, width, height);
    if (image.surface === this.surface) {
      throw new IllegalArgumentException('An image cannot be drawn on itself');
    }
    const swapped = swapsAxes(transform);
    const left = this.toX(x) - anchorX(anchor, (swapped ? height : width) | 0);
    const top = this.toY(y) - anchorY(anchor, (swapped ? width : height) | 0);
    this.blitImage(image, sourceX | 0, sourceY | 0, width | 0, height | 0, transform, left, top);
  }

  drawRGB(
    rgb: Int32Array | Uint32Array,
    offset: number,
    scanLength: number,
    x: number,
    y: number,
    width: number,
    height: number,
    processAlpha: boolean,
  ): void {
    requireNonNull(rgb);
    if (width <= 0 || height <= 0) return;
    requireBlock(rgb.length, offset, scanLength, width, height);
    const mode = processAlpha ? BLEND : IGNORE_ALPHA;
    const pixels = asPixels(rgb);
    blit(this.brush, pixels, offset, scanLength, width, height, 0, this.toX(x), this.toY(y), mode);
  }

  copyArea(
    sourceX: number,
    sourceY: number,
    width: number,
    height: number,
    x: number,
    y: number,
    anchor: number,
  ): void {
    if (this.destination === 'display') {
      throw new IllegalStateException('An area of the display cannot be copied');
    }
    const fromX = this.toX(sourceX);
    const fromY = this.toY(sourceY);
    requireInside(this.surface, fromX, fromY, width, height);
    const left = this.toX(x) - anchorX(anchor, width | 0);
    const top = this.toY(y) - anchorY(anchor, height | 0);
    this.copyWithin(fromX, fromY, width | 0, height | 0, left, top);
  }

  /** @internal `drawRegion` with no checks, to a point in the surface's coordinates. */
  blitImage(
    image: Image,
    sourceX: number,
    sourceY: number,
    width: number,
    height: number,
    transform: number,
    left: number,
    top: number,
  ): void {
    const { surface } = image;
    const isSprite = !image.isOpaque && !image.isMutable();
    const isDrawn =
      isSprite &&
      drawStamp(this.brush, surface, sourceX, sourceY, width, height, transform, left, top);
    if (isDrawn) return;

    const stride = surface.width;
    const offset = sourceY * stride + sourceX;
    const pixels = surface.readPixels();
    const mode = image.isOpaque ? COPY : BLEND;
    blit(this.brush, pixels, offset, stride, width, height, transform, left, top, mode);
  }

  /** @internal From the app's coordinates to the surface's, overflowing as Java's do. */
  toX(x: number): number {
    return ((x | 0) + this.originX) | 0;
  }

  /** @internal */
  toY(y: number): number {
    return ((y | 0) + this.originY) | 0;
  }

  private toBox(
    x: number,
    y: number,
    width: number,
    height: number,
    arcWidth: number,
    arcHeight: number,
  ): RoundedBox {
    return {
      x: this.toX(x),
      y: this.toY(y),
      width: width | 0,
      height: height | 0,
      arcWidth,
      arcHeight,
    };
  }

  private hasSize(width: number, height: number): boolean {
    return width === this.surface.width && height === this.surface.height;
  }

  /** In place, since games scroll a whole background this way in each frame. */
  private copyWithin(
    x: number,
    y: number,
    width: number,
    height: number,
    left: number,
    top: number,
  ): void {
    const { brush, surface } = this;
    const firstColumn = Math.max(left, brush.left);
    const firstRow = Math.max(top, brush.top);
    const columns = Math.min(left + width, brush.right) - firstColumn;
    const rows = Math.min(top + height, brush.bottom) - firstRow;
    if (columns <= 0) return;

    const pixels = surface.readPixels();
    const toSource = (y - top) * surface.width + x - left;
    for (let count = 0; count < rows; count++) {
      // Downwards, the last row goes first, so that none is overwritten before it is read.
      const row = firstRow + (top > y ? rows - 1 - count : count);
      const start = row * surface.width + firstColumn;
      pixels.copyWithin(start, start + toSource, start + toSource + columns);
    }
  }
}
