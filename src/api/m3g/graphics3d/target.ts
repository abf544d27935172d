import type { RenderTarget } from '../../../device/ports/renderer.ts';
import { Surface, swapRedAndBlue, type Rectangle } from '../../../raster/surface.ts';
import { IllegalArgumentException } from '../../../vm/runtime/exceptions.ts';
import { Graphics } from '../../graphics/graphics.ts';
import { Image2D } from '../appearance/image2d.ts';
import { checkArgument } from '../checks.ts';
import { MAX_VIEWPORT_DIMENSION } from '../limits.ts';

/** What `bindTarget` was given, as it was at that moment. */
export interface BoundTarget extends RenderTarget {
  readonly source: Graphics | Image2D;
  /** Where the app's (0, 0) is on the surface. */
  readonly originX: number;
  readonly originY: number;
  readonly clip: Rectangle;
}

type Settings = Pick<RenderTarget, 'hasDepth' | 'antialias' | 'depthRange'>;

export function checkViewportSize(width: number, height: number): void {
  const fits = width <= MAX_VIEWPORT_DIMENSION && height <= MAX_VIEWPORT_DIMENSION;
  checkArgument(fits, `${width}×${height} is larger than the largest viewport`);
}

export function bindTo(source: Graphics | Image2D, settings: Settings): BoundTarget {
  const isGraphics = source instanceof Graphics;
  const surface = isGraphics ? source.surface : surfaceOfImage(source);
  const { width, height } = surface;
  checkViewportSize(width, height);
  const clip = isGraphics ? source.surfaceClip() : { x: 0, y: 0, width, height };
  return {
    source,
    surface,
    originX: isGraphics ? source.originX : 0,
    originY: isGraphics ? source.originY : 0,
    clip,
    viewport: { ...clip },
    scissor: { ...clip },
    offscreen: !isGraphics,
    hasAlpha: !isGraphics && source.format === Image2D.RGBA,
    hasDepth: settings.hasDepth,
    antialias: settings.antialias,
    depthRange: settings.depthRange,
  };
}

function surfaceOfImage(image: unknown): Surface {
  if (!(image instanceof Image2D && image.mutable)) {
    throw new IllegalArgumentException('A target must be a Graphics or a mutable Image2D');
  }
  const { format } = image;
  checkArgument(format === Image2D.RGB || format === Image2D.RGBA, 'A target must be RGB or RGBA');
  const surface = new Surface(image.width, image.height);
  convertPixels(wordsOf(image.pixels), surface.pixels);
  return surface;
}

/** `x` and `y` are relative to the app's origin. */
export function moveViewport(target: BoundTarget, { x, y, width, height }: Rectangle): void {
  const { viewport, scissor, clip } = target;
  viewport.x = x + target.originX;
  viewport.y = y + target.originY;
  viewport.width = width;
  viewport.height = height;
  scissor.x = Math.max(viewport.x, clip.x);
  scissor.y = Math.max(viewport.y, clip.y);
  scissor.width = Math.min(viewport.x + width, clip.x + clip.width) - scissor.x;
  scissor.height = Math.min(viewport.y + height, clip.y + clip.height) - scissor.y;
}

export function isVisible({ scissor }: RenderTarget): boolean {
  return scissor.width > 0 && scissor.height > 0;
}

/** Ends a frame. An `Image2D` gets what was drawn for it. A `Graphics` has its picture already. */
export function deliver({ source, surface }: BoundTarget): void {
  surface.depth = undefined;
  if (!(source instanceof Image2D)) return;
  convertPixels(surface.readPixels(), wordsOf(source.pixels));
  source.version += 1;
}

function wordsOf(bytes: Uint8Array): Uint32Array {
  return new Uint32Array(bytes.buffer, bytes.byteOffset, bytes.length / 4);
}

/** Turns 0xAARRGGBB into RGBA bytes, or those back again. */
function convertPixels(from: Uint32Array, to: Uint32Array): void {
  for (let i = 0; i < from.length; i++) to[i] = swapRedAndBlue(from[i]!);
}
