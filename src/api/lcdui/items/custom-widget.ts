import { clamp } from '../../../common/numbers.ts';
import type { KeyName } from '../../../device/keys.ts';
import type { ElementDescription } from '../../../device/ports/user-interface.ts';
import { type Rectangle, Surface } from '../../../raster/surface.ts';
import { once } from '../../../vm/runtime/replay.ts';
import { Graphics } from '../../graphics/graphics.ts';
import { noteAllocation } from '../../lang/checks.ts';
import { intersection, type Point, rectangle, sameSize, union } from '../geometry.ts';
import { GAME_ACTIONS, keyCodeOf } from '../key-codes.ts';
import type { Painter } from '../look/painter.ts';
import { COLORS } from '../look/theme.ts';
import { callApp } from '../stage/app-calls.ts';
import { KEY_CALLBACKS, type Phase, POINTER_CALLBACKS } from '../stage/input-target.ts';
import { currentStage } from '../stage/stage.ts';
import type { CustomItem } from './custom-item.ts';
import { UNLOCKED } from './layout-directives.ts';
import { type Direction, formWidth, Widget } from './widget.ts';

/** Each item paints into a buffer of its own, which this keeps within reason. */
const MAX_CONTENT_HEIGHT = 16384;
const ARROWS: readonly KeyName[] = ['UP', 'DOWN', 'LEFT', 'RIGHT'];

/**
 * The app's answers and pixels are fetched ahead and kept, so that laying out and drawing a form
 * never call the app. All methods that do call it may be replayed.
 */
export class CustomWidget extends Widget {
  declare item: CustomItem;
  private least = { width: 0, height: 0 };
  private wanted = { width: 0, height: 0 };
  private isMeasured = false;
  private buffer: Surface | undefined = undefined;
  private dirty: Rectangle | undefined = undefined;
  /** What the app has been told. */
  private isOnScreen = false;
  private hasFocus = false;
  /** The direction of a call of `traverse` that is owed. */
  private owedTraversal = 0;
  private isTraversalOwed = false;
  /** Where the app has its own focus, within the content. */
  private innerFocus: Rectangle | undefined = undefined;

  override get isFocusable(): boolean {
    return true;
  }

  invalidate(): void {
    this.isMeasured = false;
    this.isTraversalOwed = this.hasFocus;
    this.dirty = this.bufferArea();
    this.changed();
  }

  repaint(area: Rectangle): void {
    const visible = intersection(area, this.bufferArea());
    if (visible === undefined) return;
    this.dirty = union(this.dirty, visible);
    if (this.isOnScreen) currentStage().requestFrame();
  }

  override changed(): void {
    this.isMeasured = false;
    super.changed();
  }

  override measure(): void {
    if (once(() => this.isMeasured)) return;
    once(() => (this.isMeasured = true));
    callApp(() => this.askForSize());
  }

  override withdraw(): void {
    if (once(() => !this.shouldHaveFocus()) && this.settle('hasFocus', false)) {
      callApp(() => this.item['traverseOut']());
    }
    if (once(() => !this.isInView()) && this.settle('isOnScreen', false)) {
      callApp(() => this.item['hideNotify']());
    }
  }

  override present(): void {
    if (!once(() => this.pane?.isShown())) return;
    const buffer = once(() => this.resizeBuffer());
    if (buffer) callApp(() => this.item['sizeChanged'](buffer.width, buffer.height));
    if (once(() => this.isInView()) && this.settle('isOnScreen', true)) {
      once(() => (this.dirty = this.bufferArea()));
      callApp(() => this.item['showNotify']());
    }
    this.takeFocus();

    const graphics = once(() => this.beginPaint());
    if (graphics === undefined) return;
    callApp(() => this.item['paint'](graphics, graphics.surface.width, graphics.surface.height));
  }

  override enter(direction: Direction | undefined): void {
    this.owedTraversal = direction === undefined ? 0 : GAME_ACTIONS[direction];
  }

  override move(direction: Direction): boolean {
    return this.traverse(GAME_ACTIONS[direction]);
  }

  override key(phase: Phase, key: KeyName): boolean {
    const runsCommand = once(() => key === 'FIRE' && this.defaultCommand !== null);
    if (runsCommand || ARROWS.includes(key)) return false;
    callApp(() => this.item[KEY_CALLBACKS[phase]](keyCodeOf(key)));
    return true;
  }

