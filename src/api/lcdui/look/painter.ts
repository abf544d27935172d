import { clamp } from '../../../common/numbers.ts';
import { currentDevice } from '../../../device/current-device.ts';
import type { Rectangle, Surface } from '../../../raster/surface.ts';
import { Graphics } from '../../graphics/graphics.ts';
import type { Image } from '../../graphics/image.ts';
import { bottomOf, inset, intersection, rectangle, rightOf } from '../geometry.ts';
import { shorten } from './text-layout.ts';
import { currentTheme, type Theme } from './theme.ts';

/** The time between the frames of a ticker or of a busy gauge. */
const ANIMATION_STEP_MS = 50;

export const ALIGN = { left: 0, center: 0.5, right: 1 } as const;

/** Draws one frame of the phone's own screens: text, and shapes with smooth edges. */
export class Painter {
  readonly surface: Surface;
  readonly bounds: Rectangle;
  readonly time = currentDevice().clock.now();
  /** When what was drawn will be out of date by itself. */
  expiry = Infinity;
  private clip: Rectangle;
  private cachedGraphics: Graphics | undefined;

  constructor(surface: Surface) {
    this.surface = surface;
    this.bounds = rectangle(0, 0, surface.width, surface.height);
    this.clip = this.bounds;
  }

  get theme(): Theme {
    return currentTheme();
  }

  /** Made on demand, as most frames of a game draw nothing here. */
  private get graphics(): Graphics {
    return (this.cachedGraphics ??= new Graphics(this.surface));
  }

  /** The time, for something that moves. */
  animate(): number {
    this.drawAgainAt(this.time + ANIMATION_STEP_MS);
    return this.time;
  }

  drawAgainAt(time: number): void {
    this.expiry = Math.min(this.expiry, time);
  }

  touches(area: Rectangle): boolean {
    return intersection(area, this.clip) !== undefined;
  }

  within(area: Rectangle, draw: () => void): void {
    const outer = this.clip;
    const inner = intersection(area, outer);
    if (inner === undefined) return;
    this.setClip(inner);
    draw();
    this.setClip(outer);
  }

  /** `alpha` is up to 255. */
  fill({ x, y, width, height }: Rectangle, color: number, alpha = 255): void {
    this.graphics.setColor(color);
    this.graphics.brush.alpha = alpha;
    this.graphics.fillRect(x, y, width, height);
  }

  /** A rectangle with round corners, or a disc. */
  box(area: Rectangle, color: number, radius = this.theme.radius): void {
    const round = Math.min(radius, area.width / 2, area.height / 2);
    const core = inset(area, round);
    const coverage = (x: number, y: number): number => {
      const dx = x - clamp(x, core.x, rightOf(core));
      const dy = y - clamp(y, core.y, bottomOf(core));
      return round + 0.5 - Math.sqrt(dx * dx + dy * dy);
    };
    const band = Math.min(Math.ceil(round), area.height >> 1);
    this.shade({ ...area, height: band }, color, coverage);
    this.fill(inset(area, 0, band), color);
    this.shade({ ...area, y: bottomOf(area) - band, height: band }, color, coverage);
  }

  outlinedBox(area: Rectangle, color: number, edge: number, radius = this.theme.radius): void {
    const thickness = this.theme.gap > 4 ? 2 : 1;
    this.box(area, edge, radius);
    this.box(inset(area, thickness), color, radius - thickness);
  }

  text(text: string, x: number, y: number, color: number, font = this.theme.font): void {
    this.graphics.setColor(color);
    this.graphics.setFont(font);
    this.graphics.drawString(text, x, y, Graphics.TOP | Graphics.LEFT);
  }

  /** One line, centred in the height of an area and shortened to its width. */
  label(
    text: string,
    area: Rectangle,
    color: number,
    font = this.theme.font,
    align: number = ALIGN.left,
  ): void {
    const line = shorten(text, font, area.width);
    const x = area.x + Math.floor((area.width - font.stringWidth(line)) * align);
    this.text(line, x, area.y + Math.ceil((area.height - font.getHeight()) / 2), color, font);
  }

  image(image: Image, x: number, y: number): void {
    this.graphics.drawImage(image, x, y, Graphics.TOP | Graphics.LEFT);
  }

  pixels(surface: Surface, x: number, y: number): void {
    const { width, height } = surface;
    this.graphics.drawRGB(surface.readPixels(), 0, width, x, y, width, height, true);
  }

  /** Blends a colour by how much of each pixel, given by its centre, a shape covers. */
  shade(area: Rectangle, color: number, coverage: (x: number, y: number) => number): void {
    const visible = intersection(area, this.clip);
    if (visible === undefined) return;
    const { x, y, width, height } = visible;
    const pixels = new Int32Array(width * height);
    for (let row = 0; row < height; row++) {
      for (let column = 0; column < width; column++) {
        const share = clamp(coverage(x + column + 0.5, y + row + 0.5), 0, 1);
        pixels[row * width + column] = (Math.round(share * 255) << 24) | color;
      }
    }
    this.graphics.drawRGB(pixels, 0, width, x, y, width, height, true);
  }

  private setClip(clip: Rectangle): void {
    this.clip = clip;
    this.graphics.setClip(clip.x, clip.y, clip.width, clip.height);
  }
}
