import type { Rectangle } from '../../raster/surface.ts';
import { swapsAxes, transformedX, transformedY } from '../../raster/transform.ts';
import {
  ArrayIndexOutOfBoundsException,
  IllegalArgumentException,
  IndexOutOfBoundsException,
} from '../../vm/runtime/exceptions.ts';
import { requireTransform } from '../graphics/checks.ts';
import type { Graphics } from '../graphics/graphics.ts';
import { Image } from '../graphics/image.ts';
import { requireNonNull } from '../lang/checks.ts';
import { bodiesCollide, type Body, plainBody } from './collision.ts';
import { Layer } from './layer.ts';
import { cutSheet, drawFrame, type Sheet, wholeSheet } from './sheet.ts';
import type { TiledLayer } from './tiled-layer.ts';

export class Sprite extends Layer {
  static readonly TRANS_NONE = 0;
  static readonly TRANS_MIRROR_ROT180 = 1;
  static readonly TRANS_MIRROR = 2;
  static readonly TRANS_ROT180 = 3;
  static readonly TRANS_MIRROR_ROT270 = 4;
  static readonly TRANS_ROT90 = 5;
  static readonly TRANS_ROT270 = 6;
  static readonly TRANS_MIRROR_ROT90 = 7;

  /** @internal */
  sheet: Sheet;
  /** Null for the default one. It is replaced but never changed, so copies can share it. */
  private sequence: Int32Array | null = null;
  private sequenceIndex = 0;
  private transform: number = Sprite.TRANS_NONE;
  // These are relative to the untransformed frame.
  private referenceX = 0;
  private referenceY = 0;
  private collisionArea: Readonly<Rectangle>;

  /** A sprite of one frame, or a copy of another. */
  constructor(source: Image | Sprite);
  constructor(image: Image, frameWidth: number, frameHeight: number);
  constructor(source: Image | Sprite, frameWidth?: number, frameHeight?: number) {
    super();
    if (source instanceof Sprite) this.sheet = source.sheet;
    else if (frameWidth === undefined || frameHeight === undefined) this.sheet = wholeSheet(source);
    else this.sheet = cutSheet(source, frameWidth, frameHeight);
    this.collisionArea = { x: 0, y: 0, width: this.sheet.width, height: this.sheet.height };
    this.reshape(this.sheet, Sprite.TRANS_NONE);
    if (source instanceof Sprite) this.copyState(source);
  }

  setImage(image: Image, frameWidth: number, frameHeight: number): void {
    const sheet = cutSheet(image, frameWidth, frameHeight);
    if (sheet.count < this.sheet.count) this.setFrameSequence(null);
    if (frameWidth !== this.sheet.width || frameHeight !== this.sheet.height) {
      this.defineCollisionRectangle(0, 0, frameWidth, frameHeight);
    }
    this.reshape(sheet, this.transform);
  }

  setTransform(transform: number): void {
    requireTransform(transform);
    this.reshape(this.sheet, transform);
  }

  defineReferencePixel(x: number, y: number): void {
    this.referenceX = x | 0;
    this.referenceY = y | 0;
  }

  setRefPixelPosition(x: number, y: number): void {
    this.move(x - this.getRefPixelX(), y - this.getRefPixelY());
  }

  getRefPixelX(): number {
    return this.painterX(this.referenceX, this.referenceY) | 0;
  }

  getRefPixelY(): number {
    return this.painterY(this.referenceX, this.referenceY) | 0;
  }

  getRawFrameCount(): number {
    return this.sheet.count;
  }

  getFrameSequenceLength(): number {
    return this.sequence?.length ?? this.sheet.count;
  }

  setFrameSequence(sequence: ArrayLike<number> | null): void {
    const frames = sequence === null ? null : Int32Array.from(sequence);
    if (frames?.length === 0) throw new IllegalArgumentException('The frame sequence is empty');
    if (frames?.some((frame) => frame < 0 || frame >= this.sheet.count)) {
      throw new ArrayIndexOutOfBoundsException(`The sprite has only ${this.sheet.count} frames`);
    }
    this.sequence = frames;
    this.sequenceIndex = 0;
  }

