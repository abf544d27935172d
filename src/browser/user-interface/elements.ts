type Style = Partial<CSSStyleDeclaration>;

/** Read by screen readers, and seen by nobody. */
export const VISUALLY_HIDDEN: Style = {
  position: 'absolute',
  top: '0',
  left: '0',
  width: '1px',
  height: '1px',
  overflow: 'hidden',
  clipPath: 'inset(50%)',
};

/** Styles are set as properties, which a strict content security policy allows. */
export function createElement<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  style: Style = {},
  text = '',
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  Object.assign(element.style, style);
  element.textContent = text;
  return element;
}
