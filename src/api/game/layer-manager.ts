import type { Rectangle } from '../../raster/surface.ts';
import {
  IllegalArgumentException,
  IndexOutOfBoundsException,
} from '../../vm/runtime/exceptions.ts';
import { JavaObject } from '../../vm/runtime/java-object.ts';
import type { Graphics } from '../graphics/graphics.ts';
import { requireNonNull } from '../lang/checks.ts';
import type { Layer } from './layer.ts';

const INT_MAX = 0x7fffffff;

/** The origin and clip of a `Graphics`, in the app's terms. */
export interface SavedView {
  readonly translateX: number;
  readonly translateY: number;
  readonly clip: Rectangle;
}

/** An ordered list of layers, the nearest first, and a window on them. Siemens has one too. */
export abstract class LayerStack<L> extends JavaObject {
  protected readonly layers: L[] = [];
  private window: Rectangle = { x: 0, y: 0, width: INT_MAX, height: INT_MAX };

  append(layer: L): void {
    this.take(layer);
    this.layers.push(layer);
  }

  insert(layer: L, index: number): void {
    requireNonNull(layer);
    if (index < 0 || index > this.layers.length) throw noSuchIndex(index);
    this.take(layer);
    this.layers.splice(index, 0, layer);
  }

  remove(layer: L): void {
    this.take(layer);
  }

  getLayerAt(index: number): L {
    const layer = this.layers[index];
    if (layer === undefined) throw noSuchIndex(index);
    return layer;
  }

  getSize(): number {
    return this.layers.length;
  }

  setViewWindow(x: number, y: number, width: number, height: number): void {
    if (width < 0 || height < 0) throw new IllegalArgumentException('The size is negative');
    this.window = { x: x | 0, y: y | 0, width, height };
  }

  /** Makes `graphics` show the window at (x, y). */
  protected enterView(graphics: Graphics, x: number, y: number): SavedView {
    const saved = {
      translateX: requireNonNull(graphics).getTranslateX(),
      translateY: graphics.getTranslateY(),
      clip: { ...graphics.surfaceClip(), x: graphics.getClipX(), y: graphics.getClipY() },
    };
    graphics.clipRect(x, y, this.window.width, this.window.height);
    graphics.translate(x - this.window.x, y - this.window.y);
    return saved;
  }

  protected leaveView(graphics: Graphics, { translateX, translateY, clip }: SavedView): void {
    graphics.translate(
      translateX - graphics.getTranslateX(),
      translateY - graphics.getTranslateY(),
    );
    graphics.setClip(clip.x, clip.y, clip.width, clip.height);
  }

  private take(layer: L): void {
    const index = this.layers.indexOf(requireNonNull(layer));
    if (index >= 0) this.layers.splice(index, 1);
  }
}

export class LayerManager extends LayerStack<Layer> {
  /** Never calls Java: it cannot extend `Layer`, and the subclasses' `paint` is final. */
  paint(graphics: Graphics, x: number, y: number): void {
    const saved = this.enterView(graphics, x, y);
    for (let index = this.layers.length - 1; index >= 0; index--) {
      const layer = this.layers[index]!;
      if (layer.visible) layer.paint(graphics);
    }
    this.leaveView(graphics, saved);
  }
}

function noSuchIndex(index: number): IndexOutOfBoundsException {
  return new IndexOutOfBoundsException(`There is no layer ${index}`);
}
