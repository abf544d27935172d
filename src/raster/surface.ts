export interface Rectangle {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** A picture on the GPU that shows through wherever a surface's own pixels are not opaque. */
export interface Underlay {
  /** Reads the picture back and blends it under the surface's pixels. */
  flatten(surface: Surface): void;
  /** Gives `target`, which has the size of `source`, the same picture beneath `area`. */
  copyTo(source: Surface, target: Surface, area: Rectangle): void;
}

/**
 * Pixels as 0xAARRGGBB, not premultiplied, row after row.
 *
 * 3D is drawn on the GPU, and its area of `pixels` is then cleared to transparent. 2D drawing blends
 * over that as over any transparent image, so only reading needs the GPU's picture back.
 */
export class Surface {
  readonly width: number;
  readonly height: number;
  /** For drawing on. To read, use `readPixels`. */
  readonly pixels: Uint32Array;
  /** Set while part of the picture is only on the GPU. */
  underlay: Underlay | undefined = undefined;

  constructor(
    width: number,
    height: number,
    pixels: Uint32Array = new Uint32Array(width * height),
  ) {
    this.width = width;
    this.height = height;
    this.pixels = pixels;
  }

  /** The whole picture, 3D included. */
  readPixels(): Uint32Array {
    this.underlay?.flatten(this);
    this.underlay = undefined;
    return this.pixels;
  }

  /** Replaces `area`, which lies inside both, with that of `source`, without a read-back. */
  copyFrom(source: Surface, area: Rectangle): void {
    const sameSize = source.width === this.width && source.height === this.height;
    if (!sameSize) source.readPixels();
    source.underlay?.copyTo(source, this, area);

    for (let y = area.y; y < area.y + area.height; y++) {
      const start = y * source.width + area.x;
      this.pixels.set(source.pixels.subarray(start, start + area.width), y * this.width + area.x);
    }
  }
}