  override pointer(phase: Phase, point: Point): void {
    const { x, y } = once(() => this.contentArea);
    once(() => this.pane?.syncWidgets());
    callApp(() => this.item[POINTER_CALLBACKS[phase]](point.x - x, point.y - y));
  }

  override focusArea(): Rectangle {
    if (this.innerFocus === undefined) return this.area;
    return { ...this.innerFocus, y: this.contentArea.y + this.innerFocus.y };
  }

  override minimumWidth(): number {
    return this.least.width;
  }

  describe(): ElementDescription[] {
    return this.describeAs('image', '');
  }

  protected contentWidth(): number {
    return this.wanted.width;
  }

  protected contentHeight(): number {
    return this.wanted.height;
  }

  protected override minimumContentHeight(): number {
    return this.least.height;
  }

  protected drawContent(painter: Painter, area: Rectangle): void {
    this.drawFocusRing(painter, area);
    if (this.buffer) painter.pixels(this.buffer, area.x, area.y);
  }

  /** Sets a flag, and says whether that changed it. */
  private settle(flag: 'isOnScreen' | 'hasFocus', value: boolean): boolean {
    return once(() => {
      const before = this[flag];
      this[flag] = value;
      return before !== value;
    });
  }

  private askForSize(): void {
    const { item } = this;
    const locked = once(() => ({ ...this.locked }));
    const asWidth = (width: number): number => clamp(width, 0, formWidth());
    const asHeight = (height: number): number => clamp(height, 0, MAX_CONTENT_HEIGHT);
    const least = {
      width: asWidth(item['getMinContentWidth']()),
      height: asHeight(item['getMinContentHeight']()),
    };
    const asked =
      locked.width === UNLOCKED ? item['getPrefContentWidth'](locked.height) : locked.width;
    const width = Math.max(least.width, asWidth(asked));
    this.wanted = { width, height: asHeight(item['getPrefContentHeight'](width)) };
    this.least = least;
    this.pane?.layoutChanged();
  }

  private takeFocus(): void {
    if (!once(() => this.shouldHaveFocus())) return;
    const isEntering = this.settle('hasFocus', true);
    const direction = once(() => {
      const owed = isEntering || this.isTraversalOwed ? this.owedTraversal : undefined;
      this.isTraversalOwed = false;
      this.owedTraversal = 0;
      if (isEntering) this.innerFocus = undefined;
      return owed;
    });
    if (direction === undefined || !this.traverse(direction)) return;
    once(() => (this.isInView() ? this.pane?.reveal(this) : undefined));
  }

  private traverse(direction: number): boolean {
    const call = once(() => {
      const content = this.contentArea;
      const pane = this.pane!;
      const seen = intersection(content, pane.scroller.visible) ?? { ...content, height: 0 };
      const area = Int32Array.of(0, seen.y - content.y, seen.width, seen.height);
      return { ...pane.size(), area, isKept: false };
    });
    callApp(() => {
      call.isKept = this.item['traverse'](direction, call.width, call.height, call.area);
      const [x = 0, y = 0, width = 0, height = 0] = call.area;
      if (call.isKept) this.innerFocus = { x, y, width, height };
    });
    return call.isKept;
  }

  private shouldHaveFocus(): boolean {
    return this.isFocused && this.pane!.isShown();
  }

  private isInView(): boolean {
    const { pane } = this;
    return Boolean(pane?.isShown() && intersection(this.area, pane.scroller.visible));
  }

  private bufferArea(): Rectangle {
    return rectangle(0, 0, this.buffer?.width ?? 0, this.buffer?.height ?? 0);
  }

  /** Returns the buffer if it is a new one. */
  private resizeBuffer(): Surface | undefined {
    const { width, height } = this.contentArea;
    const size = { width, height: Math.min(height, MAX_CONTENT_HEIGHT) };
    if (sameSize(this.buffer, size)) return undefined;
    this.buffer = new Surface(size.width, size.height);
    noteAllocation(this.buffer.pixels.byteLength);
    this.dirty = this.bufferArea();
    return this.buffer;
  }

  private beginPaint(): Graphics | undefined {
    const clip = this.dirty && intersection(this.dirty, this.bufferArea());
    if (!this.isOnScreen || clip === undefined || this.buffer === undefined) return undefined;
    this.dirty = undefined;
    const graphics = new Graphics(this.buffer);
    graphics.setColor(COLORS.paper);
    graphics.fillRect(clip.x, clip.y, clip.width, clip.height);
    graphics.reset(clip);
    return graphics;
  }
}
