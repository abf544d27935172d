import { Screen } from './displayable.ts';
import { ItemPane } from './items/item-pane.ts';
import { TextField } from './text/text-field.ts';

/** A screen that is one field of text. Its methods are those of `TextField`. */
export class TextBox extends Screen {
  /** @internal */
  declare readonly pane: ItemPane;
  private readonly textField: TextField;

  constructor(title: string | null, text: string | null, maxSize: number, constraints: number) {
    super(new ItemPane());
    this.textField = new TextField(null, text, maxSize, constraints);
    this.textField.widget.fillsPane = true;
    this.pane.title = title;
    this.pane.splice(0, 0, this.textField.widget);
  }

  getString(): string {
    return this.textField.getString();
  }

  setString(text: string | null): void {
    this.textField.setString(text);
  }

  size(): number {
    return this.textField.size();
  }

  getChars(data: Uint16Array): number {
    return this.textField.getChars(data);
  }

  setChars(data: Uint16Array | null, offset: number, length: number): void {
    this.textField.setChars(data, offset, length);
  }

  insert(text: string, position: number): void {
    this.textField.insert(text, position);
  }

  insertChars(data: Uint16Array, offset: number, length: number, position: number): void {
    this.textField.insertChars(data, offset, length, position);
  }

  delete(offset: number, length: number): void {
    this.textField.delete(offset, length);
  }

  getCaretPosition(): number {
    return this.textField.getCaretPosition();
  }

  getMaxSize(): number {
    return this.textField.getMaxSize();
  }

  setMaxSize(maxSize: number): number {
    return this.textField.setMaxSize(maxSize);
  }

  getConstraints(): number {
    return this.textField.getConstraints();
  }

  setConstraints(constraints: number): void {
    this.textField.setConstraints(constraints);
  }

  setInitialInputMode(characterSubset: string | null): void {
    this.textField.setInitialInputMode(characterSubset);
  }
}
