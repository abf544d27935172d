import { IllegalArgumentException } from '../../vm/runtime/exceptions.ts';
import type { Image } from '../graphics/image.ts';
import type { AlertType } from './alert-type.ts';
import { checkArgument } from './checks.ts';
import type { Command } from './command.ts';
import { Screen } from './displayable.ts';
import { AlertPane, DEFAULT_TIMEOUT_MS, DISMISS_COMMAND, FOREVER } from './items/alert-pane.ts';
import type { Gauge } from './items/gauge.ts';
import { pictureOf } from './items/image-item.ts';

/** A notice that gives way to another screen, after a time or when the user dismisses it. */
export class Alert extends Screen {
  static readonly FOREVER = FOREVER;
  /** The command of an alert that has no other. */
  static readonly DISMISS_COMMAND = DISMISS_COMMAND;

  /** @internal */
  declare readonly pane: AlertPane;

  constructor(
    title: string | null,
    text: string | null = null,
    image: Image | null = null,
    type: AlertType | null = null,
  ) {
    super(new AlertPane());
    const { pane } = this;
    pane.title = title;
    pane.message.text = text;
    pane.image.picture = pictureOf(image);
    pane.badge.alertType = type;
    pane.assemble();
  }

  getString(): string | null {
    return this.pane.message.text;
  }

  setString(text: string | null): void {
    this.pane.message.text = text;
    this.pane.assemble();
  }

  getImage(): Image | null {
    return this.pane.image.picture?.source ?? null;
  }

  setImage(image: Image | null): void {
    this.pane.image.picture = pictureOf(image);
    this.pane.assemble();
  }

  getType(): AlertType | null {
    return this.pane.badge.alertType;
  }

  setType(type: AlertType | null): void {
    this.pane.badge.alertType = type;
    this.pane.assemble();
  }

  getIndicator(): Gauge | null {
    return this.pane.indicator;
  }

  setIndicator(indicator: Gauge | null): void {
    if (indicator === this.pane.indicator) return;
    if (indicator !== null && !isBare(indicator)) {
      throw new IllegalArgumentException('An indicator must be a bare, non-interactive gauge');
    }
    this.pane.indicator = indicator;
    this.pane.assemble();
  }

  getDefaultTimeout(): number {
    return DEFAULT_TIMEOUT_MS;
  }

  /** `FOREVER` also when the alert has several commands, or must be scrolled. */
  getTimeout(): number {
    return this.pane.effectiveTimeout();
  }

  setTimeout(milliseconds: number): void {
    checkArgument(milliseconds > 0 || milliseconds === FOREVER, 'timeout', milliseconds);
    this.pane.timeout = milliseconds;
    this.pane.restart();
  }

  override addCommand(command: Command): void {
    if (command !== DISMISS_COMMAND) super.addCommand(command);
  }
}

function isBare(gauge: Gauge): boolean {
  const { pane, label, layout, listener, isUnlocked, isFocusable } = gauge.widget;
  return !pane && !isFocusable && !listener && label === null && layout === 0 && isUnlocked;
}
