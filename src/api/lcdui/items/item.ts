import { IllegalStateException } from '../../../vm/runtime/exceptions.ts';
import { JavaObject } from '../../../vm/runtime/java-object.ts';
import { checkArgument, checkBetween, required } from '../checks.ts';
import type { Command } from '../command.ts';
import { ALL_DIRECTIVES, APPEARANCE, LAYOUT, UNLOCKED } from './layout-directives.ts';
import type { Widget } from './widget.ts';

export interface ItemCommandListener {
  /** Java's `commandAction`, named apart so that one object can also be a `CommandListener`. */
  itemCommandAction(command: Command, item: Item): void;
}

export interface ItemStateListener {
  /** The user, not the app, has changed the item's value. */
  itemStateChanged(item: Item): void;
}

/** A part of a `Form`. */
export abstract class Item extends JavaObject {
  static readonly LAYOUT_DEFAULT = 0;
  static readonly LAYOUT_LEFT = LAYOUT.left;
  static readonly LAYOUT_RIGHT = LAYOUT.right;
  static readonly LAYOUT_CENTER = LAYOUT.center;
  static readonly LAYOUT_TOP = LAYOUT.top;
  static readonly LAYOUT_BOTTOM = LAYOUT.bottom;
  static readonly LAYOUT_VCENTER = LAYOUT.verticalCenter;
  static readonly LAYOUT_NEWLINE_BEFORE = LAYOUT.newlineBefore;
  static readonly LAYOUT_NEWLINE_AFTER = LAYOUT.newlineAfter;
  static readonly LAYOUT_SHRINK = LAYOUT.shrink;
  static readonly LAYOUT_EXPAND = LAYOUT.expand;
  static readonly LAYOUT_VSHRINK = LAYOUT.verticalShrink;
  static readonly LAYOUT_VEXPAND = LAYOUT.verticalExpand;
  static readonly LAYOUT_2 = LAYOUT.midp2;
  static readonly PLAIN = APPEARANCE.plain;
  static readonly HYPERLINK = APPEARANCE.hyperlink;
  static readonly BUTTON = APPEARANCE.button;

  /** @internal All state and behaviour are here, out of the way of a subclass's own names. */
  readonly widget: Widget;

  /** @internal */
  constructor(label: string | null, widget: Widget) {
    super();
    this.widget = widget;
    widget.item = this;
    widget.label = label;
  }

  getLabel(): string | null {
    return this.widget.label;
  }

  setLabel(label: string | null): void {
    changing(this).label = label;
  }

  getLayout(): number {
    return this.widget.layout;
  }

  setLayout(layout: number): void {
    changing(this).layout = checkLayout(layout);
  }

  addCommand(command: Command): void {
    changing(this).commands.add(required(command, 'command'));
  }

  removeCommand(command: Command | null): void {
    const { widget } = this;
    if (command === widget.defaultCommand) widget.defaultCommand = null;
    if (command !== null && widget.commands.delete(command)) widget.changed();
  }

  /** The command of the select key, and of a tap. */
  setDefaultCommand(command: Command | null): void {
    changing(this).defaultCommand = command;
    if (command !== null) this.widget.commands.add(command);
  }

  setItemCommandListener(listener: ItemCommandListener | null): void {
    changing(this).listener = listener;
  }

  /** -1 leaves a dimension to the phone. */
  setPreferredSize(width: number, height: number): void {
    Object.assign(changing(this).locked, {
      width: checkBetween(width, UNLOCKED, Infinity, 'width'),
      height: checkBetween(height, UNLOCKED, Infinity, 'height'),
    });
  }

  getMinimumWidth(): number {
    return measured(this).minimumWidth();
  }

  getMinimumHeight(): number {
    return measured(this).minimumHeight();
  }

  getPreferredWidth(): number {
    return measured(this).preferredWidth();
  }

  getPreferredHeight(): number {
    return measured(this).preferredHeight();
  }

  notifyStateChanged(): void {
    const { pane } = this.widget;
    if (pane === undefined || pane.locksItems) {
      throw new IllegalStateException('The item is not in a form');
    }
    pane.reportEdit(this.widget);
  }
}

export function checkLayout(layout: number): number {
  checkArgument((layout & ~ALL_DIRECTIVES) === 0, 'layout', layout);
  return layout;
}

export function checkAppearance(mode: number): number {
  return checkBetween(mode, APPEARANCE.plain, APPEARANCE.button, 'appearance mode');
}

function changing({ widget }: Item): Widget {
  if (widget.pane?.locksItems) throw new IllegalStateException('The item is in an alert');
  widget.changed();
  return widget;
}

function measured({ widget }: Item): Widget {
  widget.measure?.();
  return widget;
}
