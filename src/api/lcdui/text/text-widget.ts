import { clamp } from '../../../common/numbers.ts';
import { currentDevice } from '../../../device/current-device.ts';
import type { KeyName } from '../../../device/keys.ts';
import type {
  EditorDescription,
  ElementDescription,
} from '../../../device/ports/user-interface.ts';
import type { Rectangle } from '../../../raster/surface.ts';
import { inset, intersection, type Point, rectangle } from '../geometry.ts';
import { type Direction, Widget } from '../items/widget.ts';
import type { Painter } from '../look/painter.ts';
import { charactersWithin, type Line, wrap } from '../look/text-layout.ts';
import { COLORS, currentTheme } from '../look/theme.ts';
import type { Phase } from '../stage/input-target.ts';
import { MultiTap } from './multi-tap.ts';
import { TextBuffer } from './text-buffer.ts';

/** The width that a field prefers is that of its longest text, up to this many characters. */
const MAX_PREFERRED_CHARACTERS = 40;

/** A box of editable text, which grows with its lines. The caret does not blink, so it can idle. */
export class TextWidget extends Widget {
  readonly buffer = new TextBuffer();
  readonly keypad = new MultiTap();
  protected override readonly prefersOwnRow = true;

  override get isFocusable(): boolean {
    return true;
  }

  override key(phase: Phase, key: KeyName): boolean {
    const isDigit = key.startsWith('NUM');
    if (!this.isEditable || !(isDigit || key === 'STAR' || key === 'POUND')) return false;
    if (phase === 'up') return true;
    this.change((buffer) => {
      if (key === 'STAR') buffer.type('', 1);
      else if (isDigit && phase === 'down') this.keypad.pressDigit(buffer, Number(key.at(-1)));
      else if (isDigit) this.keypad.holdDigit(buffer, Number(key.at(-1)));
      else if (phase === 'down') this.keypad.pressPound(buffer);
    });
    return true;
  }

  override type(character: string): void {
    this.change((buffer) => (character === '\b' ? buffer.type('', 1) : buffer.type(character)));
  }

  override edit(text: string, caret: number): void {
    this.change((buffer) => buffer.adopt(text, caret));
  }

  override move(direction: Direction): boolean {
    const { buffer } = this;
    if (direction === 'LEFT' || direction === 'RIGHT') {
      buffer.update(buffer.text, buffer.caret + (direction === 'LEFT' ? -1 : 1));
      return true;
    }
    const { row, x } = this.caretPlace();
    const next = row + (direction === 'UP' ? -1 : 1);
    if (this.lines(this.area.width)[next] === undefined) return false;
    this.placeCaret(next, x);
    return true;
  }

  override activate(point?: Point): boolean {
    if (point === undefined) return false;
    const { x, y } = this.textArea(this.contentArea);
    this.placeCaret(Math.floor((point.y - y) / currentTheme().lineHeight), point.x - x);
    return true;
  }

  override hints(): { title: string; keys: string } {
    if (!this.isEditable) return { title: '', keys: '' };
    return { title: this.keypad.modeFor(this.buffer), keys: this.buffer.text ? '* Delete' : '' };
  }

  override focusArea(): Rectangle {
    const { lineHeight, rowHeight } = currentTheme();
    if (this.area.height <= (this.pane?.size().height ?? 0)) return this.area;
    const content = this.contentArea;
    return { ...content, y: content.y + this.caretPlace().row * lineHeight, height: rowHeight };
  }

  override minimumWidth(): number {
    return 3 * currentTheme().lineHeight;
  }

  describe(): ElementDescription[] {
    return this.describeAs('field', this.shownText());
  }

