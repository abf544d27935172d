import { MAX_IMAGE_PIXELS } from '../../../codecs/picture.ts';
import { currentDevice } from '../../../device/current-device.ts';
import type { ScreenSize } from '../../../device/profile.ts';
import { IllegalArgumentException, IllegalStateException } from '../../../vm/runtime/exceptions.ts';
import { JavaObject } from '../../../vm/runtime/java-object.ts';
import { JavaString } from '../../../vm/runtime/java-string.ts';
import { Canvas } from '../../lcdui/canvas.ts';
import type { Item } from '../../lcdui/items/item.ts';
import { checkBetween } from '../checks.ts';
import { MediaException } from '../exceptions.ts';
import { PlayerListener } from '../player-listener.ts';
import { Player } from '../player.ts';
import { awaitCapture, capturePort } from './capture-device.ts';
import type { CapturePlayer } from './capture-player.ts';
import { snapshotOf } from './encodings.ts';
import { Viewfinder, ViewfinderItem } from './viewfinder.ts';

const ITEM_CLASS = 'javax.microedition.lcdui.Item';

/** Shows what a camera sees, and takes pictures. */
export class VideoControl extends JavaObject {
  static readonly USE_GUI_PRIMITIVE = 0;
  static readonly USE_DIRECT_VIDEO = 1;

  private readonly player: CapturePlayer;
  private readonly viewfinder: Viewfinder;
  private shownOn: Canvas | Item | undefined = undefined;

  /** @internal */
  constructor(player: CapturePlayer, source: ScreenSize) {
    super();
    this.player = player;
    this.viewfinder = new Viewfinder(player, source);
  }

  /** Gives an item for a form, or draws over a canvas from `setVisible(true)` on. */
  initDisplayMode(mode: typeof VideoControl.USE_GUI_PRIMITIVE, argument?: string | null): Item;
  initDisplayMode(mode: typeof VideoControl.USE_DIRECT_VIDEO, canvas: Canvas): null;
  initDisplayMode(mode: number, argument: unknown = null): Item | null {
    if (this.shownOn !== undefined) throw new IllegalStateException('The mode is already set.');
    const className = argument instanceof JavaString ? argument.text : (argument ?? ITEM_CLASS);
    if (mode === VideoControl.USE_GUI_PRIMITIVE && className === ITEM_CLASS) {
      this.viewfinder.isVisible = true;
      this.shownOn = new ViewfinderItem(this.viewfinder);
      return this.shownOn;
    }
    if (mode === VideoControl.USE_DIRECT_VIDEO && argument instanceof Canvas) {
      this.shownOn = argument;
      argument.pane.overlays.add(this.viewfinder);
      return null;
    }
    throw new IllegalArgumentException(
      'Pass USE_GUI_PRIMITIVE with null, or USE_DIRECT_VIDEO with a Canvas.',
    );
  }

  setVisible(isVisible: boolean): void {
    this.requireMode();
    this.viewfinder.isVisible = isVisible;
    this.redraw();
  }

  /** Has no effect on an item. */
  setDisplayLocation(x: number, y: number): void {
    if (this.requireMode() instanceof Canvas) Object.assign(this.viewfinder.chosenArea, { x, y });
    this.redraw();
  }

  setDisplaySize(width: number, height: number): void {
    this.requireMode();
    checkBetween('width', width, 1, Infinity);
    checkBetween('height', height, 1, Infinity);
    if (width * height > MAX_IMAGE_PIXELS) {
      throw new MediaException(`A viewfinder of ${width} by ${height} is too large.`);
    }
    Object.assign(this.viewfinder.chosenArea, { width, height });
    this.setDisplayFullScreen(false);
  }

  setDisplayFullScreen(isFullScreen: boolean): void {
    const shownOn = this.requireMode();
    const space = shownOn instanceof Canvas ? shownOn.pane.size() : currentDevice().screen;
    this.viewfinder.fill(isFullScreen ? space : undefined);
    this.player.emit(PlayerListener.SIZE_CHANGED, this);
    this.redraw();
  }

  getDisplayX(): number {
    return this.viewfinder.area.x;
  }

  getDisplayY(): number {
    return this.viewfinder.area.y;
  }

  getDisplayWidth(): number {
    this.requireMode();
    return this.viewfinder.area.width;
  }

  getDisplayHeight(): number {
    this.requireMode();
    return this.viewfinder.area.height;
  }

  getSourceWidth(): number {
    return this.viewfinder.source.width;
  }

  getSourceHeight(): number {
    return this.viewfinder.source.height;
  }

  /** An image file, as in `encoding=jpeg&width=320&height=240`. With null, a PNG. */
  getSnapshot(imageType: string | null = null): Promise<Uint8Array> {
    this.requireMode();
    if (this.player.getState() === Player.CLOSED) throw new MediaException('The camera is off.');
    const snapshot = snapshotOf(imageType ?? '', this.viewfinder.source);
    return awaitCapture(capturePort('camera').takeSnapshot(this.player, snapshot), 'hold');
  }

  /** @internal */
  redraw(): void {
    if (this.shownOn instanceof Canvas) this.shownOn.pane.changed();
    else this.shownOn?.widget.changed();
  }

  /** @internal */
  release(): void {
    this.viewfinder.isVisible = false;
    if (this.shownOn instanceof Canvas) this.shownOn.pane.overlays.delete(this.viewfinder);
    this.redraw();
  }

  private requireMode(): Canvas | Item {
    if (this.shownOn === undefined) throw new IllegalStateException('Call initDisplayMode first.');
    return this.shownOn;
  }
}
