import type { ElementDescription } from '../../../device/ports/user-interface.ts';
import type { Rectangle } from '../../../raster/surface.ts';
import { Image } from '../../graphics/image.ts';
import { inset } from '../geometry.ts';
import type { Painter } from '../look/painter.ts';
import { COLORS, currentTheme } from '../look/theme.ts';
import { checkAppearance, checkLayout, Item } from './item.ts';
import { APPEARANCE, LAYOUT } from './layout-directives.ts';
import { Widget } from './widget.ts';

/** The app's image, and what it held when it was set: later drawing on it does not show. */
export interface Picture {
  readonly source: Image;
  readonly snapshot: Image;
}

export function pictureOf(source: Image | null | undefined): Picture | undefined {
  return source ? { source, snapshot: Image.createImage(source) } : undefined;
}

/** A picture in a form. */
export class ImageItem extends Item {
  /** @internal */
  declare readonly widget: ImageWidget;

  constructor(
    label: string | null,
    image: Image | null,
    layout: number = Item.LAYOUT_DEFAULT,
    altText: string | null = null,
    appearanceMode: number = Item.PLAIN,
  ) {
    super(label, new ImageWidget(checkAppearance(appearanceMode)));
    this.widget.layout = checkLayout(layout);
    this.widget.picture = pictureOf(image);
    this.widget.altText = altText;
  }

  getImage(): Image | null {
    return this.widget.picture?.source ?? null;
  }

  setImage(image: Image | null): void {
    this.widget.picture = pictureOf(image);
    this.widget.changed();
  }

  getAltText(): string | null {
    return this.widget.altText;
  }

  setAltText(text: string | null): void {
    this.widget.altText = text;
    this.widget.changed();
  }

  getAppearanceMode(): number {
    return this.widget.appearance;
  }
}

export class ImageWidget extends Widget {
  picture: Picture | undefined = undefined;
  altText: string | null = null;
  readonly appearance: number;

  constructor(appearance: number) {
    super();
    this.appearance = appearance;
  }

  describe(): ElementDescription[] {
    if (this.picture === undefined && !this.label) return [];
    return this.describeAs(this.isFocusable ? 'button' : 'image', this.altText ?? '');
  }

  protected contentWidth(): number {
    return (this.picture?.snapshot.getWidth() ?? 0) + 2 * this.padding();
  }

  protected contentHeight(): number {
    return (this.picture?.snapshot.getHeight() ?? 0) + 2 * this.padding();
  }

  /** A picture that is wider than the row spreads over both margins. */
  protected drawContent(painter: Painter, area: Rectangle): void {
    const width = this.contentWidth();
    const spare = area.width - width;
    const isCentered = spare < 0 || (this.layout & LAYOUT.center) === LAYOUT.center;
    const box = { ...area, x: area.x + (isCentered ? spare >> 1 : 0), width };
    if (this.padding() > 0) painter.box(box, this.isFocused ? COLORS.accent : COLORS.tint);
    else this.drawFocusRing(painter, box);

    const { x, y } = inset(box, this.padding());
    if (this.picture !== undefined) painter.image(this.picture.snapshot, x, y);
  }

  private padding(): number {
    return this.appearance === APPEARANCE.button ? currentTheme().gap + 1 : 0;
  }
}
