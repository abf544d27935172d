import { blend } from './color.ts';

export interface Rectangle {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** A depth buffer, from 0 to 1, at the resolution that 3D is drawn at. */
export interface DepthImage {
  readonly width: number;
  readonly height: number;
  readonly values: Float32Array;
}

/**
 * A picture on the GPU that shows through wherever a surface's own pixels are not opaque. Surfaces
 * of one size can share it, and it does not change while they do.
 */
export interface Underlay {
  /** Reads the picture back, as a new array in the surface's format. */
  read(): Uint32Array;
  /** Reads its depth back, if it is in the middle of being drawn. */
  readDepth(): DepthImage | undefined;
  /** A new picture: this one, with `area` taken from `source`. */
  patch(source: Underlay, area: Rectangle): Underlay;
  retain(): void;
  release(): void;
}

/**
 * Pixels as 0xAARRGGBB, not premultiplied, row after row.
 *
 * Before 3D is drawn, the picture so far moves to the GPU and `pixels` becomes transparent. 2D drawing
 * blends over that as over any transparent image, so only reading needs the GPU's picture back.
 */
export class Surface {
  readonly width: number;
  readonly height: number;
  /** Set while part of the picture is only on the GPU. */
  underlay: Underlay | undefined = undefined;
  /** False from `moveToUnderlay` until the next use of `pixels`. */
  hasOwnPixels = true;
  /** Kept by a `readPixels` in the middle of a 3D frame, so that a saved state can finish it. */
  depth: DepthImage | undefined = undefined;
  private readonly data: Uint32Array;

  constructor(
    width: number,
    height: number,
    pixels: Uint32Array = new Uint32Array(width * height),
  ) {
    this.width = width;
    this.height = height;
    this.data = pixels;
  }

  /** For drawing on; fetch it anew for each operation. To read, use `readPixels`. */
  get pixels(): Uint32Array {
    this.hasOwnPixels = true;
    return this.data;
  }

  /** The whole picture, 3D included. It is the same array as `pixels`. */
  readPixels(): Uint32Array {
    if (this.underlay !== undefined) {
      this.depth = this.underlay.readDepth();
      this.data.set(this.snapshot());
      this.setUnderlay(undefined);
    }
    return this.pixels;
  }

  /** A copy of the whole picture. Unlike `readPixels`, it leaves the 3D on the GPU. */
  snapshot(): Uint32Array {
    if (this.underlay === undefined) return this.data.slice();
    const picture = this.underlay.read();
    if (this.hasOwnPixels) {
      for (let i = 0; i < picture.length; i++) picture[i] = blend(this.data[i]!, picture[i]!);
    }
    return picture;
  }

  /** The same picture with nothing on the GPU: this surface, or else a flattened copy. */
  withoutUnderlay(): Surface {
    if (this.underlay === undefined) return this;
    const copy = new Surface(this.width, this.height, this.snapshot());
    copy.depth = this.underlay.readDepth();
    return copy;
  }

  /** Replaces `area`, which lies inside both opaque surfaces, without a read-back if sizes agree. */
  copyFrom(source: Surface, area: Rectangle): void {
    const sameSize = source.width === this.width && source.height === this.height;
    if (sameSize && area.width === this.width && area.height === this.height) {
      this.setUnderlay(source.underlay);
      if (this.hasOwnPixels || source.hasOwnPixels) this.data.set(source.data);
      this.hasOwnPixels = source.hasOwnPixels;
      return;
    }

    if (!sameSize) source.readPixels();
    if (source.underlay !== undefined && source.underlay !== this.underlay) {
      this.setUnderlay(this.underlay?.patch(source.underlay, area) ?? source.underlay);
    }
    const { pixels } = this;
    for (let y = area.y; y < area.y + area.height; y++) {
      const start = y * source.width + area.x;
      pixels.set(source.data.subarray(start, start + area.width), y * this.width + area.x);
    }
  }

  /** From now on `underlay` holds the whole picture. */
  moveToUnderlay(underlay: Underlay): void {
    this.setUnderlay(underlay);
    if (this.hasOwnPixels) this.data.fill(0);
    this.hasOwnPixels = false;
  }

  private setUnderlay(underlay: Underlay | undefined): void {
    underlay?.retain();
    this.underlay?.release();
    this.underlay = underlay;
  }
}

/** Turns 0xAARRGGBB into the word that holds the bytes red, green, blue and alpha, or back. */
export function swapRedAndBlue(pixel: number): number {
  return (pixel & 0xff00ff00) | ((pixel & 0xff) << 16) | ((pixel >>> 16) & 0xff);
}
