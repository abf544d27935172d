import { clamp } from '../../common/numbers.ts';
import { type Brush, createBrush } from '../../raster/brush.ts';
import { argb, brightness, RGB_MASK } from '../../raster/color.ts';
import type { Rectangle, Surface } from '../../raster/surface.ts';
import { IllegalArgumentException } from '../../vm/runtime/exceptions.ts';
import { JavaObject } from '../../vm/runtime/java-object.ts';
import { Font } from './font.ts';

/** The half of `Graphics` that draws nothing: origin, clip, colour, stroke and font. */
export abstract class GraphicsState extends JavaObject {
  static readonly SOLID = 0;
  static readonly DOTTED = 1;

  /** @internal */
  surface: Surface;
  /** @internal The clip, colour and stroke, in the surface's coordinates. */
  brush: Brush;
  /** @internal Where the app's (0, 0) is on the surface. */
  originX = 0;
  /** @internal */
  originY = 0;
  /** No clip reaches beyond this. */
  private limit: Rectangle;
  /** Absent for the default font, so that drawing without text needs no phone. */
  private font: Font | null = null;

  /** @internal */
  constructor(surface: Surface) {
    super();
    this.surface = surface;
    this.brush = createBrush(surface);
    this.limit = { x: 0, y: 0, width: surface.width, height: surface.height };
  }

  /** @internal Returns to the state of a new object, with the given clip. */
  reset(clip?: Rectangle): void {
    const whole = { x: 0, y: 0, width: this.surface.width, height: this.surface.height };
    this.confine(whole);
    if (clip !== undefined) this.setClip(clip.x, clip.y, clip.width, clip.height);
    this.setColor(0);
    this.setStrokeStyle(GraphicsState.SOLID);
    this.font = null;
  }

  /** @internal Undoes any translation, and keeps all drawing inside `limit` until `reset`. */
  confine(limit: Rectangle): void {
    const { brush, surface } = this;
    this.originX = 0;
    this.originY = 0;
    Object.assign(brush, { left: 0, top: 0, right: surface.width, bottom: surface.height });
    this.clipRect(limit.x, limit.y, limit.width, limit.height);
    this.limit = this.surfaceClip();
  }

  /** @internal Draws on another surface from now on, with all of it for a clip. */
  moveTo(surface: Surface): void {
    const { width, height } = surface;
    this.surface = surface;
    this.brush = { ...this.brush, surface, left: 0, top: 0, right: width, bottom: height };
    this.limit = this.surfaceClip();
  }

  /** @internal The clip, in the surface's coordinates. */
  surfaceClip(): Rectangle {
    const { left, top, right, bottom } = this.brush;
    return { x: left, y: top, width: right - left, height: bottom - top };
  }

  translate(x: number, y: number): void {
    this.originX = (this.originX + x) | 0;
    this.originY = (this.originY + y) | 0;
  }

  getTranslateX(): number {
    return this.originX;
  }

  getTranslateY(): number {
    return this.originY;
  }

  setClip(x: number, y: number, width: number, height: number): void {
    const { brush, limit } = this;
    brush.left = limit.x;
    brush.top = limit.y;
    brush.right = limit.x + limit.width;
    brush.bottom = limit.y + limit.height;
    this.clipRect(x, y, width, height);
  }

  clipRect(x: number, y: number, width: number, height: number): void {
    const { brush } = this;
    const left = (x + this.originX) | 0;
    const top = (y + this.originY) | 0;
    brush.left = clamp(left, brush.left, brush.right) | 0;
    brush.top = clamp(top, brush.top, brush.bottom) | 0;
    brush.right = clamp(left + (width | 0), brush.left, brush.right) | 0;
    brush.bottom = clamp(top + (height | 0), brush.top, brush.bottom) | 0;
  }

  getClipX(): number {
    return (this.brush.left - this.originX) | 0;
  }

  getClipY(): number {
    return (this.brush.top - this.originY) | 0;
  }

  getClipWidth(): number {
    return this.brush.right - this.brush.left;
  }

  getClipHeight(): number {
    return this.brush.bottom - this.brush.top;
  }

  setColor(rgb: number): void;
  setColor(red: number, green: number, blue: number): void;
  setColor(first: number, green?: number, blue?: number): void {
    if (green === undefined || blue === undefined) {
      this.brush.rgb = first & RGB_MASK;
    } else if ((first | green | blue) >> 8 === 0) {
      this.brush.rgb = argb(0, first, green, blue);
    } else {
      throw new IllegalArgumentException('A colour component is outside the range 0 to 255');
    }
    this.brush.alpha = 255;
  }

  setGrayScale(level: number): void {
    this.setColor(level, level, level);
  }

  getColor(): number {
    return this.brush.rgb;
  }

  getRedComponent(): number {
    return this.brush.rgb >> 16;
  }

  getGreenComponent(): number {
    return (this.brush.rgb >> 8) & 0xff;
  }

  getBlueComponent(): number {
    return this.brush.rgb & 0xff;
  }

  getGrayScale(): number {
    return brightness(this.brush.rgb);
  }

  getDisplayColor(rgb: number): number {
    return rgb & RGB_MASK;
  }

  setStrokeStyle(style: number): void {
    if (style !== GraphicsState.SOLID && style !== GraphicsState.DOTTED) {
      throw new IllegalArgumentException(`Invalid stroke style ${style}`);
    }
    this.brush.dotted = style === GraphicsState.DOTTED;
  }

  getStrokeStyle(): number {
    return this.brush.dotted ? GraphicsState.DOTTED : GraphicsState.SOLID;
  }

  setFont(font: Font | null): void {
    this.font = font;
  }

  getFont(): Font {
    return this.font ?? Font.getDefaultFont();
  }
}
