import type { Graphics } from 'midlet-gl';
import {
  type Appearance,
  Background,
  Camera,
  Graphics3D,
  type IndexBuffer,
  Light,
  type Texture2D,
  Transform,
  type VertexBuffer,
} from 'midlet-gl/m3g';
import { glossyPiece, litAppearance, matte } from './appearances.ts';
import { createDie, createPiece } from './shapes.ts';
import { createAtlas, paintSquare, smoothStep, withAlpha } from './textures.ts';

/** How far the eye is towards the bottom of the screen, for each unit of its height. */
const LEAN = 0.4;
/** The headlight is turned this far to the right and down, so that shadows show. */
const HEADLIGHT_TURN = 24;
const HEADLIGHT_DIP = 16;
const SHADOW_OPACITY = 0.55;
const BACKDROP_COLOR = 0x17110d;

interface Look {
  readonly texture: Texture2D;
  readonly glossyPiece: Appearance;
  readonly mattePiece: Appearance;
  readonly dice: Appearance;
}

/**
 * The camera, its headlight, and all that the pieces and dice share.
 *
 * The table is the plane z = 0. Its origin is in the middle of the screen, y is up, and a unit on it
 * is a pixel. The eye is off centre, as in a shift lens: the table stays square to the screen, and
 * things that stand on it show their fronts.
 */
export class Context3D {
  /** In degrees, across the screen. */
  static readonly FOVY = 22;
  static readonly NEAR_CLIPPING_PLANE = 100;
  static readonly FAR_CLIPPING_PLANE = 10_000;
  private static instance: Context3D | undefined;

  /** Whether pieces use the lookup-table material. */
  isGlossy = true;
  private readonly camera = new Camera();
  private readonly eye = new Transform();
  private readonly headlight = new Light();
  private readonly background = new Background();
  private readonly piece = createPiece();
  private readonly die = createDie();
  private readonly whiteLook = createLook(true);
  private readonly blackLook = createLook(false);
  private width = 0;
  private height = 0;
  private eyeY = 0;
  private eyeZ = 0;

  static getInstance(): Context3D {
    return (Context3D.instance ??= new Context3D());
  }

  /** The pixels of a soft, round shadow, `size` wide, with an empty border of `sizeDim`. */
  static createShadowRGB(size: number, sizeDim: number): Int32Array {
    const radius = 0.5 - sizeDim / size;
    return paintSquare(size, (u, v) => {
      const cover = smoothStep(radius, radius * 0.5, Math.hypot(u - 0.5, v - 0.5));
      return withAlpha(0x000000, cover * SHADOW_OPACITY);
    });
  }

  init(width: number, height: number): void {
    this.width = width;
    this.height = height;
    this.eyeZ = width / 2 / tangent(Context3D.FOVY / 2);
    this.eyeY = -LEAN * this.eyeZ;
    this.eye.setIdentity();
    this.eye.postTranslate(0, this.eyeY, this.eyeZ);
    this.background.setColor(BACKDROP_COLOR);

    const { NEAR_CLIPPING_PLANE: near, FAR_CLIPPING_PLANE: far } = Context3D;
    const rows = [
      [(2 * this.eyeZ) / width, 0, 0, 0],
      [0, (2 * this.eyeZ) / height, (-2 * this.eyeY) / height, 0],
      [0, 0, (near + far) / (near - far), (2 * near * far) / (near - far)],
      [0, 0, -1, 0],
    ];
    const projection = new Transform();
    projection.set(rows.flat());
    this.camera.setGeneric(projection);
  }

  /** Binds and clears the target. The caller releases it. */
  bindScene(g: Graphics): Graphics3D {
    const aim = new Transform(this.eye);
    aim.postRotate(HEADLIGHT_TURN, 0, -1, 0);
    aim.postRotate(HEADLIGHT_DIP, -1, 0, 0);

    const g3d = Graphics3D.getInstance();
    g3d.bindTarget(g, true, Graphics3D.ANTIALIAS);
    g3d.setViewport(0, 0, this.width, this.height);
    g3d.clear(this.background);
    g3d.setCamera(this.camera, this.eye);
    g3d.resetLights();
    g3d.addLight(this.headlight, aim);
    return g3d;
  }

  toScreenCoordinateX(x: number, z: number): number {
    return this.width / 2 + x * this.magnification(z);
  }

  toScreenCoordinateY(y: number, z: number): number {
    return this.height / 2 - this.eyeY - (y - this.eyeY) * this.magnification(z);
  }

  to3DCoordinateX(screenX: number, z: number): number {
    return (screenX - this.width / 2) / this.magnification(z);
  }

  to3DCoordinateY(screenY: number, z: number): number {
    return this.eyeY + (this.height / 2 - this.eyeY - screenY) / this.magnification(z);
  }

  /** How far to the right the headlight throws the shadow of a thing `deltaZ` above a surface. */
  getShadowProjectionDeltaX(deltaZ: number): number {
    return deltaZ * tangent(HEADLIGHT_TURN);
  }

  getTexture(white: boolean): Texture2D {
    return this.lookOf(white).texture;
  }

  getPieceAppearance(white: boolean): Appearance {
    return this.isGlossy ? this.lookOf(white).glossyPiece : this.lookOf(white).mattePiece;
  }

  getDiceAppearance(white: boolean): Appearance {
    return this.lookOf(white).dice;
  }

  getPieceVertexBuffer(): VertexBuffer {
    return this.piece.vertices;
  }

  getPieceIndexBuffer(): IndexBuffer {
    return this.piece.indices;
  }

  getDiceVertexBuffer(): VertexBuffer {
    return this.die.vertices;
  }

  getDiceIndexBuffer(): IndexBuffer {
    return this.die.indices;
  }

  private lookOf(white: boolean): Look {
    return white ? this.whiteLook : this.blackLook;
  }

  private magnification(z: number): number {
    return this.eyeZ / (this.eyeZ - z);
  }
}

function createLook(white: boolean): Look {
  const texture = createAtlas(white);
  const mattePiece = white ? matte(0x948e80, 0x786e5a) : matte(0x4a4652, 0x0c0a10);
  return {
    texture,
    glossyPiece: litAppearance(texture, glossyPiece(white)),
    mattePiece: litAppearance(texture, mattePiece),
    dice: litAppearance(texture, matte(0xc8c8c8, 0x505050)),
  };
}

function tangent(degrees: number): number {
  return Math.tan((degrees * Math.PI) / 180);
}
