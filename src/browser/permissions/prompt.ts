/** What the user sees of permissions, over the phone's screen. */
import type { PermissionKind } from '../../device/ports/permissions.ts';
import { createElement } from '../user-interface/elements.ts';
import { WORDING } from './wording.ts';

/** A tap that was meant for the game must not answer the question that has just appeared. */
const GUARD_MS = 400;
const REMINDER_MS = 6000;
const MAX_NAME_LENGTH = 40;
const MAX_SUBJECT_LENGTH = 80;

const OVERLAY_STYLE = {
  position: 'absolute',
  zIndex: '2',
  display: 'flex',
  gap: '10px',
  background: '#0d1016f5',
  color: '#f2f5fa',
  font: '14px/1.3 system-ui, sans-serif',
  overflowWrap: 'anywhere',
};
const QUESTION_STYLE = {
  ...OVERLAY_STYLE,
  inset: '0',
  flexDirection: 'column',
  justifyContent: 'safe center',
  padding: '14px',
  overflow: 'auto',
  outline: 'none',
  touchAction: 'pan-y',
};
const REMINDER_STYLE = {
  ...OVERLAY_STYLE,
  inset: '6px 6px auto',
  alignItems: 'center',
  justifyContent: 'space-between',
  padding: '4px 4px 4px 10px',
  borderRadius: '10px',
  fontSize: '12px',
};
const BUTTON_STYLE = {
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

export interface Question {
  readonly appName: string;
  readonly kind: PermissionKind;
  readonly subject: string | undefined;
}

export interface Reminder {
  readonly kind: PermissionKind;
  readonly answer: boolean;
  readonly change: () => void;
}

/** Rejects if `signal` takes the question away unanswered. */
export function showQuestion(
  container: HTMLElement,
  { appName, kind, subject }: Question,
  signal: AbortSignal,
): Promise<boolean> {
  signal.throwIfAborted();
  const title = `Allow “${shorten(appName, MAX_NAME_LENGTH)}” to ${WORDING[kind].deed}?`;
  const first = subject ? `It asks for ${shorten(subject, MAX_SUBJECT_LENGTH)}. ` : '';
  const panel = createElement('div', QUESTION_STYLE);
  Object.assign(panel, { role: 'alertdialog', ariaLabel: title, tabIndex: -1 });
  const remove = overlay(container, panel, signal);

  return new Promise((resolve, reject) => {
    const buttons = [true, false].map((answer) =>
      createButton(answer ? 'Allow' : 'Don’t allow', () => {
        remove();
        resolve(answer);
      }),
    );
    panel.append(
      createElement('strong', { fontSize: '17px' }, title),
      createElement('span', { color: '#c9d0db' }, `${first}Your answer is kept for this app.`),
      ...buttons,
    );
    for (const button of buttons) button.disabled = true;
    setTimeout(() => buttons.forEach((button) => (button.disabled = false)), GUARD_MS);
    panel.addEventListener('keydown', (event) => {
      if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return;
      event.preventDefault();
      buttons[event.target === buttons[0] ? 1 : 0]!.focus();
    });
    // The panel, not a button: a key that is being pressed for the game must not answer it.
    if (phoneOf(container)?.matches(':focus-within')) panel.focus({ preventScroll: true });
    signal.addEventListener('abort', () => reject(signal.reason));
  });
}

export function showReminder(
  container: HTMLElement,
  { kind, answer, change }: Reminder,
  signal: AbortSignal,
): void {
  signal.throwIfAborted();
  const text = `${WORDING[kind].title}: ${answer ? 'allowed' : 'not allowed'}`;
  const panel = createElement('div', REMINDER_STYLE, text);
  panel.role = 'status';
  const remove = overlay(container, panel, signal);
  panel.append(
    createButton('Change', () => {
      remove();
      change();
    }),
  );
  panel.animate({ opacity: [1, 0] }, { delay: REMINDER_MS, duration: 200 }).onfinish = remove;
}

/** Lays `panel` over the screen. Returns a function that takes it away. */
function overlay(container: HTMLElement, panel: HTMLElement, signal: AbortSignal): () => void {
  // Touches and keys here are not the phone's.
  for (const type of ['pointerdown', 'keydown']) {
    panel.addEventListener(type, (event) => event.stopPropagation());
  }
  const remove = (): void => {
    if (panel.matches(':focus-within')) phoneOf(container)?.focus({ preventScroll: true });
    panel.remove();
  };
  container.append(panel);
  signal.addEventListener('abort', remove);
  return remove;
}

function phoneOf(container: HTMLElement): HTMLElement | null {
  return container.closest<HTMLElement>('[tabindex]');
}

function createButton(label: string, onClick: () => void): HTMLButtonElement {
  const button = createElement('button', BUTTON_STYLE, label);
  button.type = 'button';
  button.addEventListener('click', onClick);
  return button;
}

/** Also drops the characters that would turn the rest of the question around. */
function shorten(text: string, length: number): string {
  const plain = text.replace(/\p{C}/gu, '');
  return plain.length > length ? `${plain.slice(0, length)}…` : plain;
}
