import { mat4 } from 'gl-matrix';
import { currentDevice } from '../../../device/current-device.ts';
import type { Device } from '../../../device/device.ts';
import { IllegalStateException } from '../../../vm/runtime/exceptions.ts';
import { JavaObject } from '../../../vm/runtime/java-object.ts';
import type { Graphics } from '../../graphics/graphics.ts';
import { currentStage } from '../../lcdui/stage/stage.ts';
import type { Appearance } from '../appearance/appearance.ts';
import type { Background } from '../appearance/background.ts';
import { Image2D } from '../appearance/image2d.ts';
import { checkArgument, checkIndex, checkRange, required } from '../checks.ts';
import type { IndexBuffer } from '../geometry/index-buffer.ts';
import { VertexBuffer } from '../geometry/vertex-buffer.ts';
import type { Camera } from '../nodes/camera.ts';
import { Group } from '../nodes/group.ts';
import { Light } from '../nodes/light.ts';
import { Mesh } from '../nodes/mesh.ts';
import type { Node } from '../nodes/node.ts';
import { Sprite3D } from '../nodes/sprite3d.ts';
import type { World } from '../nodes/world.ts';
import { invertMatrix, type Transform } from '../transform.ts';
import { IDENTITY } from './draw-call.ts';
import { Painter, type View } from './painter.ts';
import { PROPERTIES, type Graphics3DProperties } from './properties.ts';
import { bindTo, checkViewportSize, deliver, moveViewport, type BoundTarget } from './target.ts';

const NO_WEBGL2 =
  'This app draws in 3D, which needs WebGL2. This browser does not have it, or has it switched off.';
const MISMATCHED_BACKGROUND = 'The background image is not in the format of the target';

/** Painters hold a port and scratch space, which are no part of a phone's state. */
const painters = new WeakMap<Device, Painter>();

function currentPainter(): Painter {
  const device = currentDevice();
  let painter = painters.get(device);
  if (painter === undefined) {
    const { renderer, observer } = device.host;
    if (renderer === undefined) observer.notice(NO_WEBGL2);
    else renderer.onRestored = () => repaintScreen(device);
    painter = new Painter(renderer);
    painters.set(device, painter);
  }
  return painter;
}

function repaintScreen(device: Device): void {
  device.enter();
  currentStage().current?.repaintAll();
}

const activeCameraToWorld = new Float32Array(16);

/** Draws 3D on a `Graphics` or an `Image2D`. Each phone has one. */
export class Graphics3D extends JavaObject {
  static readonly ANTIALIAS = 2;
  static readonly DITHER = 4;
  static readonly TRUE_COLOR = 8;
  static readonly OVERWRITE = 16;

  private target: BoundTarget | null = null;
  private hints = 0;
  private depthBuffer = true;
  /** Relative to the origin of the target. */
  private viewport = { x: 0, y: 0, width: 0, height: 0 };
  private readonly depthRange = { near: 0, far: 1 };
  private readonly cameraToWorld = IDENTITY.slice();
  private readonly view: View = { camera: null, matrix: IDENTITY.slice(), lights: [] };

  static getInstance(): Graphics3D {
    return currentDevice().state(Graphics3D);
  }

  static getProperties(): Graphics3DProperties {
    return { ...PROPERTIES };
  }

  /** What is on the target stays there, even with `OVERWRITE`. */
  bindTarget(target: Graphics | Image2D, depthBuffer = true, hints = 0): void {
    const { ANTIALIAS, DITHER, TRUE_COLOR, OVERWRITE } = Graphics3D;
    required(target, 'target');
    if (this.target !== null) throw new IllegalStateException('A target is already bound');
    const strayHints = hints & ~(ANTIALIAS | DITHER | TRUE_COLOR | OVERWRITE);
    checkArgument(strayHints === 0, `${strayHints} is no hint`);

    const antialias = (hints & ANTIALIAS) !== 0;
    this.target = bindTo(target, { hasDepth: depthBuffer, antialias, depthRange: this.depthRange });
    this.hints = hints;
    this.depthBuffer = depthBuffer;
    const { clip, originX, originY } = this.target;
    this.viewport = {
      x: clip.x - originX,
      y: clip.y - originY,
      width: clip.width,
      height: clip.height,
    };
  }

  releaseTarget(): void {
    const { target } = this;
    if (target === null) return;
    this.target = null;
    currentPainter().release();
    deliver(target);
  }

  getTarget(): Graphics | Image2D | null {
    return this.target?.source ?? null;
  }

  getHints(): number {
    return this.hints;
  }

  isDepthBufferEnabled(): boolean {
    return this.depthBuffer;
  }

  setViewport(x: number, y: number, width: number, height: number): void {
    checkArgument(width >= 1 && height >= 1, 'The size of a viewport must be positive');
    checkViewportSize(width, height);
    const { viewport, target } = this;
    viewport.x = x | 0;
    viewport.y = y | 0;
    viewport.width = width | 0;
    viewport.height = height | 0;
    if (target !== null) moveViewport(target, viewport);
  }

  getViewportX(): number {
    return this.viewport.x;
  }

  getViewportY(): number {
    return this.viewport.y;
  }

  getViewportWidth(): number {
    return this.viewport.width;
  }

  getViewportHeight(): number {
    return this.viewport.height;
  }

  setDepthRange(near: number, far: number): void {
    checkRange(near, 0, 1, 'The near depth');
    checkRange(far, 0, 1, 'The far depth');
    this.depthRange.near = near;
    this.depthRange.far = far;
  }

