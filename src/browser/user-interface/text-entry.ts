import type { PhoneInput } from '../../api/lcdui/input.ts';
import type { KeyName } from '../../device/keys.ts';
import type { EditorDescription } from '../../device/ports/user-interface.ts';
import { createElement } from './elements.ts';

type Field = HTMLTextAreaElement | HTMLInputElement;

/** The keys that still go to the phone while text is typed. */
const PHONE_KEYS: Readonly<Record<string, KeyName>> = {
  ArrowUp: 'UP',
  ArrowDown: 'DOWN',
  Enter: 'FIRE',
  F1: 'SOFT1',
  F2: 'SOFT2',
  Escape: 'SOFT2',
};

const FIELD_STYLE = {
  position: 'absolute',
  padding: '0',
  border: '0',
  opacity: '0',
  pointerEvents: 'none',
  // Any smaller, and iOS zooms in on it.
  fontSize: '16px',
};

/**
 * An unseen field of the browser's own that shadows the phone's focused one, so that the keyboard,
 * input methods, paste and on-screen keyboards all work as they do on any page.
 */
export class TextEntry {
  private readonly container: HTMLElement;
  private readonly listeners = new AbortController();
  private readonly heldKeys = new Set<KeyName>();
  private input: PhoneInput | undefined;
  private editor: EditorDescription | undefined;
  private field: Field | undefined;
  /** What the phone is known to have. */
  private known = { text: '', caret: 0 };
  private isComposing = false;
  private focusBefore: HTMLElement | undefined;

  constructor(container: HTMLElement) {
    this.container = container;
    const { signal } = this.listeners;
    container.addEventListener('click', (event) => this.openKeyboard(event), { signal });
    // The keyboard goes to the field whenever the focus comes to the phone around it.
    container
      .getRootNode()
      .addEventListener('focusin', (event) => this.claimFocus(event), { signal });
    // The field may be gone by the time that the key which closed its screen is let go.
    window.addEventListener('keyup', (event) => this.release(PHONE_KEYS[event.key]), {
      signal,
      capture: true,
    });
    window.addEventListener('blur', () => this.heldKeys.forEach((key) => this.release(key)), {
      signal,
    });
  }

  connect(input: PhoneInput): void {
    this.input = input;
  }

  show(editor: EditorDescription | undefined): void {
    const before = this.editor;
    this.editor = editor;
    if (editor?.isPassword !== before?.isPassword) this.replaceField(editor);
    const { field } = this;
    if (editor === undefined || field === undefined) return;
    // An input method shows its candidates beside the field.
    const { x, y, width, height } = editor.area;
    const percent = (share: number): string => `${100 * share}%`;
    Object.assign(field.style, {
      left: percent(x),
      top: percent(y),
      width: percent(width),
      height: percent(height),
    });
    if (editor.revision === before?.revision) return;

    field.ariaLabel = editor.label || 'Text';
    field.inputMode = editor.kind;
    field.autocapitalize = editor.capitalize;
    field.spellcheck = editor.isPredictive;
    field.enterKeyHint = editor.isMultiline ? 'enter' : 'go';
    this.known = { text: editor.text, caret: editor.caret };
    if (field.value !== editor.text) field.value = editor.text;
    field.setSelectionRange(editor.caret, editor.caret);
  }

  dispose(): void {
    this.show(undefined);
    this.listeners.abort();
  }

  private replaceField(editor: EditorDescription | undefined): void {
    const old = this.field;
    const focused = this.focusInPlayer();
    this.isComposing = false;
    this.field = editor && this.container.appendChild(this.createField(editor.isPassword));
    if (focused !== undefined && focused !== old) this.focusBefore = focused;
    // The page's own focus is never taken: only one that the player already has.
    if (focused !== undefined && (this.field || focused === old)) {
      (this.field ?? this.focusBefore)?.focus({ preventScroll: true });
    }
    old?.remove();
  }

  private createField(isPassword: boolean): Field {
    const field: Field = createElement(isPassword ? 'input' : 'textarea', FIELD_STYLE);
    if (field instanceof HTMLInputElement) field.type = 'password';
    field.autocomplete = 'off';
    for (const type of ['input', 'selectionchange', 'keyup']) {
      field.addEventListener(type, () => this.send());
    }
    field.addEventListener('compositionstart', () => (this.isComposing = true));
    field.addEventListener('compositionend', () => {
      this.isComposing = false;
      this.send();
    });
    field.onkeydown = (event) => this.press(event);
    return field;
  }

  /** The player is the shadow tree that the container is in. */
  private focusInPlayer(): HTMLElement | undefined {
    const root = this.container.getRootNode();
    const active = root instanceof ShadowRoot ? root.activeElement : null;
    return active instanceof HTMLElement ? active : undefined;
  }

  private claimFocus({ target, relatedTarget }: Partial<FocusEvent>): void {
    if (!(target instanceof HTMLElement) || !target.contains(this.container)) return;
    this.focusBefore = target;
    // Shift+Tab must be able to leave.
    if (relatedTarget !== this.field) this.field?.focus({ preventScroll: true });
  }

  /** An on-screen keyboard opens only for a focus that is given anew inside a gesture. */
  private openKeyboard({ clientY }: MouseEvent): void {
    const { field } = this;
    const box = field?.getBoundingClientRect();
    if (!field || !box || clientY < box.top || clientY > box.bottom) return;
    field.blur();
    field.focus({ preventScroll: true });
  }

  private send(): void {
    const { field, known, editor } = this;
    if (field === undefined || editor === undefined) return;
    const text = field.value;
    // The phone's refusal of what an input method passes through would cut the composing short.
    if (this.isComposing && (editor.kind !== 'text' || text.length > editor.maxSize)) return;
    const caret = field.selectionEnd ?? text.length;
    if (text === known.text && caret === known.caret) return;
    this.known = { text, caret };
    this.input?.editText(text, caret);
  }

  private press(event: KeyboardEvent): void {
    const key = PHONE_KEYS[event.key];
    if (key === undefined || event.isComposing) return;
    if (key === 'FIRE' && this.editor?.isMultiline && !event.repeat) return;
    event.preventDefault();
    if (event.repeat) return;
    this.heldKeys.add(key);
    this.input?.keyDown(key);
  }

  private release(key: KeyName | undefined): void {
    if (key !== undefined && this.heldKeys.delete(key)) this.input?.keyUp(key);
  }
}
