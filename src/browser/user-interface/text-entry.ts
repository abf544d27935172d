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
  top: '50%',
  left: '0',
  width: '100%',
  height: '1px',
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
    // An on-screen keyboard opens only for a focus that comes inside a gesture.
    container.addEventListener('pointerup', () => this.refocus(), { signal });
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
    if (editor === undefined || field === undefined || editor.revision === before?.revision) return;

    field.ariaLabel = editor.label || 'Text';
    field.maxLength = editor.maxSize;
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

  private focusInPlayer(): HTMLElement | undefined {
    const root = this.container.getRootNode() as Document | ShadowRoot;
    const active = root.activeElement;
    if (root instanceof ShadowRoot) {
      const hostHasFocus = root.host.matches(':focus') && root.host instanceof HTMLElement;
      return (active ?? (hostHasFocus ? root.host : undefined)) as HTMLElement | undefined;
    }
    const isNear = active?.contains(this.container) || this.container.contains(active);
    return isNear && active instanceof HTMLElement ? active : undefined;
  }

  private refocus(): void {
    const focused = this.focusInPlayer();
    if (focused !== undefined && focused !== this.field) this.focusBefore = focused;
    this.field?.focus({ preventScroll: true });
  }

  private send(): void {
    const { field, known } = this;
    // A number would refuse the letters that an input method passes through.
    if (field === undefined || (this.isComposing && this.editor?.kind !== 'text')) return;
    const text = field.value;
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
