import { currentDevice } from '../../../device/current-device.ts';
import type { KeyName } from '../../../device/keys.ts';
import type {
  EditorDescription,
  ElementDescription,
} from '../../../device/ports/user-interface.ts';
import type { Rectangle } from '../../../raster/surface.ts';
import { once } from '../../../vm/runtime/replay.ts';
import type { Command } from '../command.ts';
import {
  bottomOf,
  contains,
  inset,
  type Point,
  rectangle,
  sameSize,
  type Size,
} from '../geometry.ts';
import { actionNameOf } from '../key-codes.ts';
import { drawKeyBar, drawTicker, drawTitleBar, type KeyLabels, keyOnBar } from '../look/chrome.ts';
import type { Painter } from '../look/painter.ts';
import { COLORS, currentTheme } from '../look/theme.ts';
import { postNext } from '../stage/app-calls.ts';
import type { Phase, Side } from '../stage/input-target.ts';
import { Pane } from '../stage/pane.ts';
import { Scroller } from '../stage/scroller.ts';
import { assignSoftKeys, byPriority, labelOf, mainCommandOf } from '../stage/soft-keys.ts';
import { currentStage } from '../stage/stage.ts';
import { layOutRows } from './form-layout.ts';
import type { ItemStateListener } from './item.ts';
import { moveFocus, padded } from './traversal.ts';
import { type Direction, formWidth, type Widget } from './widget.ts';

/** Screens that are no taller than this show a title bar only if there is a title. */
const SMALL_SCREEN_HEIGHT = 128;

/** A scrolling column of widgets between a title and the soft keys. Every `Screen` is one. */
export class ItemPane extends Pane {
  readonly hidesUnderMenu = false;
  /** Whether the app is barred from changing the widgets' labels, layout and commands. */
  readonly locksItems: boolean = false;
  readonly widgets: Widget[] = [];
  readonly scroller = new Scroller();
  focused: Widget | undefined = undefined;
  stateListener: ItemStateListener | null = null;
  private isLayoutStale = true;
  private toReveal: Widget | undefined = undefined;
  private touched: Widget | undefined = undefined;
  /** The app's own widgets that were on the screen at the last frame. */
  private presented: Widget[] = [];

  /** Replaces `count` widgets from an index. */
  splice(index: number, count: number, ...added: Widget[]): void {
    for (const removed of this.widgets.splice(index, count, ...added)) removed.pane = undefined;
    for (const widget of added) widget.pane = this;
    if (this.widgets.length === 0) this.scroller.offset = 0;
    if (this.focused !== undefined && this.focused.pane !== this) {
      this.focused = this.widgets.slice(index).find((widget) => widget.isFocusable);
    }
    this.contentChanged();
  }

  layoutChanged(): void {
    this.isLayoutStale = true;
  }

  contentChanged(): void {
    this.layoutChanged();
    this.changed();
  }

  reportEdit(widget: Widget): void {
    if (this.stateListener !== null) postNext(this.stateListener, 'itemStateChanged', widget.item);
  }

  focus(widget: Widget, direction?: Direction): void {
    if (widget === this.focused || !widget.isFocusable) return;
    if (widget.present ?? this.focused?.present) postNext(this as ItemPane, 'syncWidgets');
    this.focused = widget;
    widget.enter?.(direction);
    this.changed();
  }

  /** Scrolls to a widget at the next layout. */
  reveal(widget: Widget | undefined): void {
    this.toReveal = widget;
    this.changed();
  }

  bringToFocus(widget: Widget): void {
    this.focus(widget);
    this.reveal(widget);
  }

  size(): Size {
    return { width: formWidth(), height: inset(this.viewport(), currentTheme().gap).height };
  }

  show(): void {
    once(() => this.layoutChanged());
    this.reportSize();
  }

  hide(): void {
    for (const widget of once(() => this.presented)) widget.withdraw?.();
  }

  render(): void {
    once(() => this.pacer.count());
    this.reportSize();
    this.syncWidgets();
    if (this.isShown()) currentStage().compose();
  }

  /** Has the app's own widgets measured, told what has happened to them, and painted. */
  syncWidgets(): void {
    const widgets = once(() => this.widgets.filter((widget) => widget.present !== undefined));
    for (const widget of widgets) widget.measure?.();
    once(() => this.layOut());
    for (const widget of once(() => this.presented)) widget.withdraw?.();
    once(() => (this.presented = widgets));
    for (const widget of widgets) widget.present?.();
  }

  draw(painter: Painter): void {
    this.layOut();
    const { viewport, shift } = this.scroller;
    const { gap, tickerHeight } = painter.theme;
    painter.fill(viewport, COLORS.paper);
    painter.within(viewport, () => {
      for (const widget of this.widgets) {
        const { y, height } = widget.area;
        const band = rectangle(0, y + shift - gap, viewport.width, height + 2 * gap);
        if (painter.touches(band)) widget.draw(painter, shift);
      }
      this.scroller.drawBar(painter);
    });

    const note = this.focused?.hints?.().title ?? '';
    if (this.hasTitleBar()) drawTitleBar(painter, this.title ?? currentDevice().suite.name, note);
    if (this.ticker) drawTicker(painter, this.ticker.getString(), viewport.y - tickerHeight);
    drawKeyBar(painter, this.keyLabels());
  }

