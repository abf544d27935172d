import { currentDevice } from '../../../device/current-device.ts';
import type { ElementDescription } from '../../../device/ports/user-interface.ts';
import type { ScreenSize } from '../../../device/profile.ts';
import { type Rectangle, Surface } from '../../../raster/surface.ts';
import { Image } from '../../graphics/image.ts';
import { sameSize } from '../../lcdui/geometry.ts';
import { Item } from '../../lcdui/items/item.ts';
import { formWidth, Widget } from '../../lcdui/items/widget.ts';
import type { Painter } from '../../lcdui/look/painter.ts';
import type { CapturePlayer } from './capture-player.ts';
import { fitWithin } from './encodings.ts';

/** Twenty frames a second. */
const FRAME_MS = 50;
const USUAL_SHARE_OF_HEIGHT = 0.75;
const BLACK = 0;

/** The camera's picture on the screen. It asks for frames only while it is drawn. */
export class Viewfinder {
  readonly source: ScreenSize;
  /** Where the app has put it. */
  readonly chosenArea: Rectangle;
  isVisible = false;
  private readonly player: CapturePlayer;
  private fullArea: Rectangle | undefined = undefined;
  private frame: Image | undefined = undefined;
  private nextFrameTime = 0;

  constructor(player: CapturePlayer, source: ScreenSize) {
    this.player = player;
    this.source = source;
    const space = {
      width: Math.min(source.width, formWidth()),
      height: Math.floor(USUAL_SHARE_OF_HEIGHT * currentDevice().screen.height),
    };
    this.chosenArea = { ...fitWithin(space, source), x: 0, y: 0 };
  }

  get area(): Rectangle {
    return this.fullArea ?? this.chosenArea;
  }

  /** Takes all it can of `space`; without one, goes back to where the app put it. */
  fill(space: ScreenSize | undefined): void {
    this.fullArea = space && fitWithin(space, this.source);
  }

  /** Over a canvas that has the part `bounds` of the screen. */
  draw(painter: Painter, bounds: Rectangle): void {
    painter.within(bounds, () => this.drawAt(painter, this.area));
  }

  drawAt(painter: Painter, area: Rectangle): void {
    if (!this.isVisible) return;
    if (this.player.isRunning) {
      this.refresh();
      painter.drawAgainAt(this.nextFrameTime);
    }
    painter.fill(area, BLACK);
    painter.within(area, () => this.frame && painter.image(this.frame, area.x, area.y));
  }

  private refresh(): void {
    const { clock, host } = currentDevice();
    const { area } = this;
    if (clock.now() < this.nextFrameTime && sameSize(this.frame?.surface, area)) return;
    this.nextFrameTime = clock.now() + FRAME_MS;
    const pixels = host.capture?.readFrame(this.player, area);
    if (pixels) this.frame = Image.fromSurface(new Surface(area.width, area.height, pixels), false);
  }
}

export class ViewfinderItem extends Item {
  constructor(viewfinder: Viewfinder) {
    super(null, new ViewfinderWidget(viewfinder));
  }
}

export class ViewfinderWidget extends Widget {
  private readonly viewfinder: Viewfinder;

  constructor(viewfinder: Viewfinder) {
    super();
    this.viewfinder = viewfinder;
  }

  describe(): ElementDescription[] {
    return this.describeAs('image', 'Viewfinder');
  }

  protected contentWidth(): number {
    return this.viewfinder.area.width;
  }

  protected contentHeight(): number {
    return this.viewfinder.area.height;
  }

  protected drawContent(painter: Painter, area: Rectangle): void {
    const { width, height } = this.viewfinder.area;
    const box = { x: area.x + ((area.width - width) >> 1), y: area.y, width, height };
    this.drawFocusRing(painter, box);
    this.viewfinder.drawAt(painter, box);
  }
}