  override describeEditor(): EditorDescription | undefined {
    if (!this.isEditable) return undefined;
    const { buffer } = this;
    const { revision, text, caret, maxSize, kind } = buffer;
    const isPassword = buffer.has('PASSWORD');
    const sentences = buffer.has('INITIAL_CAPS_SENTENCE') ? 'sentences' : 'none';
    return {
      revision,
      text,
      caret,
      maxSize,
      kind,
      isPassword,
      area: this.shareOfScreen(),
      label: this.label ?? this.pane?.title ?? '',
      capitalize: buffer.has('INITIAL_CAPS_WORD') ? 'words' : sentences,
      isPredictive: !isPassword && !buffer.has('SENSITIVE') && !buffer.has('NON_PREDICTIVE'),
      isMultiline: this.fillsPane && kind === 'text' && !isPassword,
    };
  }

  protected contentWidth(): number {
    const { font, gap } = currentTheme();
    const characters = Math.min(this.buffer.maxSize, MAX_PREFERRED_CHARACTERS);
    return characters * font.stringWidth('0') + 4 * gap + 4;
  }

  protected contentHeight(width: number): number {
    const { lineHeight, rowHeight } = currentTheme();
    const height = (this.lines(width).length - 1) * lineHeight + rowHeight;
    return Math.max(height, this.fillsPane ? this.pane!.size().height : 0);
  }

  protected drawContent(painter: Painter, area: Rectangle): void {
    const { lineHeight, gap } = painter.theme;
    const { x, y, width } = this.textArea(area);
    this.drawField(painter, area);
    for (const [row, line] of this.lines(area.width).entries()) {
      const top = y + row * lineHeight;
      if (!painter.touches(rectangle(x, top, width, lineHeight))) continue;
      painter.text(line.text, x, top, this.isEditable ? COLORS.ink : COLORS.muted);
    }
    if (!this.isFocused || !this.isEditable) return;
    const place = this.caretPlace();
    const caretX = x + Math.min(place.x, width);
    const caret = rectangle(caretX, y + place.row * lineHeight, gap > 3 ? 2 : 1, lineHeight);
    painter.fill(inset(caret, 0, 1), COLORS.accent);
  }

  private get isEditable(): boolean {
    return !this.buffer.has('UNEDITABLE');
  }

  private shareOfScreen(): Rectangle {
    const screen = currentDevice().screen;
    const { visible, shift } = this.pane!.scroller;
    const { x, y, width, height } = intersection(this.area, visible) ?? rectangle(0, -shift, 0, 0);
    return {
      x: x / screen.width,
      y: (y + shift) / screen.height,
      width: width / screen.width,
      height: height / screen.height,
    };
  }

  private change(edit: (buffer: TextBuffer) => void): void {
    if (!this.isEditable) return;
    const before = this.buffer.contents;
    edit(this.buffer);
    if (this.buffer.contents === before) this.changed();
    else this.edited();
    this.pane?.reveal(this);
  }

  /** One character for each of the buffer's, so that the caret means the same in both. */
  private shownText(): string {
    const { text } = this.buffer;
    return this.buffer.has('PASSWORD') ? '•'.repeat(text.length) : text.replace(/[\r\t]/g, ' ');
  }

  private textArea(box: Rectangle): Rectangle {
    const { gap, rowHeight, lineHeight } = currentTheme();
    return inset(box, gap + 1, (rowHeight - lineHeight) >> 1);
  }

  private lines(width: number): Line[] {
    const room = this.textArea(rectangle(0, 0, width, 0)).width;
    return wrap(this.shownText(), currentTheme().font, room);
  }

  private caretPlace(): { row: number; x: number } {
    const { caret } = this.buffer;
    const lines = this.lines(this.area.width);
    const row = lines.findLastIndex((line) => line.start <= caret);
    const { text, start } = lines[row]!;
    return { row, x: currentTheme().font.stringWidth(text.slice(0, caret - start)) };
  }

  private placeCaret(row: number, x: number): void {
    const { font, gap } = currentTheme();
    const lines = this.lines(this.area.width);
    const index = clamp(row, 0, lines.length - 1);
    const { text, start } = lines[index]!;
    const last = (lines[index + 1]?.start ?? Infinity) - 1;
    this.buffer.update(
      this.buffer.text,
      Math.min(last, start + charactersWithin(text, font, x + gap)),
    );
  }
}
