/** The parts of a question or an offer that lies over the phone's screen. */
import { createElement } from './elements.ts';

export const OVERLAY_STYLE = {
  position: 'absolute',
  zIndex: '2',
  display: 'flex',
  gap: '10px',
  background: '#0d1016f5',
  color: '#f2f5fa',
  font: '14px/1.3 system-ui, sans-serif',
  overflowWrap: 'anywhere',
};

/** For one that leaves most of the screen in sight. */
export const BANNER_STYLE = { ...OVERLAY_STYLE, inset: '6px 6px auto', borderRadius: '10px' };

export const BUTTON_STYLE = {
  flex: 'none',
  minHeight: '38px',
  padding: '6px 12px',
  border: '0',
  borderRadius: '10px',
  background: '#2c3340',
  color: 'inherit',
  font: 'inherit',
  fontWeight: '600',
  cursor: 'pointer',
};

/** Lays `panel` over the screen until `signal` aborts. Returns a function that takes it away. */
export function overlay(
  container: HTMLElement,
  panel: HTMLElement,
  signal: AbortSignal,
): () => void {
  // Touches and keys here are not the phone's.
  for (const type of ['pointerdown', 'keydown']) {
    panel.addEventListener(type, (event) => event.stopPropagation());
  }
  const remove = (): void => {
    // The keyboard goes back to the phone, rather than to the page.
    if (panel.matches(':focus-within')) phoneOf(container)?.focus({ preventScroll: true });
    panel.remove();
  };
  container.append(panel);
  signal.addEventListener('abort', remove);
  return remove;
}

export function phoneOf(container: HTMLElement): HTMLElement | null {
  return container.closest<HTMLElement>('[tabindex]');
}

export function createButton(label: string, onClick: () => void): HTMLButtonElement {
  const button = createElement('button', BUTTON_STYLE, label);
  button.type = 'button';
  button.addEventListener('click', onClick);
  return button;
}
