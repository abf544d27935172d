import type { Font } from '../../graphics/font.ts';
import type { Image } from '../../graphics/image.ts';

export const Choice = {
  EXCLUSIVE: 1,
  MULTIPLE: 2,
  IMPLICIT: 3,
  POPUP: 4,
  TEXT_WRAP_DEFAULT: 0,
  TEXT_WRAP_ON: 1,
  TEXT_WRAP_OFF: 2,
} as const;

/** A Java `boolean[]`, or a plain array. */
export type Flags = Uint8Array | boolean[];

/** Elements, each a text and perhaps an image, of which the user selects one or several. */
export interface Choice {
  size(): number;
  append(text: string, image?: Image | null): number;
  insert(index: number, text: string, image?: Image | null): void;
  set(index: number, text: string, image?: Image | null): void;
  delete(index: number): void;
  deleteAll(): void;
  getString(index: number): string;
  getImage(index: number): Image | null;
  getFont(index: number): Font;
  setFont(index: number, font: Font | null): void;
  isSelected(index: number): boolean;
  /** -1 if there are no elements, or if the choice is `MULTIPLE`. */
  getSelectedIndex(): number;
  setSelectedIndex(index: number, selected: boolean): void;
  /** Fills `flags`, and returns how many are set. */
  getSelectedFlags(flags: Flags): number;
  setSelectedFlags(flags: Flags): void;
  getFitPolicy(): number;
  setFitPolicy(policy: number): void;
}
