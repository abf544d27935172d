import { OPAQUE } from '../raster/color.ts';
import { ColorBuffer } from './color-buffer.ts';
import type { GlState } from './gl-state.ts';
import type { Picture } from './picture.ts';
import { UNIT } from './program.ts';
import { bytesOf } from './textures.ts';

/** Beyond this many, the pictures used longest ago move to main memory. */
const MAX_RESIDENT = 16;
const MAX_SPARE = 4;

/** Gives pictures their memory on the GPU, and takes it back. */
export class PictureStore {
  /** Called before a buffer is read, so that drawing that is under way can be completed in it. */
  beforeRead: (buffer: ColorBuffer) => void = () => {};
  private readonly state: GlState;
  /** In order of last use. */
  private readonly resident = new Set<Picture>();
  private readonly spare: ColorBuffer[] = [];

  constructor(state: GlState) {
    this.state = state;
  }

  /** Gives the picture a buffer with anything in it. */
  allocate(picture: Picture): ColorBuffer {
    if (this.resident.size >= MAX_RESIDENT) {
      const [oldest] = this.resident;
      this.download(oldest!);
      this.evict(oldest!);
    }
    const width = picture.width * picture.scale;
    const height = picture.height * picture.scale;
    const index = this.spare.findIndex((buffer) => buffer.hasSize(width, height));
    picture.buffer =
      index < 0 ? new ColorBuffer(this.state, width, height) : this.spare.splice(index, 1)[0]!;
    this.resident.add(picture);
    return picture.buffer;
  }

  /** The picture on the GPU. It is black if it was lost with the context. */
  load(picture: Picture): ColorBuffer {
    if (picture.buffer !== undefined) {
      this.resident.delete(picture);
      this.resident.add(picture);
      this.beforeRead(picture.buffer);
      return picture.buffer;
    }

    const { state } = this;
    const { gl } = state;
    const buffer = this.allocate(picture);
    if (picture.backup === undefined) {
      buffer.select();
      state.fillColor(OPAQUE);
    } else {
      const { width, height } = buffer.area;
      const bytes = bytesOf(picture.backup);
      state.editTexture(UNIT.picture, buffer.texture);
      gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, bytes);
    }
    return buffer;
  }

  /** Makes sure of the picture's backup, if the GPU still has it. */
  download(picture: Picture): void {
    const { buffer } = picture;
    if (picture.backup !== undefined || buffer === undefined) return;
    this.beforeRead(buffer);
    const pixels = buffer.read();
    if (!this.state.gl.isContextLost()) picture.backup = pixels;
  }

  evict(picture: Picture): void {
    if (picture.buffer === undefined) return;
    this.resident.delete(picture);
    this.spare.push(picture.buffer);
    picture.buffer = undefined;
    if (this.spare.length > MAX_SPARE) this.spare.shift()!.free();
  }

  /**
   * Backs up the pictures that have not changed since the last call, as an app may never draw them
   * again after a lost context. Returns whether others are still to do.
   */
  backUpSettled(): boolean {
    let waiting = false;
    for (const picture of this.resident) {
      if (picture.settled) this.download(picture);
      else waiting = true;
      picture.settled = true;
    }
    return waiting;
  }

  /** The context is gone. */
  forget(): void {
    for (const picture of this.resident) picture.buffer = undefined;
    this.resident.clear();
  }
}
