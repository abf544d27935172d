import type { Rectangle } from '../../raster/surface.ts';

/** One thing on the screen, for those who cannot see it. */
export interface ElementDescription {
  readonly role:
    | 'text'
    | 'image'
    | 'button'
    | 'link'
    | 'option'
    | 'radio'
    | 'checkbox'
    | 'field'
    | 'slider'
    | 'progress';
  readonly label: string;
  readonly value: string;
  readonly focused: boolean;
  readonly checked?: boolean;
}

/** The text field that has the focus. */
export interface EditorDescription {
  /** Changes whenever the text or caret changes other than as the host's last edit asked. */
  readonly revision: number;
  readonly label: string;
  /** Where it shows, in fractions of the screen. */
  readonly area: Rectangle;
  readonly text: string;
  readonly caret: number;
  readonly maxSize: number;
  readonly kind: 'text' | 'email' | 'numeric' | 'tel' | 'url' | 'decimal';
  readonly capitalize: 'none' | 'words' | 'sentences';
  readonly isPassword: boolean;
  /** Whether the keyboard may suggest and remember words. */
  readonly isPredictive: boolean;
  readonly isMultiline: boolean;
}

/** What the phone shows, in words. All of the text is the app's, and untrusted. */
export interface ScreenDescription {
  readonly title: string;
  readonly ticker: string;
  /** The labels of the left and right soft keys. */
  readonly softKeys: readonly [string, string];
  readonly elements: readonly ElementDescription[];
  readonly editor: EditorDescription | undefined;
}

/** What a phone offers its user beside pixels and sound. */
export interface UserInterfacePort {
  /** The screen's words may have changed. The frames of a canvas do not call this. */
  describe(screen: ScreenDescription): void;
  /** Replaces any vibration under way; 0 stops it. */
  vibrate(milliseconds: number): void;
  /** Replaces any flashing under way; 0 stops it. */
  flashBacklight(milliseconds: number): void;
  /** From 0, off, to 1. */
  setBacklight(level: number): void;
  /** Offers the user an `http`, `https`, `tel` or `mailto` link. An empty one withdraws the offer. */
  offerLink(url: string): void;
}
