import { currentDevice } from '../../../device/current-device.ts';
import type { QueuedCall } from '../../../device/event-queue.ts';
import type { ScreenSize } from '../../../device/profile.ts';
import { Surface } from '../../../raster/surface.ts';
import { once } from '../../../vm/runtime/replay.ts';
import { GlyphWatch } from '../../graphics/extra-glyphs.ts';
import { sameSize } from '../geometry.ts';
import { Painter } from '../look/painter.ts';
import { COLORS } from '../look/theme.ts';
import { postNext } from './app-calls.ts';
import type { InputTarget } from './input-target.ts';
import type { Menu } from './menu.ts';
import { PaintLock } from './paint-lock.ts';
import type { Pane } from './pane.ts';

/** Decides what is on a phone's screen, and when it is drawn. */
export class Stage {
  /** What the app asked for. */
  current: Pane | undefined = undefined;
  /** What was last told that it is on the screen. It follows `current` between events. */
  shown: Pane | undefined = undefined;
  inForeground = true;
  readonly paintLock = new PaintLock();
  private menu: Menu | undefined = undefined;
  private isSwitchPending = false;
  private isDescriptionStale = false;
  private nextFrame: QueuedCall | undefined = undefined;
  private nextAnimationStep: QueuedCall | undefined = undefined;
  private lastSerialTime = 0;

  setCurrent(pane: Pane | undefined): void {
    if (pane !== this.current) {
      this.current = pane;
      currentDevice().state(GlyphWatch).listener = this;
      this.setMenu(undefined);
    }
    // It never left the screen, so no showing will paint it.
    if (pane?.isShown()) pane.repaintAll();
  }

  setMenu(menu: Menu | undefined): void {
    this.menu = menu;
    this.isDescriptionStale = true;
    if (!this.isSwitchPending) postNext(this as Stage, 'switchPanes');
    this.isSwitchPending = true;
  }

  setForeground(inForeground: boolean): void {
    this.inForeground = inForeground;
    this.setMenu(undefined);
  }

  resize(size: ScreenSize): void {
    const device = currentDevice();
    if (sameSize(device.screen, size)) return;
    device.screen = new Surface(size.width, size.height);
    this.setMenu(undefined);
  }

  isShowing(pane: Pane): boolean {
    return this.shown === pane && this.wanted() === pane;
  }

  inputTarget(): InputTarget | undefined {
    return this.menu ?? (this.shown === this.wanted() ? this.shown : undefined);
  }

  /** Asks for a frame in which words may have changed. */
  invalidate(): void {
    this.isDescriptionStale = true;
    this.requestFrame();
  }

  glyphsArrived(): void {
    this.current?.repaintAll();
  }

  requestFrame(): void {
    if (this.nextFrame !== undefined) return;
    const { events, clock } = currentDevice();
    const time = Math.max(clock.now(), this.current?.pacer.due ?? 0);
    this.nextFrame = events.postAt(time, this as Stage, 'renderFrame');
  }

  /** The frame that was asked for is being made now. */
  cancelFrame(): void {
    currentDevice().events.cancel(this.nextFrame);
    this.nextFrame = undefined;
  }

  callSerially(runnable: { run(): void }): void {
    const { events, clock } = currentDevice();
    this.lastSerialTime = Math.max(this.lastSerialTime, clock.now(), this.nextFrame?.time ?? 0);
    events.postAt(this.lastSerialTime, this as Stage, 'runSerially', runnable);
  }

  runSerially(runnable: { run(): void }): void {
    this.paintLock.waitForPaint();
    // A loop that asks for its next turn before it repaints would lose every other frame.
    const isFrameDue = once(
      () => (this.nextFrame?.time ?? Infinity) <= currentDevice().clock.now(),
    );
    if (isFrameDue) once(() => this.renderFrame());
    return runnable.run();
  }

  switchPanes(): void {
    this.paintLock.waitForPaint();
    const leaving = once(() => {
      this.isSwitchPending = false;
      const { shown } = this;
      if (shown === this.wanted()) return undefined;
      this.shown = undefined;
      return shown;
    });
    once(() => leaving?.hide());

    const entering = once(() => (this.shown ? undefined : (this.shown = this.wanted())));
    once(() => entering?.show());
    this.renderFrame();
  }

  renderFrame(): void {
    const pane = once(() => {
      this.cancelFrame();
      return this.shown === this.wanted() ? this.shown : null;
    });
    // With null, a switch is on its way, and it ends with a frame.
    if (pane === undefined) this.compose();
    else pane?.render();
  }

  /** Draws the screen from what is known, without the app, and presents it. */
  compose(): void {
    if (!this.inForeground) return;
    const device = currentDevice();
    const painter = new Painter(device.screen);
    if (this.current === undefined) painter.fill(painter.bounds, COLORS.paper);
    else this.current.draw(painter);
    this.menu?.draw(painter);
    device.present();

    device.events.cancel(this.nextAnimationStep);
    if (painter.expiry < Infinity) {
      this.nextAnimationStep = device.events.postAt(painter.expiry, this as Stage, 'requestFrame');
    }
    if (this.isDescriptionStale) this.describe();
  }

  private wanted(): Pane | undefined {
    const isCovered = this.menu !== undefined && this.current?.hidesUnderMenu;
    return this.inForeground && !isCovered ? this.current : undefined;
  }

  describe(): void {
    this.isDescriptionStale = false;
    const { current, menu } = this;
    const labels = (menu ?? current)?.keyLabels();
    currentDevice().host.userInterface?.describe({
      title: menu?.title ?? current?.title ?? '',
      ticker: current?.ticker?.getString() ?? '',
      softKeys: [labels?.left ?? '', labels?.right ?? ''],
      elements: (menu ?? current)?.describeElements?.() ?? [],
      editor: menu ? undefined : current?.describeEditor?.(),
    });
  }
}

export function currentStage(): Stage {
  return currentDevice().state(Stage);
}
