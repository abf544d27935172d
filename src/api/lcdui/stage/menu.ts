import { currentDevice } from '../../../device/current-device.ts';
import type { KeyName } from '../../../device/keys.ts';
import type { ElementDescription } from '../../../device/ports/user-interface.ts';
import type { Rectangle } from '../../../raster/surface.ts';
import type { Command } from '../command.ts';
import { contains, inset, type Point, rectangle } from '../geometry.ts';
import { actionNameOf } from '../key-codes.ts';
import { drawKeyBar, type KeyLabels, keyOnBar } from '../look/chrome.ts';
import type { Painter } from '../look/painter.ts';
import { COLORS, currentTheme } from '../look/theme.ts';
import type { InputTarget, Phase, Side } from './input-target.ts';
import type { Pane } from './pane.ts';
import { Scroller } from './scroller.ts';
import { labelOf } from './soft-keys.ts';
import { currentStage } from './stage.ts';

const SCRIM_ALPHA = 0x70;

/** A sheet over the screen, from which the user picks one entry or none. */
export abstract class Menu implements InputTarget {
  readonly title: string;
  private readonly entries: readonly string[];
  private index: number;
  private readonly scroller = new Scroller();

  constructor(title: string, entries: readonly string[], index: number) {
    this.title = title;
    this.entries = entries;
    this.index = index;

    const { width, height } = currentDevice().screen;
    const { gap, barHeight, rowHeight } = currentTheme();
    const bottom = height - barHeight - 2 * gap;
    const rows = Math.min(
      entries.length,
      Math.max(1, Math.floor((bottom - barHeight - 2 * gap) / rowHeight)),
    );
    const viewport = rectangle(
      2 * gap,
      bottom - rows * rowHeight,
      width - 4 * gap,
      rows * rowHeight,
    );
    this.scroller.fit(viewport, entries.length * rowHeight);
    this.scroller.scrollBy((index - Math.floor(rows / 2)) * rowHeight);
  }

  protected abstract pick(index: number): void;

  keyLabels(): KeyLabels {
    return { left: 'Select', middle: '', right: 'Cancel' };
  }

  pressSoftKey(side: Side): boolean {
    currentStage().setMenu(undefined);
    if (side === 'left') this.pick(this.index);
    return true;
  }

  keyAt(point: Point): KeyName | undefined {
    return keyOnBar(point);
  }

  key(phase: Phase, key: KeyName): void {
    const action = phase === 'up' ? undefined : actionNameOf(key);
    if (action === 'FIRE' && phase === 'down') this.pressSoftKey('left');
    if (action !== 'UP' && action !== 'DOWN') return;
    const count = this.entries.length;
    this.index = (this.index + (action === 'UP' ? count - 1 : 1)) % count;
    this.scroller.reveal(this.rowArea(this.index));
    currentStage().invalidate();
  }

  pointer(phase: Phase, point: Point): void {
    const { scroller } = this;
    currentStage().requestFrame();
    if (!scroller.follow(phase, point.y)) return;
    const isInside = contains(scroller.viewport, point);
    if (isInside) this.index = Math.floor((point.y - scroller.shift) / currentTheme().rowHeight);
    this.pressSoftKey(isInside ? 'left' : 'right');
  }

  wheel(distance: number): void {
    if (this.scroller.scrollBy(distance)) currentStage().requestFrame();
  }

  draw(painter: Painter): void {
    const { gap, radius } = painter.theme;
    const { viewport, shift, canScroll } = this.scroller;
    painter.fill(painter.bounds, COLORS.bar, SCRIM_ALPHA);
    painter.box(inset(viewport, -gap), COLORS.paper, radius + gap / 2);
    drawKeyBar(painter, this.keyLabels());

    painter.within(viewport, () => {
      for (const [index, entry] of this.entries.entries()) {
        const row = this.rowArea(index);
        row.y += shift;
        if (canScroll) row.width -= gap + 2;
        if (!painter.touches(row)) continue;
        const isFocused = index === this.index;
        if (isFocused) painter.box(row, COLORS.accent, radius);
        painter.label(entry, inset(row, gap + 1, 0), isFocused ? COLORS.paper : COLORS.ink);
      }
      this.scroller.drawBar(painter);
    });
  }

  describeElements(): ElementDescription[] {
    return this.entries.map((label, index) => ({
      role: 'option',
      label,
      value: '',
      focused: index === this.index,
    }));
  }

  private rowArea(index: number): Rectangle {
    const { rowHeight } = currentTheme();
    return { ...this.scroller.viewport, y: index * rowHeight, height: rowHeight };
  }
}

export class CommandMenu extends Menu {
  private readonly pane: Pane;
  private readonly commands: readonly Command[];

  constructor(pane: Pane, commands: readonly Command[]) {
    super('Options', commands.map(menuLabelOf), 0);
    this.pane = pane;
    this.commands = commands;
  }

  protected pick(index: number): void {
    const command = this.commands[index]!;
    if (this.pane.offeredCommands().includes(command)) this.pane.invoke(command);
  }
}

/** The long label, where the menu has room for it. */
function menuLabelOf(command: Command): string {
  const { font, gap } = currentTheme();
  const long = command.getLongLabel();
  const fits = long && font.stringWidth(long) <= currentDevice().screen.width - 8 * gap;
  return fits ? long : labelOf(command);
}
