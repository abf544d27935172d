import type { Graphics } from 'midlet-gl';
import { type Appearance, type Graphics3D, Transform } from 'midlet-gl/m3g';
import { overlayAppearance } from './appearances.ts';
import { Context3D } from './context-3d.ts';
import type { Spot } from './layout.ts';
import type { Shape } from './mesh-builder.ts';
import { createSquare } from './shapes.ts';
import { createTexture } from './textures.ts';

/** Lifts a decal clear of what it lies on, as a part of its width. */
const DECAL_LIFT = 0.02;
const SHADOW_SPREAD = 1.5;

/** Draws things on the table in M3G's immediate mode. */
export class Brush {
  private readonly context = Context3D.getInstance();
  private readonly square = createSquare();
  private readonly shadow = overlayAppearance(createTexture(Context3D.createShadowRGB(32, 1)));
  private readonly transform = new Transform();
  private g3d!: Graphics3D;

  /** The other methods may be called only from `draw`. */
  paint(g: Graphics, draw: () => void): void {
    this.g3d = this.context.bindScene(g);
    try {
      draw();
    } finally {
      this.g3d.releaseTarget();
    }
  }

  drawShape({ vertices, indices }: Shape, appearance: Appearance): void {
    this.g3d.render(vertices, indices, appearance, null);
  }

  drawPiece(white: boolean, centre: Spot, size: number, turn: Transform): void {
    const { context } = this;
    this.g3d.render(
      context.getPieceVertexBuffer(),
      context.getPieceIndexBuffer(),
      context.getPieceAppearance(white),
      this.place(centre, size, turn),
    );
  }

  drawDie(white: boolean, centre: Spot, size: number, turn: Transform): void {
    const { context } = this;
    this.g3d.render(
      context.getDiceVertexBuffer(),
      context.getDiceIndexBuffer(),
      context.getDiceAppearance(white),
      this.place(centre, size, turn),
    );
  }

  /** A flat picture that lies on a spot. */
  drawDecal(appearance: Appearance, spot: Spot, size: number): void {
    const transform = this.place({ ...spot, z: spot.z + size * DECAL_LIFT }, size);
    this.g3d.render(this.square.vertices, this.square.indices, appearance, transform);
  }

  /** The shadow of a thing on the surface at `floor`. */
  drawShadow({ x, y, z }: Spot, size: number, floor: number): void {
    const offset = this.context.getShadowProjectionDeltaX(z - floor);
    this.drawDecal(this.shadow, { x: x + offset, y, z: floor }, size * SHADOW_SPREAD);
  }

  private place({ x, y, z }: Spot, size: number, turn?: Transform): Transform {
    this.transform.setIdentity();
    this.transform.postTranslate(x, y, z);
    this.transform.postScale(size, size, size);
    if (turn !== undefined) this.transform.postMultiply(turn);
    return this.transform;
  }
}
