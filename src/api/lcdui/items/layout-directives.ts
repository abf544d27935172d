/** The bits of an item's layout. */
export const LAYOUT = {
  left: 1,
  right: 2,
  /** Also the mask of the horizontal alignment. */
  center: 3,
  top: 0x10,
  bottom: 0x20,
  /** Also the mask of the vertical alignment. */
  verticalCenter: 0x30,
  newlineBefore: 0x100,
  newlineAfter: 0x200,
  shrink: 0x400,
  expand: 0x800,
  verticalShrink: 0x1000,
  verticalExpand: 0x2000,
  midp2: 0x4000,
} as const;

export const ALL_DIRECTIVES = Object.values(LAYOUT).reduce<number>((all, bits) => all | bits, 0);

/** How much of the free space goes before the content, by alignment. */
export const LEAD: Readonly<Record<number, number>> = {
  [LAYOUT.left]: 0,
  [LAYOUT.center]: 0.5,
  [LAYOUT.right]: 1,
  [LAYOUT.top]: 0,
  [LAYOUT.verticalCenter]: 0.5,
};

/** A preferred width or height that is left to the phone. */
export const UNLOCKED = -1;

export const APPEARANCE = { plain: 0, hyperlink: 1, button: 2 } as const;
