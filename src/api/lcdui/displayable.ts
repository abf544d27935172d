import { JavaObject } from '../../vm/runtime/java-object.ts';
import { required } from './checks.ts';
import type { Command, CommandListener } from './command.ts';
import type { Pane } from './stage/pane.ts';
import type { Ticker } from './ticker.ts';

/** What a `Display` can show: a `Canvas`, or one of the phone's own screens. */
export abstract class Displayable extends JavaObject {
  /** @internal All state and behaviour are here, out of the way of a subclass's own names. */
  readonly pane: Pane;

  /** @internal */
  constructor(pane: Pane) {
    super();
    this.pane = pane;
    pane.owner = this;
  }

  getTitle(): string | null {
    return this.pane.title;
  }

  setTitle(title: string | null): void {
    if (title === this.pane.title) return;
    this.pane.title = title;
    this.pane.changed();
  }

  getTicker(): Ticker | null {
    return this.pane.ticker;
  }

  setTicker(ticker: Ticker | null): void {
    this.pane.ticker = ticker;
    this.pane.changed();
  }

  addCommand(command: Command): void {
    if (this.pane.commands.has(required(command, 'command'))) return;
    this.pane.commands.add(command);
    this.pane.changed();
  }

  removeCommand(command: Command | null): void {
    if (command !== null && this.pane.commands.delete(command)) this.pane.changed();
  }

  setCommandListener(listener: CommandListener | null): void {
    this.pane.listener = listener;
  }

  getWidth(): number {
    return this.pane.size().width;
  }

  getHeight(): number {
    return this.pane.size().height;
  }

  isShown(): boolean {
    return this.pane.isShown();
  }

  /** Called before the first showing, and whenever the size changes. */
  protected sizeChanged(_width: number, _height: number): void {}
}

/** A displayable that the phone lays out and draws. */
export abstract class Screen extends Displayable {}
