import { createElement } from './elements.ts';
import { BANNER_STYLE, BUTTON_STYLE, createButton, overlay } from './overlay.ts';

const PROTOCOLS = new Set(['http:', 'https:', 'tel:', 'mailto:']);

const PANEL_STYLE = { ...BANNER_STYLE, flexWrap: 'wrap', justifyContent: 'end', padding: '10px' };
const ADDRESS_STYLE = { flex: '1 0 100%', maxHeight: '5.2em', margin: '0', overflow: 'hidden' };
const LINK_STYLE = {
  ...BUTTON_STYLE,
  display: 'grid',
  placeItems: 'center',
  textDecoration: 'none',
};

/** Shows where an app wants to send the user. Nothing opens until the user follows the link. */
export function showLinkOffer(container: HTMLElement, address: string, signal: AbortSignal): void {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (signal.aborted || url === undefined || !PROTOCOLS.has(url.protocol)) return;
  // A name before an @ could pass for the site's.
  url.username = url.password = '';

  const panel = createElement('div', PANEL_STYLE);
  panel.role = 'alert';
  const remove = overlay(container, panel, signal);
  const link = createElement('a', LINK_STYLE, 'Open');
  Object.assign(link, { href: url.href, target: '_blank', rel: 'noopener noreferrer' });
  link.addEventListener('click', remove);
  panel.append(
    createElement('p', ADDRESS_STYLE, `The app offers ${url.href}`),
    link,
    createButton('Cancel', remove),
  );
}