  getDepthRangeNear(): number {
    return this.depthRange.near;
  }

  getDepthRangeFar(): number {
    return this.depthRange.far;
  }

  /** `transform` is from the camera's space to the world's, and is copied. */
  setCamera(camera: Camera | null, transform: Transform | null = null): void {
    this.placeCamera(camera, transform?.matrix ?? IDENTITY);
  }

  getCamera(transform: Transform | null = null): Camera | null {
    transform?.matrix.set(this.cameraToWorld);
    return this.view.camera;
  }

  /** Returns the light's index. `transform` is from its space to the world's, and is copied. */
  addLight(light: Light, transform: Transform | null = null): number {
    const toWorld = (transform?.matrix ?? IDENTITY).slice();
    return this.view.lights.push({ light: required(light, 'light'), toWorld }) - 1;
  }

  setLight(index: number, light: Light | null, transform: Transform | null = null): void {
    checkIndex(index, this.getLightCount(), 'Light');
    const slot = this.view.lights[index]!;
    slot.light = light;
    slot.toWorld.set(transform?.matrix ?? IDENTITY);
  }

  getLight(index: number, transform: Transform | null = null): Light | null {
    checkIndex(index, this.getLightCount(), 'Light');
    const { light, toWorld } = this.view.lights[index]!;
    transform?.matrix.set(toWorld);
    return light;
  }

  getLightCount(): number {
    return this.view.lights.length;
  }

  resetLights(): void {
    this.view.lights.length = 0;
  }

  clear(background: Background | null): void {
    const target = this.boundTarget();
    checkArgument(suits(background, target), MISMATCHED_BACKGROUND);
    currentPainter().clear(target, background);
  }

  /** Clears, then draws the world with its own camera and lights, which become the current ones. */
  render(world: World): void;
  /** Draws a sprite, mesh or group, with `transform` in place of its own. */
  render(node: Node, transform: Transform | null): void;
  render(
    vertices: VertexBuffer,
    triangles: IndexBuffer,
    appearance: Appearance,
    transform: Transform | null,
    scope?: number,
  ): void;
  render(
    first: Node | VertexBuffer,
    second?: Transform | IndexBuffer | null,
    appearance?: Appearance,
    transform: Transform | null = null,
    scope = -1,
  ): void {
    if (first instanceof VertexBuffer) {
      this.renderSubmesh(first, second as IndexBuffer, appearance!, transform, scope);
    } else if (second === undefined) {
      this.renderWorld(first as World);
    } else {
      this.renderNode(first, second as Transform | null);
    }
  }

  private renderWorld(world: World): void {
    const { activeCamera, background } = required(world, 'world');
    const target = this.boundTarget();
    if (activeCamera?.isWithin(world) !== true) {
      throw new IllegalStateException('The world has no active camera of its own');
    }
    if (!suits(background, target)) throw new IllegalStateException(MISMATCHED_BACKGROUND);

    activeCamera.matrixTo(world, activeCameraToWorld);
    this.placeCamera(activeCamera, activeCameraToWorld);
    this.resetLights();
    if (world.renderingEnabled) this.addLightsWithin(world, world);
    const painter = currentPainter();
    painter.clear(target, background);
    painter.drawNode(target, this.view, world, IDENTITY);
  }

  private renderNode(node: Node, transform: Transform | null): void {
    required(node, 'node');
    const isDrawable = node instanceof Mesh || node instanceof Sprite3D || node instanceof Group;
    checkArgument(isDrawable, 'Only a Sprite3D, a Mesh or a Group can be rendered');
    const target = this.targetWithCamera();
    currentPainter().drawNode(target, this.view, node, transform?.matrix ?? IDENTITY);
  }

  private renderSubmesh(
    vertices: VertexBuffer,
    triangles: IndexBuffer,
    appearance: Appearance,
    transform: Transform | null,
    scope: number,
  ): void {
    required(triangles, 'triangles');
    required(appearance, 'appearance');
    const target = this.targetWithCamera();
    const toWorld = transform?.matrix ?? IDENTITY;
    currentPainter().drawSubmesh(
      target,
      this.view,
      vertices,
      triangles,
      appearance,
      toWorld,
      scope,
    );
  }

  private placeCamera(camera: Camera | null, toWorld: Float32Array): void {
    invertMatrix(this.view.matrix, toWorld);
    mat4.copy(this.cameraToWorld, toWorld);
    this.view.camera = camera;
  }

  private addLightsWithin({ children }: Node, world: World): void {
    for (let i = 0; i < children.length; i++) {
      const node = children[i]!;
      if (!node.renderingEnabled) continue;
      if (node.children.length > 0) {
        this.addLightsWithin(node, world);
      } else if (node instanceof Light) {
        const index = this.addLight(node);
        node.matrixTo(world, this.view.lights[index]!.toWorld);
      }
    }
  }

  private boundTarget(): BoundTarget {
    if (this.target === null) throw new IllegalStateException('No target is bound');
    return this.target;
  }

  private targetWithCamera(): BoundTarget {
    const target = this.boundTarget();
    if (this.view.camera === null) throw new IllegalStateException('There is no current camera');
    return target;
  }
}

function suits(background: Background | null, target: BoundTarget): boolean {
  const image = background?.image ?? null;
  return image === null || image.format === (target.hasAlpha ? Image2D.RGBA : Image2D.RGB);
}
