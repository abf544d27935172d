import { currentDevice } from '../../../device/current-device.ts';
import type { KeyName } from '../../../device/keys.ts';
import type { Rectangle, Surface } from '../../../raster/surface.ts';
import { once } from '../../../vm/runtime/replay.ts';
import type { Canvas } from '../canvas.ts';
import type { Command } from '../command.ts';
import {
  contains,
  intersection,
  type Point,
  rectangle,
  sameSize,
  type Size,
  union,
} from '../geometry.ts';
import { gameActionOfKey, keyCodeOf } from '../key-codes.ts';
import { drawKeyBar, drawTicker, keyOnBar } from '../look/chrome.ts';
import { drawKeyTabs, type KeyTab } from '../look/key-tabs.ts';
import type { Painter } from '../look/painter.ts';
import { currentTheme } from '../look/theme.ts';
import { callApp } from './app-calls.ts';
import { canvasGraphics } from './canvas-buffer.ts';
import { KEY_CALLBACKS, type Phase, POINTER_CALLBACKS, type Side } from './input-target.ts';
import { Pane } from './pane.ts';
import { currentStage } from './stage.ts';

/** For this long after a key or touch the user is playing, and floating labels keep clear. */
const PLAYING_MS = 3000;

interface Overlay {
  draw(painter: Painter, canvasArea: Rectangle): void;
}

/** How the screen is shared between a canvas and the phone's bars below it. */
interface Frame {
  readonly screen: Size;
  readonly area: Rectangle;
  readonly hasBar: boolean;
  readonly hasTicker: boolean;
}

/**
 * Most apps read a canvas's size once, so it is fixed when first read: the whole screen, less the
 * bars that the canvas needs by then. Labels and tickers that come later float over the picture.
 */
export class CanvasPane extends Pane {
  declare owner: Canvas;
  readonly hidesUnderMenu = true;
  /** Whether game keys are only polled, as a `GameCanvas` may ask. */
  suppressesGameKeys = false;
  /** What the phone draws over the app's picture, such as a camera's viewfinder. */
  readonly overlays = new Set<Overlay>();
  /** Hears of each touch before the app does. */
  touchObserver: { touched(phase: Phase, point: Point): void } | undefined = undefined;
  private isFullScreen = false;
  private fixedFrame: Frame | undefined = undefined;
  private paintedSize: Size | undefined = undefined;
  private dirty: Rectangle | undefined = undefined;
  /** From the return of `showNotify` until the canvas is hidden. */
  private isPaintable = false;
  private readonly heldKeys = new Set<KeyName>();
  private latchedStates = 0;
  private playingUntil = 0;
  private tabs: readonly KeyTab[] = [];

  size(): Rectangle {
    return this.frame().area;
  }

  setFullScreen(isFullScreen: boolean): void {
    if (isFullScreen === this.isFullScreen) return;
    this.isFullScreen = isFullScreen;
    this.fixedFrame = undefined;
    this.changed();
  }

  repaint(area: Rectangle): void {
    const visible = this.isShown() ? intersection(area, this.size()) : undefined;
    if (visible === undefined) return;
    this.dirty = union(this.dirty, visible);
    currentStage().requestFrame();
  }

  override repaintAll(): void {
    this.repaint(this.size());
  }

  serviceRepaints(): void {
    const { paintLock } = currentStage();
    const step = once(() => {
      if (paintLock.isMine) return 'none';
      if (!this.isShown()) return 'pace';
      return this.dirty !== undefined || paintLock.isHeld ? 'paint' : 'none';
    });
    if (step === 'none') return;
    // A game that is behind a menu is paced too, or one that never sleeps would race.
    once(() => (step === 'paint' ? this.render() : this.pacer.count()));
    this.pacer.wait();
  }

  /** Shows an area of an off-screen buffer now, and then waits for the next frame's turn. */
  flush(source: Surface, area: Rectangle = rectangle(0, 0, source.width, source.height)): void {
    const isFrame = once(() => {
      const stage = currentStage();
      const inSource = intersection(area, rectangle(0, 0, source.width, source.height));
      const visible = inSource && this.isShown() ? intersection(inSource, this.size()) : undefined;
      if (visible !== undefined) canvasGraphics().surface.copyFrom(source, visible);
      // A paint that is under way ends with a frame of its own.
      if (stage.paintLock.isMine) return false;
      this.pacer.count();
      if (visible !== undefined) stage.compose();
      return true;
    });
    if (isFrame) this.pacer.wait();
  }

  /** A bit for each game action whose key is held, or was pressed since the last call. */
  takeKeyStates(): number {
    let states = this.latchedStates;
    for (const key of this.heldKeys) states |= 1 << gameActionOfKey(key);
    this.latchedStates = 0;
    return this.isShown() ? states : 0;
  }

