import { IllegalStateException } from '../../vm/runtime/exceptions.ts';
import { Image } from '../graphics/image.ts';
import { checkIndex, required } from './checks.ts';
import { Screen } from './displayable.ts';
import { ImageItem } from './items/image-item.ts';
import type { Item, ItemStateListener } from './items/item.ts';
import { ItemPane } from './items/item-pane.ts';
import { StringItem } from './items/string-item.ts';
import type { Widget } from './items/widget.ts';

/** A screen of items, laid out in rows. */
export class Form extends Screen {
  /** @internal */
  declare readonly pane: ItemPane;

  constructor(title: string | null, items: readonly Item[] | null = null) {
    super(new ItemPane());
    this.pane.title = title;
    const widgets = Array.from(items ?? [], freeWidgetOf);
    if (new Set(widgets).size < widgets.length) throw alreadyOwned();
    this.pane.splice(0, 0, ...widgets);
  }

  size(): number {
    return this.pane.widgets.length;
  }

  get(index: number): Item {
    const { widgets } = this.pane;
    return widgets[checkIndex(index, widgets.length)]!.item;
  }

  /** A string or an image gets an item of its own. Returns the item's index. */
  append(content: Item | string | Image): number {
    const index = this.pane.widgets.length;
    this.pane.splice(index, 0, freeWidgetOf(itemFor(content)));
    return index;
  }

  insert(index: number, item: Item): void {
    this.pane.splice(checkIndex(index, this.pane.widgets.length + 1), 0, freeWidgetOf(item));
  }

  set(index: number, item: Item): void {
    this.pane.splice(checkIndex(index, this.pane.widgets.length), 1, freeWidgetOf(item));
  }

  delete(index: number): void {
    this.pane.splice(checkIndex(index, this.pane.widgets.length), 1);
  }

  deleteAll(): void {
    this.pane.splice(0, this.pane.widgets.length);
  }

  setItemStateListener(listener: ItemStateListener | null): void {
    this.pane.stateListener = listener;
  }
}

function itemFor(content: Item | string | Image): Item {
  if (typeof content === 'string') return new StringItem(null, content);
  return content instanceof Image ? new ImageItem(null, content) : content;
}

function freeWidgetOf(item: Item): Widget {
  const { widget } = required(item, 'item');
  if (widget.pane !== undefined) throw alreadyOwned();
  return widget;
}

function alreadyOwned(): IllegalStateException {
  return new IllegalStateException('The item is already in a form or an alert');
}
