import type { ShowableUnderlay } from '../../gl/picture.ts';
import { Surface, swapRedAndBlue, type Underlay } from '../../raster/surface.ts';

/** Multiplies the size of a 2D picture. */
export interface Upscaler {
  readonly factor: number;
  upscale(source: Uint32Array, width: number, target: Uint32Array): void;
}

function isShowable(underlay: Underlay | undefined): underlay is ShowableUnderlay {
  return underlay !== undefined && 'show' in underlay;
}

/** 0xAARRGGBB to opaque pixels in the byte order of `ImageData`. */
function toImageData(pixels: Uint32Array, image: ImageData): ImageData {
  const target = new Uint32Array(image.data.buffer);
  for (let i = 0; i < target.length; i++) target[i] = swapRedAndBlue(pixels[i]!) | 0xff000000;
  return image;
}

function ofSize(image: ImageData, width: number, height: number): ImageData {
  return image.width === width && image.height === height ? image : new ImageData(width, height);
}

/** Shows a phone's screen, at most once per animation frame. Its owner sizes `element`. */
export class ScreenView {
  readonly element: HTMLElement = document.createElement('div');
  private readonly canvas = document.createElement('canvas');
  private image = new ImageData(1, 1);
  /** The app goes on drawing before the browser is ready, so the view keeps a frame of its own. */
  private frame = new Surface(1, 1);
  private request: number | undefined;
  private upscaling: { readonly upscaler: Upscaler; image: ImageData } | undefined;

  present(surface: Surface): void {
    const { width, height } = surface;
    if (width !== this.frame.width || height !== this.frame.height) {
      this.frame = new Surface(width, height);
    }
    this.frame.copyFrom(surface, { x: 0, y: 0, width, height });
    this.request ??= requestAnimationFrame(() => this.show());
  }

  /** Applies to frames without 3D, which has a scale of its own. */
  setUpscaler(upscaler: Upscaler | undefined): void {
    this.upscaling = upscaler && { upscaler, image: new ImageData(1, 1) };
    this.request ??= requestAnimationFrame(() => this.show());
  }

  /** The last frame, 3D included, at one pixel per phone pixel. The app cannot tell it was taken. */
  picture(): ImageData {
    const { width, height } = this.frame;
    return toImageData(this.frame.snapshot(), new ImageData(width, height));
  }

  dispose(): void {
    if (this.request !== undefined) cancelAnimationFrame(this.request);
    this.request = undefined;
    this.element.remove();
  }

  private show(): void {
    this.request = undefined;
    const { underlay } = this.frame;
    const gpuCanvas = isShowable(underlay) ? underlay.show(this.frame) : undefined;
    const canvas = gpuCanvas ?? this.drawOnOwnCanvas();
    if (canvas.parentNode === this.element) return;
    Object.assign(canvas.style, { display: 'block', width: '100%', height: '100%' });
    this.element.replaceChildren(canvas);
  }

  private drawOnOwnCanvas(): HTMLCanvasElement {
    const { canvas, frame } = this;
    this.image = ofSize(this.image, frame.width, frame.height);
    const pixels = frame.underlay === undefined ? frame.pixels : frame.snapshot();
    const image = this.upscaled(toImageData(pixels, this.image));
    if (canvas.width !== image.width || canvas.height !== image.height) {
      canvas.width = image.width;
      canvas.height = image.height;
    }
    canvas.getContext('2d', { alpha: false })?.putImageData(image, 0, 0);
    return canvas;
  }

  private upscaled(source: ImageData): ImageData {
    const { upscaling } = this;
    if (upscaling === undefined) return source;
    const { factor } = upscaling.upscaler;
    upscaling.image = ofSize(upscaling.image, source.width * factor, source.height * factor);
    const target = new Uint32Array(upscaling.image.data.buffer);
    upscaling.upscaler.upscale(new Uint32Array(source.data.buffer), source.width, target);
    return upscaling.image;
  }
}
