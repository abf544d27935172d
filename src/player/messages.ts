import type { KeyName } from '../device/keys.ts';
import { button, element } from './dom.ts';

const NOTICE_MS = 7000;
const MAX_NOTICES = 2;

export type Action = readonly [label: string, action: () => void];

export interface Panel {
  readonly title: string;
  readonly text?: string;
  /** Technical detail, folded away. */
  readonly report?: string;
  readonly actions?: readonly Action[];
}

/** What the player itself says, over the app's screen. */
export class Messages {
  private readonly cover = element('div');
  private readonly notices = element('div', { class: 'notices', role: 'status' });
  readonly element = element('div', { class: 'messages' }, this.cover, this.notices);
  private readonly restoreFocus: () => void;

  /** `restoreFocus` is called when a panel that has the focus goes away. */
  constructor(restoreFocus: () => void) {
    this.restoreFocus = restoreFocus;
    this.cover.addEventListener('keydown', (event) => {
      if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return;
      event.preventDefault();
      this.press(event.key === 'ArrowDown' ? 'DOWN' : 'UP');
    });
  }

  showLoading(): void {
    this.replaceCover(element('div', { class: 'spinner', role: 'img', 'aria-label': 'Loading' }));
  }

  showPanel({ title, text, report, actions = [] }: Panel): void {
    const panel = element(
      'div',
      { class: 'panel', role: 'alertdialog', 'aria-label': title, tabindex: '-1' },
      element('h2', {}, title),
    );
    const buttons = actions.map(([label, action]) => button(label, action));
    if (text !== undefined) panel.append(element('p', {}, text));
    panel.append(...buttons);
    if (report !== undefined) panel.append(foldedReport(report));

    this.replaceCover(panel);
    // The panel, not a button: a key that is being pressed for the game must not answer it.
    if (this.element.closest('.phone')?.matches(':focus-within')) {
      panel.focus({ preventScroll: true });
    }
  }

  /** Works the panel by a key of the phone. Select first chooses a button, and then presses it. */
  press(key: KeyName): void {
    const stops = [...this.cover.querySelectorAll<HTMLElement>('button, summary')];
    const index = stops.findIndex((stop) => stop.matches(':focus'));
    if (key === 'FIRE' && index >= 0) stops[index]!.click();
    else if (key === 'FIRE' || key === 'DOWN') stops[(index + 1) % stops.length]?.focus();
    else if (key === 'UP') stops.at(Math.max(index, 0) - 1)?.focus();
  }

  hide(): void {
    this.replaceCover();
  }

  /** A line that goes away by itself, or at a tap. */
  notify(text: string): void {
    const notice = element('div', { class: 'notice' }, text);
    notice.addEventListener('click', () => notice.remove());
    this.notices.append(notice);
    if (this.notices.childElementCount > MAX_NOTICES) this.notices.firstElementChild?.remove();
    // Unlike a timer, an animation keeps nothing alive once the player has left the page.
    const fading = notice.animate({ opacity: [1, 0] }, { delay: NOTICE_MS, duration: 200 });
    fading.onfinish = () => notice.remove();
  }

  clearNotices(): void {
    this.notices.replaceChildren();
  }

  private replaceCover(...content: HTMLElement[]): void {
    if (this.cover.matches(':focus-within')) this.restoreFocus();
    this.cover.replaceChildren(...content);
  }
}

function foldedReport(report: string): HTMLElement {
  const details = element('details', {}, element('summary', {}, 'Details'));
  details.append(element('pre', {}, report));
  // An insecure page has no clipboard, and the text can still be selected.
  if (window.isSecureContext) {
    const copy = button('Copy', () => {
      navigator.clipboard.writeText(report).then(
        () => (copy.textContent = 'Copied'),
        () => (copy.textContent = 'Select the text to copy it'),
      );
    });
    details.append(copy);
  }
  return details;
}
