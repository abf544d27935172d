import type { Font } from '../graphics/font.ts';
import type { Image } from '../graphics/image.ts';
import { checkBetween } from './checks.ts';
import { Command } from './command.ts';
import { Screen } from './displayable.ts';
import type { Point } from './geometry.ts';
import { Choice, type Flags } from './items/choice.ts';
import { ChoiceGroup } from './items/choice-group.ts';
import { ItemPane } from './items/item-pane.ts';
import type { Widget } from './items/widget.ts';
import { labelOf } from './stage/soft-keys.ts';

/** A screen that is one choice. */
export class List extends Screen implements Choice {
  /** What the listener of an `IMPLICIT` list gets when the user picks an element. */
  static readonly SELECT_COMMAND = new Command('', Command.SCREEN, 0);

  /** @internal */
  declare readonly pane: ListPane;
  private readonly choiceGroup: ChoiceGroup;

  constructor(
    title: string | null,
    listType: number,
    texts: readonly string[] = [],
    images: readonly (Image | null)[] | null = null,
  ) {
    super(new ListPane());
    checkBetween(listType, Choice.EXCLUSIVE, Choice.IMPLICIT, 'list type');
    const isImplicit = listType === Choice.IMPLICIT;
    this.choiceGroup = new ChoiceGroup(
      null,
      isImplicit ? Choice.EXCLUSIVE : listType,
      texts,
      images,
    );
    const { widget } = this.choiceGroup;
    widget.choiceType = listType;
    widget.fillsPane = true;
    this.pane.title = title;
    this.pane.selectCommand = isImplicit ? List.SELECT_COMMAND : null;
    this.pane.splice(0, 0, widget);
  }

  /** Only for an `IMPLICIT` list. With null, picking an element sends no command. */
  setSelectCommand(command: Command | null): void {
    if (this.choiceGroup.widget.choiceType !== Choice.IMPLICIT) return;
    if (command !== null && command !== List.SELECT_COMMAND) this.pane.commands.add(command);
    this.pane.selectCommand = command;
    this.pane.changed();
  }

  override removeCommand(command: Command | null): void {
    if (command === this.pane.selectCommand) this.setSelectCommand(null);
    super.removeCommand(command);
  }

  size(): number {
    return this.choiceGroup.size();
  }

  append(text: string, image?: Image | null): number {
    return this.choiceGroup.append(text, image);
  }

  insert(index: number, text: string, image?: Image | null): void {
    this.choiceGroup.insert(index, text, image);
  }

  set(index: number, text: string, image?: Image | null): void {
    this.choiceGroup.set(index, text, image);
  }

  delete(index: number): void {
    this.choiceGroup.delete(index);
  }

  deleteAll(): void {
    this.choiceGroup.deleteAll();
  }

  getString(index: number): string {
    return this.choiceGroup.getString(index);
  }

  getImage(index: number): Image | null {
    return this.choiceGroup.getImage(index);
  }

  getFont(index: number): Font {
    return this.choiceGroup.getFont(index);
  }

  setFont(index: number, font: Font | null): void {
    this.choiceGroup.setFont(index, font);
  }

  isSelected(index: number): boolean {
    return this.choiceGroup.isSelected(index);
  }

  getSelectedIndex(): number {
    return this.choiceGroup.getSelectedIndex();
  }

  setSelectedIndex(index: number, selected: boolean): void {
    this.choiceGroup.setSelectedIndex(index, selected);
  }

  getSelectedFlags(flags: Flags): number {
    return this.choiceGroup.getSelectedFlags(flags);
  }

  setSelectedFlags(flags: Flags): void {
    this.choiceGroup.setSelectedFlags(flags);
  }

  getFitPolicy(): number {
    return this.choiceGroup.getFitPolicy();
  }

  setFitPolicy(policy: number): void {
    this.choiceGroup.setFitPolicy(policy);
  }
}

export class ListPane extends ItemPane {
  selectCommand: Command | null = null;

  protected override activate(widget: Widget | undefined, point?: Point): boolean {
    const isPicked = super.activate(widget, point);
    if (isPicked && this.selectCommand !== null) this.invoke(this.selectCommand);
    return isPicked;
  }

  protected override actionLabel(): string {
    return this.focused && this.selectCommand ? labelOf(this.selectCommand) : super.actionLabel();
  }
}