  getFrame(): number {
    return this.sequenceIndex;
  }

  setFrame(sequenceIndex: number): void {
    if (sequenceIndex < 0 || sequenceIndex >= this.getFrameSequenceLength()) {
      throw new IndexOutOfBoundsException(`The frame sequence has no entry ${sequenceIndex}`);
    }
    this.sequenceIndex = sequenceIndex | 0;
  }

  nextFrame(): void {
    this.sequenceIndex = (this.sequenceIndex + 1) % this.getFrameSequenceLength();
  }

  prevFrame(): void {
    this.sequenceIndex = (this.sequenceIndex || this.getFrameSequenceLength()) - 1;
  }

  paint(graphics: Graphics): void {
    const left = requireNonNull(graphics).toX(this.x);
    const top = graphics.toY(this.y);
    if (this.visible) drawFrame(graphics, this.sheet, this.rawFrame(), this.transform, left, top);
  }

  defineCollisionRectangle(x: number, y: number, width: number, height: number): void {
    if (width < 0 || height < 0) throw new IllegalArgumentException('The size is negative');
    this.collisionArea = { x: x | 0, y: y | 0, width: width | 0, height: height | 0 };
  }

  collidesWith(other: Sprite | TiledLayer, pixelLevel: boolean): boolean;
  collidesWith(image: Image, x: number, y: number, pixelLevel: boolean): boolean;
  collidesWith(
    other: Sprite | TiledLayer | Image,
    second: number | boolean,
    y = 0,
    imagePixelLevel = false,
  ): boolean {
    requireNonNull(other);
    if (!this.visible) return false;
    if (other instanceof Image) {
      const body = plainBody(wholeSheet(other), 0, Number(second) | 0, y | 0);
      return bodiesCollide(this.body(), body, imagePixelLevel);
    }
    return other.visible && other.touches(this.body(), Boolean(second));
  }

  /** @internal */
  touches(body: Body, pixelLevel: boolean): boolean {
    return bodiesCollide(this.body(), body, pixelLevel);
  }

  private body(): Body {
    const { sheet, transform } = this;
    const { x, y, width, height } = this.collisionArea;
    const [lastX, lastY] = [x + width - 1, y + height - 1];
    const hitArea = {
      x: Math.min(this.painterX(x, y), this.painterX(lastX, lastY)),
      y: Math.min(this.painterY(x, y), this.painterY(lastX, lastY)),
      width: swapsAxes(transform) ? height : width,
      height: swapsAxes(transform) ? width : height,
    };
    const bounds = { x: this.x, y: this.y, width: this.width, height: this.height };
    return { sheet, frame: this.rawFrame(), transform, bounds, hitArea };
  }

  private rawFrame(): number {
    return this.sequence === null ? this.sequenceIndex : this.sequence[this.sequenceIndex]!;
  }

  /** Where a pixel of the untransformed frame is in the painter's coordinates. */
  private painterX(x: number, y: number): number {
    return this.x + transformedX(this.transform, x, y, this.sheet.width, this.sheet.height);
  }

  private painterY(x: number, y: number): number {
    return this.y + transformedY(this.transform, x, y, this.sheet.width, this.sheet.height);
  }

  /** Changes the frames or the transform around the reference pixel, which stays where it is. */
  private reshape(sheet: Sheet, transform: number): void {
    const x = this.getRefPixelX();
    const y = this.getRefPixelY();
    this.sheet = sheet;
    this.transform = transform;
    this.width = swapsAxes(transform) ? sheet.height : sheet.width;
    this.height = swapsAxes(transform) ? sheet.width : sheet.height;
    this.setRefPixelPosition(x, y);
  }

  private copyState(source: Sprite): void {
    this.sequence = source.sequence;
    this.sequenceIndex = source.sequenceIndex;
    this.referenceX = source.referenceX;
    this.referenceY = source.referenceY;
    this.collisionArea = source.collisionArea;
    this.reshape(source.sheet, source.transform);
    this.x = source.x;
    this.y = source.y;
    this.visible = source.visible;
  }
}
