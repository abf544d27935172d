import type { Rectangle } from '../../../raster/surface.ts';
import { IllegalArgumentException } from '../../../vm/runtime/exceptions.ts';
import { cutSheet, drawFrame, type Sheet } from '../../game/sheet.ts';
import type { Graphics } from '../../graphics/graphics.ts';
import { requireNonNull } from '../../lang/checks.ts';
import { contains, intersection, rectangle } from '../../lcdui/geometry.ts';
import { GraphicObject } from './graphic-object.ts';
import { applyMask, type Picture } from './masks.ts';

/** `com.siemens.mp.game.Sprite`. Its frames lie one below another. */
export class MaskedSprite extends GraphicObject {
  private readonly sheet: Sheet;
  private frame = 0;
  private x = 0;
  private y = 0;
  private collisionArea: Rectangle;

  constructor(picture: Picture, mask: Picture | null, frames: number) {
    super();
    const image = applyMask(picture, mask);
    if (frames < 1 || image.getHeight() % frames !== 0) {
      throw new IllegalArgumentException(`The image does not divide into ${frames} frames`);
    }
    this.sheet = cutSheet(image, image.getWidth(), image.getHeight() / frames);
    this.collisionArea = rectangle(0, 0, this.sheet.width, this.sheet.height);
  }

  getFrame(): number {
    return this.frame;
  }

  /** Ignores a frame that the sprite does not have; no exception is specified. */
  setFrame(frame: number): void {
    if (frame >= 0 && frame < this.sheet.count) this.frame = frame;
  }

  getXPosition(): number {
    return this.x;
  }

  getYPosition(): number {
    return this.y;
  }

  setPosition(x: number, y: number): void {
    this.x = x;
    this.y = y;
  }

  setCollisionRectangle(x: number, y: number, width: number, height: number): void {
    this.collisionArea = rectangle(x, y, width, height);
  }

  isCollidingWith(other: MaskedSprite): boolean {
    return intersection(this.hitArea(), requireNonNull(other).hitArea()) !== undefined;
  }

  isCollidingWithPos(x: number, y: number): boolean {
    return contains(this.hitArea(), { x, y });
  }

  /** @internal */
  override draw(graphics: Graphics): void {
    drawFrame(graphics, this.sheet, this.frame, 0, graphics.toX(this.x), graphics.toY(this.y));
  }

  private hitArea(): Rectangle {
    const { x, y, width, height } = this.collisionArea;
    return rectangle(this.x + x, this.y + y, width, height);
  }
}
