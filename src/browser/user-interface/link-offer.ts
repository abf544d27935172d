import { createElement } from './elements.ts';

const PROTOCOLS = new Set(['http:', 'https:', 'tel:', 'mailto:']);

const PANEL_STYLE = {
  position: 'absolute',
  inset: '8px 8px auto',
  display: 'flex',
  flexWrap: 'wrap',
  gap: '8px',
  padding: '12px',
  borderRadius: '8px',
  background: 'white',
  color: '#1b2330',
  font: '14px/1.3 system-ui, sans-serif',
  boxShadow: '0 2px 12px #0008',
};
const ADDRESS_STYLE = {
  flex: '1 0 100%',
  maxHeight: '5.2em',
  margin: '0',
  overflow: 'hidden',
  overflowWrap: 'anywhere',
};
const ACTION_STYLE = {
  flex: '1',
  padding: '10px',
  border: '0',
  borderRadius: '6px',
  font: 'inherit',
  textAlign: 'center',
  textDecoration: 'none',
  cursor: 'pointer',
};

/** Shows where an app wants to send the user. Nothing opens until the user follows the link. */
export class LinkOffer {
  private readonly container: HTMLElement;
  private panel: HTMLElement | undefined;

  constructor(container: HTMLElement) {
    this.container = container;
  }

  show(address: string): void {
    this.dispose();
    const url = URL.canParse(address) ? new URL(address) : undefined;
    if (url === undefined || !PROTOCOLS.has(url.protocol)) return;
    // A name before an @ could pass for the site's.
    url.username = url.password = '';

    const open = createElement(
      'a',
      { ...ACTION_STYLE, background: '#1d63d8', color: 'white' },
      'Open',
    );
    Object.assign(open, { href: url.href, target: '_blank', rel: 'noopener noreferrer' });
    const cancel = createElement(
      'button',
      { ...ACTION_STYLE, background: '#eef1f6', color: 'inherit' },
      'Cancel',
    );
    for (const action of [open, cancel]) action.addEventListener('click', () => this.dispose());

    const panel = createElement('div', PANEL_STYLE);
    panel.role = 'alert';
    panel.append(createElement('p', ADDRESS_STYLE, `The app offers ${url.href}`), open, cancel);
    // Touches and keys here are not the phone's.
    for (const type of ['pointerdown', 'pointerup', 'keydown']) {
      panel.addEventListener(type, (event) => event.stopPropagation());
    }
    this.panel = this.container.appendChild(panel);
  }

  dispose(): void {
    // The keyboard goes back to the phone, rather than to the page.
    if (this.panel?.matches(':focus-within')) {
      this.container.closest<HTMLElement>('[tabindex]')?.focus({ preventScroll: true });
    }
    this.panel?.remove();
    this.panel = undefined;
  }
}
