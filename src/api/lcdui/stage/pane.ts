import type { KeyName } from '../../../device/keys.ts';
import type {
  EditorDescription,
  ElementDescription,
} from '../../../device/ports/user-interface.ts';
import { once } from '../../../vm/runtime/replay.ts';
import type { Command, CommandListener } from '../command.ts';
import type { Displayable } from '../displayable.ts';
import { type Point, sameSize, type Size } from '../geometry.ts';
import type { KeyLabels } from '../look/chrome.ts';
import type { Painter } from '../look/painter.ts';
import type { Ticker } from '../ticker.ts';
import { callApp, postNext } from './app-calls.ts';
import type { InputTarget, Phase, Side } from './input-target.ts';
import { CommandMenu } from './menu.ts';
import { Pacer } from './pacer.ts';
import { assignSoftKeys, byPriority, labelOf } from './soft-keys.ts';
import { currentStage } from './stage.ts';

/** The phone's side of a `Displayable`: its state, and how it is drawn and operated. */
export abstract class Pane implements InputTarget {
  owner!: Displayable;
  title: string | null = null;
  ticker: Ticker | null = null;
  listener: CommandListener | null = null;
  readonly commands = new Set<Command>();
  readonly pacer = new Pacer();
  /** Whether a menu over it counts as hiding it. */
  abstract readonly hidesUnderMenu: boolean;
  private reportedSize: Size | undefined = undefined;

  /** The area that is the app's to fill. */
  abstract size(): Size;
  /** Makes the calls to the app that a frame needs, and then has the stage compose it. */
  abstract render(): void;
  /** Draws the whole screen, but for a menu. Never calls the app. */
  abstract draw(painter: Painter): void;
  /** These two may call the app. */
  abstract show(): void;
  abstract hide(): void;
  abstract key(phase: Phase, key: KeyName): void;
  abstract pointer(phase: Phase, point: Point): void;
  abstract keyAt(point: Point): KeyName | undefined;

  /** The app has asked for it to be shown. An alert is told what is to follow it. */
  prepareToShow?(next: Pane | undefined): void;
  /** Hears of a key at once, ahead of the queue. */
  latchKey?(key: KeyName, isDown: boolean): void;
  describeElements?(): ElementDescription[];
  describeEditor?(): EditorDescription | undefined;

  isShown(): boolean {
    return currentStage().isShowing(this);
  }

  /** Something that the user sees or hears of it has changed. */
  changed(): void {
    const stage = currentStage();
    if (stage.current === this) stage.invalidate();
  }

  repaintAll(): void {
    this.changed();
  }

  /** The commands that the user may choose from now, the most important first. */
  offeredCommands(): Command[] {
    return byPriority(this.commands);
  }

  keyLabels(): KeyLabels {
    const { left, right } = assignSoftKeys(this.offeredCommands());
    const label = (command?: Command): string => (command ? this.labelFor(command) : '');
    return { left: left.length > 1 ? 'Options' : label(left[0]), middle: '', right: label(right) };
  }

  pressSoftKey(side: Side): boolean {
    const { left, right } = assignSoftKeys(this.offeredCommands());
    const command = side === 'left' ? left[0] : right;
    if (command === undefined) return false;
    if (side === 'left' && left.length > 1) currentStage().setMenu(new CommandMenu(this, left));
    else this.invoke(command);
    return true;
  }

  invoke(command: Command): void {
    if (this.listener !== null) postNext(this.listener, 'commandAction', command, this.owner);
  }

  protected labelFor(command: Command): string {
    return labelOf(command);
  }

  /** Calls `sizeChanged` if the app has not heard of this size. */
  protected reportSize(): void {
    const size = once(() => {
      const isKnown = sameSize(this.reportedSize, this.size());
      this.reportedSize = this.size();
      return isKnown ? undefined : this.reportedSize;
    });
    if (size !== undefined) callApp(() => this.owner['sizeChanged'](size.width, size.height));
  }
}
