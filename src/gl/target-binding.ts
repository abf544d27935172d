import type { RenderTarget } from '../device/ports/renderer.ts';
import type { DepthImage } from '../raster/surface.ts';
import type { Compositor } from './compositor.ts';
import { readDepth, writeDepth } from './depth-transfer.ts';
import type { GlState } from './gl-state.ts';
import { Picture, type PictureOwner } from './picture.ts';
import type { PictureStore } from './picture-store.ts';
import { Stage } from './stage.ts';

/** An app seldom alternates between more sizes of target than this. */
const MAX_STAGES = 4;

/** Directs drawing to a target, on a picture that has all that was drawn on its surface so far. */
export class TargetBinding {
  /** Pixels of the picture for each pixel of the bound surface, along each axis. */
  scale = 1;
  private readonly state: GlState;
  private readonly pictures: PictureStore;
  private readonly compositor: Compositor;
  private readonly owner: PictureOwner;
  private readonly wantedScale: number;
  private readonly maxSize: number;
  /** In order of last use. */
  private readonly stages: Stage[] = [];
  private target: RenderTarget | undefined;
  private stage: Stage | undefined;
  private picture: Picture | undefined;
  private depthIsStale = false;

  constructor(
    state: GlState,
    pictures: PictureStore,
    compositor: Compositor,
    owner: PictureOwner,
    scale: number,
  ) {
    this.state = state;
    this.pictures = pictures;
    this.compositor = compositor;
    this.owner = owner;
    this.wantedScale = scale;
    this.maxSize = state.gl.getParameter(state.gl.MAX_RENDERBUFFER_SIZE) as number;
    pictures.beforeRead = (buffer) => this.stage?.resolve(buffer);
  }

  /** The flags promise that every colour, or every depth, of the surface is about to be replaced. */
  select(target: RenderTarget, replacesColor = false, replacesDepth = false): void {
    const { state } = this;
    if (target !== this.target) this.begin(target);
    const stage = this.stage!;
    const picture = this.writablePicture(target) ?? this.renewPicture(target, replacesColor);
    picture.backup = undefined;
    picture.settled = false;

    stage.bind();
    if (this.depthIsStale && !replacesDepth) this.prepareDepth(stage, target.surface.depth);
    this.depthIsStale = false;
    target.surface.depth = undefined;
    state.setViewport(target.viewport, this.scale);
    state.setScissor(target.scissor, this.scale);
  }

  release(): void {
    if (this.picture?.buffer !== undefined) this.stage?.resolve(this.picture.buffer);
    this.target = undefined;
    this.stage = undefined;
    this.picture = undefined;
  }

  /** The depth that goes with a picture, if it is the one being drawn. */
  readDepth(picture: Picture): DepthImage | undefined {
    const isUnderWay = picture === this.picture && this.target!.hasDepth;
    return isUnderWay ? readDepth(this.state, this.stage!) : undefined;
  }

  private prepareDepth(stage: Stage, saved: DepthImage | undefined): void {
    this.state.setScissor(stage.area);
    if (saved === undefined) this.state.fillDepth();
    else writeDepth(this.state, stage, saved);
  }

  private begin(target: RenderTarget): void {
    this.release();
    const { width, height } = target.surface;
    const greatest = Math.max(1, Math.floor(this.maxSize / Math.max(width, height)));
    this.scale = target.offscreen ? 1 : Math.min(this.wantedScale, greatest);
    this.stage = this.findStage(width * this.scale, height * this.scale, target.antialias);
    this.target = target;
    this.depthIsStale = target.hasDepth;
  }

  private findStage(width: number, height: number, antialias: boolean): Stage {
    const { stages } = this;
    const index = stages.findIndex(
      (stage) =>
        stage.area.width === width && stage.area.height === height && stage.antialias === antialias,
    );
    const stage =
      index < 0 ? new Stage(this.state, width, height, antialias) : stages.splice(index, 1)[0]!;
    if (stages.push(stage) > MAX_STAGES) stages.shift()!.free();
    return stage;
  }

  /** The picture in use, unless 2D was drawn over it, or it was read, shared or evicted since. */
  private writablePicture({ surface }: RenderTarget): Picture | undefined {
    const { picture } = this;
    const isWhole = surface.underlay === picture && !surface.hasOwnPixels;
    return isWhole && picture?.holders === 1 && picture.buffer !== undefined ? picture : undefined;
  }

  private renewPicture({ surface }: RenderTarget, replacesColor: boolean): Picture {
    const stage = this.stage!;
    const previous = surface.underlay as Picture | undefined;
    // The last picture may be shown elsewhere, so it must be complete even if it is not needed here.
    if (this.picture?.buffer !== undefined) stage.resolve(this.picture.buffer);
    const below = previous && !replacesColor ? this.pictures.load(previous) : undefined;
    const picture = new Picture(this.owner, surface.width, surface.height, this.scale);
    stage.setBuffer(this.pictures.allocate(picture));
    stage.bind();
    if (!replacesColor) this.compositor.draw(surface, below, this.scale, false);
    surface.moveToUnderlay(picture);
    this.picture = picture;
    return picture;
  }
}
