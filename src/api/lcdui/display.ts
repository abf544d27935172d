import { currentDevice } from '../../device/current-device.ts';
import { IllegalStateException } from '../../vm/runtime/exceptions.ts';
import { JavaObject } from '../../vm/runtime/java-object.ts';
import { Graphics } from '../graphics/graphics.ts';
import type { MIDlet } from '../midlet/midlet.ts';
import type { Alert } from './alert.ts';
import { checkBetween, required } from './checks.ts';
import type { Displayable } from './displayable.ts';
import type { Item } from './items/item.ts';
import { COLORS, currentTheme } from './look/theme.ts';
import { currentStage } from './stage/stage.ts';

/** In the order of the `COLOR_` constants. */
const SCHEME = [COLORS.paper, COLORS.ink, COLORS.accent, COLORS.paper, COLORS.line, COLORS.accent];

/** The phone's screen, as the app sees it. */
export class Display extends JavaObject {
  static readonly LIST_ELEMENT = 1;
  static readonly CHOICE_GROUP_ELEMENT = 2;
  static readonly ALERT = 3;
  static readonly COLOR_BACKGROUND = 0;
  static readonly COLOR_FOREGROUND = 1;
  static readonly COLOR_HIGHLIGHTED_BACKGROUND = 2;
  static readonly COLOR_HIGHLIGHTED_FOREGROUND = 3;
  static readonly COLOR_BORDER = 4;
  static readonly COLOR_HIGHLIGHTED_BORDER = 5;

  static getDisplay(midlet: MIDlet): Display {
    required(midlet, 'MIDlet');
    return currentDevice().state(Display);
  }

  getCurrent(): Displayable | null {
    return currentStage().current?.owner ?? null;
  }

  /** After an alert comes `afterAlert`, or else what is current now. */
  setCurrent(displayable: Displayable | null): void;
  setCurrent(alert: Alert, afterAlert: Displayable): void;
  setCurrent(displayable: Displayable | null, afterAlert?: Displayable): void {
    if (afterAlert !== undefined) {
      required(displayable, 'alert');
      required(afterAlert, 'next displayable');
    }
    if (displayable === null) return;
    displayable.pane.prepareToShow?.(afterAlert?.pane);
    currentStage().setCurrent(displayable.pane);
  }

  setCurrentItem(item: Item): void {
    const { widget } = required(item, 'item');
    const { pane } = widget;
    if (!pane || pane.locksItems) throw new IllegalStateException('The item is not in a form');
    pane.bringToFocus(widget);
    currentStage().setCurrent(pane);
  }

  /** Runs it between other events, after any paint that has been asked for. */
  callSerially(runnable: { run(): void }): void {
    currentStage().callSerially(required(runnable, 'runnable'));
  }

  vibrate(milliseconds: number): boolean {
    return startEffect('vibrate', milliseconds);
  }

  flashBacklight(milliseconds: number): boolean {
    return startEffect('flashBacklight', milliseconds);
  }

  getColor(specifier: number): number {
    return SCHEME[checkBetween(specifier, 0, SCHEME.length - 1, 'colour specifier')]!;
  }

  getBorderStyle(_isHighlighted: boolean): number {
    return Graphics.SOLID;
  }

  getBestImageWidth(imageType: number): number {
    return bestImageSize(imageType);
  }

  getBestImageHeight(imageType: number): number {
    return bestImageSize(imageType);
  }

  isColor(): boolean {
    return true;
  }

  numColors(): number {
    return 1 << 24;
  }

  numAlphaLevels(): number {
    return 256;
  }
}

function bestImageSize(imageType: number): number {
  checkBetween(imageType, Display.LIST_ELEMENT, Display.ALERT, 'image type');
  const { lineHeight } = currentTheme();
  return imageType === Display.ALERT ? 2 * lineHeight : lineHeight;
}

function startEffect(effect: 'vibrate' | 'flashBacklight', milliseconds: number): boolean {
  checkBetween(milliseconds, 0, Infinity, 'duration');
  const port = currentDevice().host.userInterface;
  if (port === undefined || !currentStage().inForeground) return false;
  port[effect](milliseconds);
  return true;
}
