// `com.siemens.mp.color_game`, the forerunner of MIDP's game package. To Java its classes are no
// kin of MIDP's, so each layer here holds a MIDP one, which does the work.
import { IllegalArgumentException } from '../../../vm/runtime/exceptions.ts';
import { JavaObject } from '../../../vm/runtime/java-object.ts';
import { once } from '../../../vm/runtime/replay.ts';
import { BufferedCanvas } from '../../game/game-canvas.ts';
import { LayerStack } from '../../game/layer-manager.ts';
import { Placement } from '../../game/layer.ts';
import type { Sprite } from '../../game/sprite.ts';
import type { TiledLayer } from '../../game/tiled-layer.ts';
import type { Graphics } from '../../graphics/graphics.ts';
import type { Image } from '../../graphics/image.ts';
import { requireNonNull } from '../../lang/checks.ts';

export abstract class ColorGameCanvas extends BufferedCanvas {}

/** Unlike MIDP's, an app may extend it. */
export class ColorLayer<Inner extends Placement = Placement> extends JavaObject {
  readonly inner: Inner;
  private image: Image | null;

  constructor(inner: Inner, image: Image | null) {
    super();
    this.inner = inner;
    this.image = image;
  }

  paint?(graphics: Graphics): void;

  getLayerImage(): Image | null {
    return this.image;
  }

  setLayerImage(image: Image): void {
    this.image = requireNonNull(image);
  }

  copyAllLayerVariables(source: ColorLayer): void {
    const { x, y, width, height, visible } = requireNonNull(source).inner;
    Object.assign(this.inner, { x, y, width, height, visible });
    this.image = source.image;
  }

  setWidth(width: number): void {
    this.inner.width = requireLength(width);
  }

  setHeight(height: number): void {
    this.inner.height = requireLength(height);
  }
}

export class ColorSprite extends ColorLayer<Sprite> {
  constructor(inner: Sprite) {
    super(inner, inner.sheet.image);
  }

  override paint(graphics: Graphics): void {
    this.inner.paint(graphics);
  }
}

export class ColorTiledLayer extends ColorLayer<TiledLayer> {
  constructor(inner: TiledLayer) {
    super(inner, inner.sheet.image);
  }

  override paint(graphics: Graphics): void {
    this.inner.paint(graphics);
  }
}

export class ColorLayerManager extends LayerStack<ColorLayer> {
  paint(graphics: Graphics, x: number, y: number): void {
    const saved = once(() => this.enterView(graphics, x, y));
    const layers = once(() => this.layers.filter((layer) => layer.inner.visible).reverse());
    for (const layer of layers) once(() => layer.paint?.(graphics));
    this.leaveView(graphics, saved);
  }
}

export function placementOfSize(width: number, height: number): Placement {
  const size = { width: requireLength(width), height: requireLength(height) };
  return Object.assign(new Placement(), size);
}

function requireLength(length: number): number {
  if (length < 0) throw new IllegalArgumentException('The size is negative');
  return length;
}
