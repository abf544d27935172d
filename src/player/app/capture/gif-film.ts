import { applyPalette, GIFEncoder, quantize } from 'gifenc';
import { clamp } from '../../../common/numbers.ts';
import type { Film } from './recording.ts';

const MAX_COLOURS = 256;
const MAX_BYTES = 50 * 2 ** 20;
/** Viewers slow down frames that are shorter than this, and a pause need not be sat through. */
const DELAY_MS = { least: 20, most: 5000 };

/** A GIF, at one pixel per phone pixel, with a palette for each frame. */
export class GifFilm implements Film {
  readonly intervalMs = 50;
  private readonly encoder = GIFEncoder();
  /** A frame is written when the next one comes, as only then is its length known. */
  private showing: { readonly picture: ImageData; readonly since: number } | undefined;

  get isFull(): boolean {
    return this.encoder.bytesView().length > MAX_BYTES;
  }

  add(picture: ImageData): void {
    const since = performance.now();
    this.writeShowing(since);
    this.showing = { picture, since };
  }

  async finish(): Promise<Blob> {
    this.writeShowing(performance.now());
    this.encoder.finish();
    return new Blob([this.encoder.bytesView()], { type: 'image/gif' });
  }

  private writeShowing(until: number): void {
    if (this.showing === undefined) return;
    const { picture, since } = this.showing;
    const { data, width, height } = picture;
    const palette = quantize(data, MAX_COLOURS);
    const delay = clamp(until - since, DELAY_MS.least, DELAY_MS.most);
    this.encoder.writeFrame(applyPalette(data, palette), width, height, { palette, delay });
  }
}
