import { clamp } from '../../../common/numbers.ts';
import { currentDevice } from '../../../device/current-device.ts';
import type { Rectangle, Surface } from '../../../raster/surface.ts';
import type { Font } from '../../graphics/font.ts';
import { Graphics } from '../../graphics/graphics.ts';
import type { Image } from '../../graphics/image.ts';
import { bottomOf, inset, intersection, rectangle, rightOf } from '../geometry.ts';
import { shorten } from './text-layout.ts';
import { currentTheme, type Theme } from './theme.ts';

/** The x and y of each point of a line, in hundredths of the square that it is drawn in. */
export type Stroke = readonly number[];

export const STROKES = {
  tick: [27, 53, 43, 69, 74, 34],
  down: [28, 40, 50, 62, 72, 40],
  slash: [34, 66, 66, 34],
  backslash: [34, 34, 66, 66],
  upperBar: [50, 26, 50, 54],
  lowerBar: [50, 46, 50, 74],
  upperDot: [50, 27, 50, 27],
  lowerDot: [50, 73, 50, 73],
  clockHands: [50, 25, 50, 52, 68, 63],
} satisfies Record<string, Stroke>;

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

  stroke(points: Stroke, square: Rectangle, color: number): void {
    const scale = square.width / 100;
    const reach = Math.max(0.6, 6 * scale);
    this.shade(square, color, (x, y) => {
      const distance = distanceTo(points, (x - square.x) / scale, (y - square.y) / scale);
      return reach + 0.5 - distance * scale;
    });
  }

  text(text: string, x: number, y: number, color: number, font = this.theme.font): void {
    this.graphics.setColor(color);
    this.graphics.setFont(font);
    this.graphics.drawString(text, x, y, Graphics.TOP | Graphics.LEFT);
  }

  /** One line, centred in the height of an area and shortened to its width. */
  label(text: string, area: Rectangle, color: number, font?: Font, align: number = 0): void {
    const used = font ?? this.theme.font;
    const line = shorten(text, used, area.width);
    const x = area.x + Math.floor((area.width - used.stringWidth(line)) * align);
    this.text(line, x, area.y + Math.ceil((area.height - used.getHeight()) / 2), color, used);
  }

  image(image: Image, x: number, y: number): void {
    this.graphics.drawImage(image, x, y, Graphics.TOP | Graphics.LEFT);
  }

  private setClip(clip: Rectangle): void {
    this.clip = clip;
    this.graphics.setClip(clip.x, clip.y, clip.width, clip.height);
  }

  /** Blends a colour by how much of each pixel, given by its centre, a shape covers. */
  private shade(area: Rectangle, color: number, coverage: (x: number, y: number) => number): void {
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
}

function distanceTo(points: Stroke, x: number, y: number): number {
  let nearest = Infinity;
  for (let index = 0; index + 2 < points.length; index += 2) {
    const fromX = points[index]!;
    const fromY = points[index + 1]!;
    const dx = points[index + 2]! - fromX;
    const dy = points[index + 3]! - fromY;
    const along = clamp(((x - fromX) * dx + (y - fromY) * dy) / (dx * dx + dy * dy || 1), 0, 1);
    nearest = Math.min(nearest, Math.hypot(x - fromX - along * dx, y - fromY - along * dy));
  }
  return nearest;
}
