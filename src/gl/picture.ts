import { OPAQUE } from '../raster/color.ts';
import {
  swapRedAndBlue,
  type DepthImage,
  type Rectangle,
  type Surface,
  type Underlay,
} from '../raster/surface.ts';
import type { ColorBuffer } from './color-buffer.ts';

/** An underlay whose renderer can put a whole frame on its own canvas. */
export interface ShowableUnderlay extends Underlay {
  /** Draws `surface` over this picture. Gives nothing while the GPU is unavailable. */
  show(surface: Surface): HTMLCanvasElement | undefined;
}

/** What a picture needs from the renderer that made it. */
export interface PictureOwner {
  /** The picture's pixels as `ColorBuffer.read` gives them, or nothing if they are lost. */
  download(picture: Picture): Uint32Array | undefined;
  readDepth(picture: Picture): DepthImage | undefined;
  patch(base: Picture, source: Picture, area: Rectangle): Picture;
  show(surface: Surface): HTMLCanvasElement | undefined;
  discard(picture: Picture): void;
}

/** The underlay of one or more surfaces, with `scale` by `scale` pixels for each of theirs. */
export class Picture implements ShowableUnderlay {
  readonly width: number;
  readonly height: number;
  readonly scale: number;
  /** How many surfaces have it. */
  holders = 0;
  buffer: ColorBuffer | undefined = undefined;
  /** The same pixels in main memory, which outlive `buffer`. */
  backup: Uint32Array | undefined = undefined;
  /** Whether it has stayed as it is since the last round of backups. */
  settled = false;
  private readonly owner: PictureOwner;

  constructor(owner: PictureOwner, width: number, height: number, scale: number) {
    this.owner = owner;
    this.width = width;
    this.height = height;
    this.scale = scale;
  }

  /** Takes the middle sample of each pixel. An average would blur what the app reads. */
  read(): Uint32Array {
    const { width, height, scale } = this;
    const pixels = new Uint32Array(width * height);
    const samples = this.owner.download(this);
    if (samples === undefined) return pixels.fill(OPAQUE);

    const middle = scale >> 1;
    for (let y = 0; y < height; y++) {
      const row = (y * scale + middle) * width * scale + middle;
      for (let x = 0; x < width; x++) {
        pixels[y * width + x] = swapRedAndBlue(samples[row + x * scale]!);
      }
    }
    return pixels;
  }

  readDepth(): DepthImage | undefined {
    return this.owner.readDepth(this);
  }

  patch(source: Underlay, area: Rectangle): Underlay {
    return this.owner.patch(this, source as Picture, area);
  }

  show(surface: Surface): HTMLCanvasElement | undefined {
    return this.owner.show(surface);
  }

  retain(): void {
    this.holders += 1;
  }

  release(): void {
    this.holders -= 1;
    if (this.holders === 0) this.owner.discard(this);
  }
}
