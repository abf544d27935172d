import type { ElementDescription, ScreenDescription } from '../../device/ports/user-interface.ts';
import { createElement, VISUALLY_HIDDEN } from './elements.ts';

/** Of a longer list, only this many elements around the focus are mirrored. */
const MAX_ELEMENTS = 200;

const ROLE_WORDS: Record<ElementDescription['role'], string> = {
  text: '',
  option: '',
  image: 'image',
  button: 'button',
  link: 'link',
  radio: 'radio button',
  checkbox: 'check box',
  field: 'field',
  slider: 'slider',
  progress: 'progress',
};

/**
 * The phone's screen as text for screen readers. The phone's own keys operate it, so it is a list
 * to read, with a live region that follows the focus, rather than a second set of controls.
 */
export class ScreenMirror {
  private readonly root = createElement('div', VISUALLY_HIDDEN);
  private readonly content = createElement('div');
  private readonly announcer = createElement('p');
  private shown = '';
  private title: string | undefined;
  private focus = '';

  constructor(container: HTMLElement) {
    this.content.role = 'group';
    this.content.ariaLabel = 'Text of the screen';
    this.announcer.ariaLive = 'polite';
    this.root.append(this.content, this.announcer);
    container.append(this.root);
  }

  show({ title, ticker, softKeys, elements, editor }: ScreenDescription): void {
    const focusIndex = elements.findIndex((element) => element.focused);
    const first = Math.max(0, focusIndex - MAX_ELEMENTS / 2);
    const lines = elements.slice(first, first + MAX_ELEMENTS).map(sentenceOf);
    const [left, right] = softKeys;
    const keys = join(
      [left && `Left soft key: ${left}`, right && `Right soft key: ${right}`],
      '. ',
    );
    const shown = JSON.stringify([title, ticker, keys, lines, focusIndex]);
    if (shown === this.shown) return;
    this.shown = shown;

    const list = createElement('ul');
    for (const [index, line] of lines.entries()) {
      if (line === '') continue;
      const item = list.appendChild(createElement('li', {}, line));
      if (first + index === focusIndex) item.ariaCurrent = 'true';
    }
    const paragraph = (text: string): HTMLElement => createElement('p', {}, text);
    const parts = [paragraph(title), paragraph(ticker), list, paragraph(keys)];
    this.content.replaceChildren(...parts.filter((part) => part.textContent !== ''));

    // A field that is being edited speaks for itself, and a screen without a focus is read whole.
    const focus = editor ? '' : (lines[focusIndex - first] ?? join(lines, '. '));
    const isNewScreen = title !== this.title;
    if (isNewScreen) this.announcer.textContent = join([title, focus, keys], '. ');
    else if (focus !== this.focus) this.announcer.textContent = focus;
    this.title = title;
    this.focus = focus;
  }

  dispose(): void {
    this.root.remove();
  }
}

function sentenceOf({ role, label, value, checked }: ElementDescription): string {
  const state = checked === undefined ? '' : checked ? 'checked' : 'not checked';
  return join([label, value, ROLE_WORDS[role], state], ', ');
}

function join(parts: readonly string[], separator: string): string {
  return parts
    .map((part) => part.trim())
    .filter(Boolean)
    .join(separator);
}
