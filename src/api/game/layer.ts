import { JavaObject } from '../../vm/runtime/java-object.ts';
import type { Graphics } from '../graphics/graphics.ts';

/** Where a layer is, how large, and whether it shows. Siemens' layers have the same. */
export class Placement extends JavaObject {
  /** @internal */
  x = 0;
  /** @internal */
  y = 0;
  /** @internal */
  width = 0;
  /** @internal */
  height = 0;
  /** @internal */
  visible = true;

  getX(): number {
    return this.x;
  }

  getY(): number {
    return this.y;
  }

  getWidth(): number {
    return this.width;
  }

  getHeight(): number {
    return this.height;
  }

  isVisible(): boolean {
    return this.visible;
  }

  setVisible(visible: boolean): void {
    this.visible = visible;
  }

  setPosition(x: number, y: number): void {
    this.x = x | 0;
    this.y = y | 0;
  }

  move(dx: number, dy: number): void {
    this.x = (this.x + dx) | 0;
    this.y = (this.y + dy) | 0;
  }
}

export abstract class Layer extends Placement {
  abstract paint(graphics: Graphics): void;
}