  override latchKey(key: KeyName, isDown: boolean): void {
    const action = gameActionOfKey(key);
    if (isDown && action !== 0) {
      this.heldKeys.add(key);
      this.latchedStates |= 1 << action;
    } else {
      this.heldKeys.delete(key);
    }
  }

  show(): void {
    once(() => {
      this.heldKeys.clear();
      this.latchedStates = 0;
      this.playingUntil = 0;
    });
    this.reportSize();
    callApp(() => this.owner['showNotify']());
    this.isPaintable = true;
    this.dirty = this.size();
  }

  hide(): void {
    once(() => (this.isPaintable = false));
    callApp(() => this.owner['hideNotify']());
  }

  /** Paints what is dirty, on the calling thread. */
  render(): void {
    const stage = currentStage();
    const canPaint = (): boolean => this.isPaintable && this.isShown();
    if (!stage.paintLock.acquire()) return;
    once(() => this.pacer.count());
    if (once(canPaint)) this.reportSize();

    const clip = once(() => (canPaint() ? this.beginPaint() : undefined));
    if (clip !== undefined) callApp(() => this.owner['paint'](canvasGraphics()));
    stage.paintLock.release();
    if (canPaint()) stage.compose();
  }

  draw(painter: Painter): void {
    const { area, hasBar } = this.frame();
    painter.surface.copyFrom(canvasGraphics().surface, area);
    for (const overlay of this.overlays) overlay.draw(painter, area);
    if (this.isFullScreen) return;

    const labels = this.keyLabels();
    if (hasBar) drawKeyBar(painter, { ...labels, middle: this.title ?? '' });
    else this.tabs = drawKeyTabs(painter, labels, this.playingUntil);
    if (this.frame().hasTicker) drawTicker(painter, this.ticker?.getString() ?? '', area.height);
    else if (this.ticker !== null) drawTicker(painter, this.ticker.getString(), 0);
  }

  key(phase: Phase, key: KeyName): void {
    this.notePlay();
    if (this.suppressesGameKeys && gameActionOfKey(key) !== 0) return;
    callApp(() => this.owner[KEY_CALLBACKS[phase]](keyCodeOf(key)));
  }

  type(character: string): void {
    callApp(() => this.owner['keyPressed'](character.charCodeAt(0)));
    if (!once(() => this.isShown())) return;
    callApp(() => this.owner['keyReleased'](character.charCodeAt(0)));
  }

  pointer(phase: Phase, { x, y }: Point): void {
    this.notePlay();
    once(() => this.touchObserver?.touched(phase, { x, y }));
    callApp(() => this.owner[POINTER_CALLBACKS[phase]](x, y));
  }

  override pressSoftKey(side: Side): boolean {
    return this.listener !== null && super.pressSoftKey(side);
  }

  keyAt(point: Point): KeyName | undefined {
    if (this.isFullScreen) return undefined;
    if (this.frame().hasBar) return keyOnBar(point);
    return this.tabs.find(({ area }) => contains(area, point))?.key;
  }

  protected override reportSize(): void {
    once(() => this.owner.fitScreen());
    super.reportSize();
  }

  /** A blank label means that the game draws its own. */
  protected override labelFor(command: Command): string {
    return command.getLabel().trim();
  }

  private notePlay(): void {
    once(() => (this.playingUntil = currentDevice().clock.now() + PLAYING_MS));
  }

  private beginPaint(): Rectangle | undefined {
    const area = this.size();
    const clip = sameSize(this.paintedSize, area) ? this.dirty : area;
    this.paintedSize = area;
    this.dirty = undefined;
    currentStage().cancelFrame();
    if (clip === undefined) return undefined;

    const graphics = canvasGraphics();
    graphics.reset();
    graphics.confine(area);
    graphics.setClip(clip.x, clip.y, clip.width, clip.height);
    return clip;
  }

  private frame(): Frame {
    const { screen } = currentDevice();
    if (this.fixedFrame !== undefined && sameSize(this.fixedFrame.screen, screen)) {
      return this.fixedFrame;
    }
    const { width, height } = screen;
    const { left, right } = this.keyLabels();
    const hasTicker = !this.isFullScreen && this.ticker !== null;
    const hasBar = hasTicker || (!this.isFullScreen && Boolean(left || right || this.title));
    const barHeight = hasBar ? currentTheme().barHeight : 0;
    const tickerHeight = hasTicker ? currentTheme().tickerHeight : 0;
    const area = rectangle(0, 0, width, height - barHeight - tickerHeight);
    this.fixedFrame = { screen: { width, height }, area, hasBar, hasTicker };
    return this.fixedFrame;
  }
}