  override offeredCommands(): Command[] {
    const ofItem = byPriority(this.focused?.commands ?? []);
    return [...new Set([...ofItem, ...super.offeredCommands()])];
  }

  /** A left soft key that no command needs does as the select key does. */
  override keyLabels(): KeyLabels {
    const { left, right } = super.keyLabels();
    const action = this.actionLabel();
    const hint = this.focused?.hints?.().keys ?? '';
    const isActionOnSoftKey = left === '' || action === left || action === right;
    return { left: left || action, middle: hint || (isActionOnSoftKey ? '' : action), right };
  }

  override pressSoftKey(side: Side): boolean {
    this.layOut();
    return super.pressSoftKey(side) || (side === 'left' && this.activate(this.focused));
  }

  override invoke(command: Command): void {
    const { focused } = this;
    if (!focused?.commands.has(command)) {
      super.invoke(command);
    } else if (focused.listener) {
      postNext(focused.listener, 'itemCommandAction', command, focused.item);
    }
  }

  keyAt(point: Point): KeyName | undefined {
    return keyOnBar(point);
  }

  key(phase: Phase, key: KeyName): void {
    const focused = once(() => this.layOut().focused);
    if (once(() => focused?.key?.(phase, key)) || phase === 'up') return;
    const action = actionNameOf(key);
    if (action === 'FIRE' && phase === 'down') this.select();
    if (action === 'UP' || action === 'DOWN' || action === 'LEFT' || action === 'RIGHT') {
      moveFocus(this, action);
    }
  }

  pointer(phase: Phase, onScreen: Point): void {
    const point = once(() => ({ x: onScreen.x, y: onScreen.y - this.layOut().scroller.shift }));
    const touched = once(() => {
      if (phase === 'down') this.touch(point);
      return this.touched?.pane === this ? this.touched : undefined;
    });
    if (touched?.pointer !== undefined) {
      once(() => this.focus(touched));
      touched.pointer(phase, point);
    }

    const isTap = !touched?.keepsPointer && this.scroller.follow(phase, onScreen.y);
    if (isTap && touched !== undefined) {
      this.focus(touched);
      this.activate(touched, point);
    }
    this.changed();
  }

  wheel(distance: number): void {
    if (this.layOut().scroller.scrollBy(distance)) this.changed();
  }

  type(character: string): void {
    this.focused?.type?.(character);
  }

  edit(text: string, caret: number): void {
    this.focused?.edit?.(text, caret);
  }

  override describeElements(): ElementDescription[] {
    return this.widgets.flatMap((widget) => widget.describe());
  }

  override describeEditor(): EditorDescription | undefined {
    return this.focused?.describeEditor?.();
  }

  /** Brings areas, focus and scrolling up to date. Never calls the app. */
  layOut(): this {
    const viewport = this.viewport();
    const before = this.scroller.viewport;
    if (this.isLayoutStale || viewport.y !== before.y || !sameSize(before, viewport)) {
      this.isLayoutStale = false;
      this.scroller.fit(viewport, this.arrange(viewport));
    }
    if (!this.focused?.isFocusable) this.focused = this.widgets.find((each) => each.isFocusable);
    if (this.toReveal?.pane === this) this.scroller.reveal(padded(this.toReveal.focusArea()));
    this.toReveal = undefined;
    return this;
  }

  /** Places the widgets, and returns the height that they take. */
  protected arrange(_viewport: Rectangle): number {
    const { gap } = currentTheme();
    return layOutRows(this.widgets, gap) + gap;
  }

  /** The select key, or a tap at a point. Returns whether that meant something. */
  protected activate(widget: Widget | undefined, point?: Point): boolean {
    if (widget === undefined) return false;
    if (widget.activate?.(point)) return true;
    const isButton = widget.commands.size === 1 && !widget.activate && !widget.pointer;
    const command = widget.defaultCommand ?? (isButton ? [...widget.commands][0] : undefined);
    if (command) this.invoke(command);
    return Boolean(command);
  }

  protected actionLabel(): string {
    const command = this.focused?.defaultCommand ?? mainCommandOf(this.offeredCommands());
    return this.focused?.actionLabel?.() || (command ? labelOf(command) : '');
  }

  private viewport(): Rectangle {
    const { width, height } = currentDevice().screen;
    const { barHeight, tickerHeight } = currentTheme();
    const top = (this.hasTitleBar() ? barHeight : 0) + (this.ticker ? tickerHeight : 0);
    return rectangle(0, top, width, Math.max(1, height - top - barHeight));
  }

  private hasTitleBar(): boolean {
    return Boolean(this.title) || currentDevice().screen.height > SMALL_SCREEN_HEIGHT;
  }

  /** With no use in the focused item, the select key gives the main command, or opens the menu. */
  private select(): void {
    if (this.activate(this.focused)) return;
    const commands = this.offeredCommands();
    const main = mainCommandOf(commands);
    if (main !== undefined) this.invoke(main);
    else if (assignSoftKeys(commands).left.length > 1) super.pressSoftKey('left');
  }

  private touch(point: Point): void {
    const { visible } = this.scroller;
    const isInView = point.y >= visible.y && point.y < bottomOf(visible);
    const { gap } = currentTheme();
    const hit = (widget: Widget): boolean =>
      widget.isFocusable && contains(inset(widget.area, -(gap >> 1)), point);
    this.touched = isInView ? this.widgets.find(hit) : undefined;
  }
}
