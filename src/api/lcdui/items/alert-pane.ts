import { currentDevice } from '../../../device/current-device.ts';
import type { QueuedCall } from '../../../device/event-queue.ts';
import type { Rectangle } from '../../../raster/surface.ts';
import { IllegalArgumentException } from '../../../vm/runtime/exceptions.ts';
import { Command } from '../command.ts';
import type { Point } from '../geometry.ts';
import type { Painter } from '../look/painter.ts';
import { currentTheme } from '../look/theme.ts';
import type { Phase } from '../stage/input-target.ts';
import type { Pane } from '../stage/pane.ts';
import { currentStage } from '../stage/stage.ts';
import { BadgeWidget } from './badge-widget.ts';
import { layOutRows } from './form-layout.ts';
import type { Gauge } from './gauge.ts';
import { ImageWidget } from './image-item.ts';
import { ItemPane } from './item-pane.ts';
import { APPEARANCE, LAYOUT } from './layout-directives.ts';
import { StringWidget } from './string-item.ts';
import type { Widget } from './widget.ts';

export const FOREVER = -2;
export const DEFAULT_TIMEOUT_MS = 2000;
export const DISMISS_COMMAND = new Command('', Command.OK, 0);
/** The share of the spare height that goes above: a little under half looks centred. */
const SHARE_ABOVE = 0.45;

/** A picture, a text and a gauge in the middle of the screen, for a time or until dismissed. */
export class AlertPane extends ItemPane {
  override readonly locksItems = true;
  readonly badge = new BadgeWidget();
  readonly image = new ImageWidget(APPEARANCE.plain);
  readonly message = new StringWidget(null, APPEARANCE.plain);
  indicator: Gauge | null = null;
  timeout = DEFAULT_TIMEOUT_MS;
  /** What the default listener goes on to. */
  next: Pane | undefined = undefined;
  /** When it came on the screen; `Infinity` once its command has been sent. */
  private shownAt: number | undefined = undefined;
  private timer: QueuedCall | undefined = undefined;

  /** Puts together the parts that it has now. */
  assemble(): void {
    const { badge, image, message, indicator } = this;
    const parts: Widget[] = [message];
    if (image.picture !== undefined) parts.unshift(image);
    else if (!badge.isEmpty) parts.unshift(badge);
    for (const part of parts) part.layout = LAYOUT.center | LAYOUT.newlineAfter;
    this.splice(0, this.widgets.length, ...parts, ...(indicator ? [indicator.widget] : []));
  }

  /** With a choice of commands, or more than fits the screen, an alert waits for the user. */
  effectiveTimeout(): number {
    return this.commands.size > 1 || this.layOut().scroller.canScroll ? FOREVER : this.timeout;
  }

  override offeredCommands(): Command[] {
    return this.commands.size === 0 ? [DISMISS_COMMAND] : super.offeredCommands();
  }

  override invoke(command: Command): void {
    currentDevice().events.cancel(this.timer);
    this.shownAt = Infinity;
    if (this.listener !== null) super.invoke(command);
    else currentStage().setCurrent(this.next);
  }

  override prepareToShow(next = this.paneBehind()): void {
    if (next instanceof AlertPane) throw new IllegalArgumentException('An alert cannot follow one');
    this.next = next;
    this.restart();
  }

  /** Its time starts again with the next frame. */
  restart(): void {
    this.shownAt = undefined;
    this.changed();
  }

  override hide(): void {
    currentDevice().events.cancel(this.timer);
    this.shownAt = undefined;
  }

  override draw(painter: Painter): void {
    super.draw(painter);
    const { events, clock } = currentDevice();
    this.shownAt ??= clock.now();
    events.cancel(this.timer);
    const timeout = this.effectiveTimeout();
    if (timeout === FOREVER || this.shownAt === Infinity) return;
    this.timer = events.postAt(this.shownAt + timeout, this as AlertPane, 'expire');
  }

  expire(): void {
    if (this.isShown()) this.invoke(this.offeredCommands()[0]!);
  }

  /** A tap anywhere dismisses a plain notice. */
  override pointer(phase: Phase, { y }: Point): void {
    const isTap = this.scroller.follow(phase, y);
    if (isTap && this.commands.size === 0) this.invoke(DISMISS_COMMAND);
    else currentStage().requestFrame();
  }

  protected override arrange(viewport: Rectangle): number {
    const height = super.arrange(viewport);
    const spare = viewport.height - height;
    if (spare > 0) layOutRows(this.widgets, currentTheme().gap + Math.floor(spare * SHARE_ABOVE));
    return height;
  }

  /** An alert that has not reached the screen is bypassed, as a superseded request is. */
  private paneBehind(): Pane | undefined {
    const { current } = currentStage();
    const isReplaceable = current instanceof AlertPane && (current === this || !current.isShown());
    return isReplaceable ? current.next : current;
  }
}
