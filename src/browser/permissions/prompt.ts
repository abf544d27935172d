/** What the user sees of permissions, over the phone's screen. */
import type { PermissionKind } from '../../device/ports/permissions.ts';
import { createElement } from '../user-interface/elements.ts';
import {
  BANNER_STYLE,
  createButton,
  overlay,
  OVERLAY_STYLE,
  phoneOf,
} from '../user-interface/overlay.ts';
import { WORDING } from './wording.ts';

/** A tap that was meant for the game must not answer the question that has just appeared. */
const GUARD_MS = 400;
const REMINDER_MS = 6000;
const MAX_NAME_LENGTH = 40;
const MAX_SUBJECT_LENGTH = 80;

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
  ...BANNER_STYLE,
  alignItems: 'center',
  justifyContent: 'space-between',
  padding: '4px 4px 4px 10px',
  fontSize: '12px',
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
  const request = subject ? `It asks for ${shorten(subject, MAX_SUBJECT_LENGTH)}. ` : '';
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
      createElement('span', { color: '#c9d0db' }, `${request}Your answer is kept for this app.`),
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

/** Also drops the characters that would turn the rest of the question around. */
function shorten(text: string, length: number): string {
  const plain = text.replace(/\p{C}/gu, '');
  return plain.length > length ? `${plain.slice(0, length)}…` : plain;
}
