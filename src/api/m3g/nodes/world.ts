import { IllegalArgumentException } from '../../../vm/runtime/exceptions.ts';
import type { Background } from '../appearance/background.ts';
import { required } from '../checks.ts';
import type { Object3D, References } from '../object3d.ts';
import type { Camera } from './camera.ts';
import { Group } from './group.ts';
import type { Counterpart } from './node.ts';

/** The root of a whole scene, with the camera and background to draw it with. */
export class World extends Group {
  /** @internal */ activeCamera: Camera | null = null;
  /** @internal */ background: Background | null = null;

  /** @internal */
  protected override createBlank(): Object3D {
    return new World();
  }

  /** @internal */
  override listReferences(into: References): void {
    super.listReferences(into);
    into.push(this.activeCamera, this.background);
  }

  /** @internal */
  protected override relink(counterpart: Counterpart): void {
    super.relink(counterpart);
    this.activeCamera = counterpart(this.activeCamera);
  }

  /** @internal */
  override checkAdoption(): void {
    throw new IllegalArgumentException('A World cannot have a parent');
  }

  setBackground(background: Background | null): void {
    this.background = background;
  }

  getBackground(): Background | null {
    return this.background;
  }

  setActiveCamera(camera: Camera): void {
    this.activeCamera = required(camera, 'camera');
  }

  getActiveCamera(): Camera | null {
    return this.activeCamera;
  }
}
