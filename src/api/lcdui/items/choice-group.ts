import type { Font } from '../../graphics/font.ts';
import type { Image } from '../../graphics/image.ts';
import { checkArgument, checkBetween, checkIndex, required } from '../checks.ts';
import { currentTheme } from '../look/theme.ts';
import { Choice, type Flags } from './choice.ts';
import { type ChoiceElement, ChoiceWidget } from './choice-widget.ts';
import { pictureOf } from './image-item.ts';
import { Item } from './item.ts';
import { PopupWidget } from './popup-widget.ts';

const TYPES: readonly number[] = [Choice.EXCLUSIVE, Choice.MULTIPLE, Choice.POPUP];

/** Radio buttons, check boxes or a pop-up list in a form. */
export class ChoiceGroup extends Item implements Choice {
  /** @internal */
  declare readonly widget: ChoiceWidget;

  constructor(
    label: string | null,
    choiceType: number,
    texts: readonly string[] = [],
    images: readonly (Image | null)[] | null = null,
  ) {
    super(label, choiceType === Choice.POPUP ? new PopupWidget() : new ChoiceWidget());
    checkArgument(TYPES.includes(choiceType), 'choice type', choiceType);
    this.widget.choiceType = choiceType;
    const count = required(texts, 'array of texts').length;
    if (images !== null) checkBetween(images.length, count, count, 'number of images');
    for (const [index, text] of texts.entries()) {
      this.widget.insert(index, createElement(text, images?.[index]));
    }
  }

  size(): number {
    return this.widget.elements.length;
  }

  append(text: string, image: Image | null = null): number {
    const index = this.widget.elements.length;
    this.widget.insert(index, createElement(text, image));
    return index;
  }

  insert(index: number, text: string, image: Image | null = null): void {
    checkIndex(index, this.widget.elements.length + 1);
    this.widget.insert(index, createElement(text, image));
  }

  set(index: number, text: string, image: Image | null = null): void {
    const element = this.widget.at(index);
    element.text = required(text, 'text');
    element.picture = pictureOf(image);
    this.widget.changed();
  }

  delete(index: number): void {
    this.widget.remove(checkIndex(index, this.widget.elements.length), 1);
  }

  deleteAll(): void {
    this.widget.remove(0, this.widget.elements.length);
  }

  getString(index: number): string {
    return this.widget.at(index).text;
  }

  getImage(index: number): Image | null {
    return this.widget.at(index).picture?.source ?? null;
  }

  getFont(index: number): Font {
    return this.widget.at(index).font ?? currentTheme().font;
  }

  setFont(index: number, font: Font | null): void {
    this.widget.at(index).font = font;
    this.widget.changed();
  }

  isSelected(index: number): boolean {
    return this.widget.at(index).isSelected;
  }

  getSelectedIndex(): number {
    return this.widget.isMultiple ? -1 : this.widget.selectedIndex();
  }

  setSelectedIndex(index: number, selected: boolean): void {
    const { widget } = this;
    const element = widget.at(index);
    if (widget.isMultiple) element.isSelected = selected;
    else if (selected) widget.selectOnly(index);
    widget.pane?.changed();
  }

  getSelectedFlags(flags: Flags): number {
    const elements = elementsFor(this.widget, flags);
    for (let index = 0; index < flags.length; index++) {
      const isSelected = elements[index]?.isSelected ?? false;
      if (Array.isArray(flags)) flags[index] = isSelected;
      else flags[index] = Number(isSelected);
    }
    return elements.filter((element) => element.isSelected).length;
  }

  setSelectedFlags(flags: Flags): void {
    const { widget } = this;
    for (const [index, element] of elementsFor(widget, flags).entries()) {
      element.isSelected = Boolean(flags[index]);
    }
    if (!widget.isMultiple) widget.selectOnly(Math.max(0, widget.selectedIndex()));
    widget.pane?.changed();
  }

  getFitPolicy(): number {
    return this.widget.fitPolicy;
  }

  setFitPolicy(policy: number): void {
    this.widget.fitPolicy = checkBetween(policy, 0, Choice.TEXT_WRAP_OFF, 'fit policy');
    this.widget.changed();
  }
}

function createElement(text: string, image: Image | null | undefined): ChoiceElement {
  return { text: required(text, 'text'), picture: pictureOf(image), font: null, isSelected: false };
}

function elementsFor({ elements }: ChoiceWidget, flags: Flags): ChoiceElement[] {
  checkBetween(required(flags, 'array').length, elements.length, Infinity, 'number of flags');
  return elements;
}
