import { clamp } from '../../../common/numbers.ts';
import { currentDevice } from '../../../device/current-device.ts';
import type { KeyName } from '../../../device/keys.ts';
import type {
  EditorDescription,
  ElementDescription,
} from '../../../device/ports/user-interface.ts';
import type { Rectangle } from '../../../raster/surface.ts';
import type { Command } from '../command.ts';
import { inset, type Point, rectangle, type Size } from '../geometry.ts';
import type { Painter } from '../look/painter.ts';
import { displayed, type Line, naturalWidth, wrap } from '../look/text-layout.ts';
import { COLORS, currentTheme } from '../look/theme.ts';
import type { Phase } from '../stage/input-target.ts';
import type { Item, ItemCommandListener } from './item.ts';
import type { ItemPane } from './item-pane.ts';
import { LAYOUT, UNLOCKED } from './layout-directives.ts';

export type Direction = 'UP' | 'DOWN' | 'LEFT' | 'RIGHT';

/** The width of every row of a form. */
export function formWidth(): number {
  return currentDevice().screen.width - 2 * currentTheme().margin;
}

/**
 * The phone's side of an `Item`: a label above some content. Areas and points are those of the
 * pane's content, which are the screen's but for scrolling.
 */
export abstract class Widget {
  item!: Item;
  pane: ItemPane | undefined = undefined;
  label: string | null = null;
  layout = 0;
  readonly locked: Size = { width: UNLOCKED, height: UNLOCKED };
  readonly commands = new Set<Command>();
  defaultCommand: Command | null = null;
  listener: ItemCommandListener | null = null;
  /** Whether it is the whole of a `List` or a `TextBox`. */
  fillsPane = false;
  /** Where the layout has put it. */
  area = rectangle(0, 0, 0, 0);
  /** Whether a drag that starts on it is its own, and does not scroll. */
  readonly keepsPointer: boolean = false;
  /** Whether it has a row to itself unless it asks for `LAYOUT_2`, as all did in MIDP 1. */
  protected readonly prefersOwnRow: boolean = false;

  protected abstract contentWidth(): number;
  protected abstract contentHeight(width: number): number;
  /** `area` is on the screen. */
  protected abstract drawContent(painter: Painter, area: Rectangle): void;
  abstract describe(): ElementDescription[];

  /** Each of these says whether it had a use for the input. */
  key?(phase: Phase, key: KeyName): boolean;
  move?(direction: Direction): boolean;
  /** The select key, or a tap at a point. */
  activate?(point?: Point): boolean;
  /** Every movement of a finger that came down on it. */
  pointer?(phase: Phase, point: Point): void;
  type?(character: string): void;
  edit?(text: string, caret: number): void;
  /** The focus has come to it. */
  enter?(direction: Direction | undefined): void;
  /** What the select key does. */
  actionLabel?(): string;
  /** Words for the bars while it has the focus. */
  hints?(): { title: string; keys: string };
  describeEditor?(): EditorDescription | undefined;

  /** For a widget that the app implements: the only moments, input apart, when it may call it. */
  measure?(): void;
  withdraw?(): void;
  present?(): void;

  get isFocusable(): boolean {
    return this.commands.size > 0;
  }

  get isFocused(): boolean {
    return this.pane?.focused === this;
  }

  /** Whether the app has left both dimensions to the phone. */
  get isUnlocked(): boolean {
    return this.locked.width === UNLOCKED && this.locked.height === UNLOCKED;
  }

  get ownsRow(): boolean {
    return this.prefersOwnRow && !(this.layout & LAYOUT.midp2);
  }

  get contentArea(): Rectangle {
    const { x, y, width, height } = this.area;
    const labelHeight = this.labelHeight(width);
    return rectangle(x, y + labelHeight, width, Math.max(0, height - labelHeight));
  }

  /** What must be in view while it has the focus. */
  focusArea(): Rectangle {
    return this.area;
  }

  minimumWidth(): number {
    return this.contentWidth();
  }

  minimumHeight(width = this.preferredWidth()): number {
    return this.labelHeight(width) + this.minimumContentHeight(width);
  }

  preferredWidth(): number {
    const least = this.minimumWidth();
    if (this.locked.width !== UNLOCKED) return Math.max(least, this.locked.width);
    const labelWidth = naturalWidth(displayed(this.label), currentTheme().labelFont);
    const wanted = this.ownsRow ? Infinity : Math.max(labelWidth, this.contentWidth());
    return clamp(wanted, least, formWidth());
  }

  preferredHeight(width = this.preferredWidth()): number {
    const natural = this.labelHeight(width) + this.contentHeight(width);
    const wanted = this.locked.height === UNLOCKED ? natural : this.locked.height;
    return Math.max(wanted, this.minimumHeight(width));
  }

  /** Its size may have changed. */
  changed(): void {
    this.pane?.contentChanged();
  }

  /** The user has changed its value. */
  edited(): void {
    this.changed();
    this.pane?.reportEdit(this);
  }

  draw(painter: Painter, shift: number): void {
    const { labelFont } = painter.theme;
    const { x, y, width } = this.area;
    const color = this.isFocused ? COLORS.accent : COLORS.muted;
    for (const [index, line] of this.labelLines(width).entries()) {
      painter.text(line.text, x, y + shift + index * labelFont.getHeight(), color, labelFont);
    }
    const content = this.contentArea;
    this.drawContent(painter, { ...content, y: content.y + shift });
  }

  protected minimumContentHeight(width: number): number {
    return this.contentHeight(width);
  }

  protected drawFocusRing(painter: Painter, area: Rectangle): void {
    if (!this.isFocused) return;
    const reach = Math.ceil(painter.theme.gap * 0.75);
    painter.outlinedBox(inset(area, -reach), COLORS.tint, COLORS.accent);
  }

  /** The box of something that the user fills in. */
  protected drawField(painter: Painter, area: Rectangle): void {
    if (this.isFocused) painter.outlinedBox(area, COLORS.paper, COLORS.accent);
    else painter.outlinedBox(area, COLORS.field, COLORS.line);
  }

  protected describeAs(role: ElementDescription['role'], value: string): ElementDescription[] {
    return [{ role, label: this.label ?? '', value, focused: this.isFocused }];
  }

  private labelLines(width: number): Line[] {
    const label = displayed(this.label).trim();
    return label === '' ? [] : wrap(label, currentTheme().labelFont, width);
  }

  private labelHeight(width: number): number {
    const { labelFont, gap } = currentTheme();
    const lines = this.labelLines(width).length;
    return lines === 0 ? 0 : lines * labelFont.getHeight() + (gap >> 1);
  }
}
