import type { VNode } from 'preact';
import { useId, useLayoutEffect, useRef } from 'preact/hooks';

export interface Question {
  readonly title: string;
  /** A warning to confirm, or the label of a field to fill. */
  readonly detail: { readonly warning: string } | { readonly field: string };
  /** The label of the button that goes ahead. */
  readonly action: string;
  readonly onAnswer: (text: string) => void;
}

interface Props {
  readonly question: Question;
  readonly onClose: () => void;
}

export function QuestionDialog({ question, onClose }: Props): VNode {
  const { title, detail, action, onAnswer } = question;
  const dialog = useRef<HTMLDialogElement>(null);
  const field = useRef<HTMLInputElement>(null);
  const id = useId();
  const isWarning = 'warning' in detail;
  useLayoutEffect(() => dialog.current!.showModal(), []);

  const submit = (event: Event): void => {
    event.preventDefault();
    onAnswer(field.current?.value.trim() ?? '');
    dialog.current!.close();
  };

  return (
    <dialog ref={dialog} class="storage-dialog" aria-labelledby={id} onClose={onClose}>
      <form onSubmit={submit}>
        <h3 id={id}>{title}</h3>
        {isWarning ? (
          <p>{detail.warning}</p>
        ) : (
          <label>
            {detail.field}
            <input ref={field} type="text" required autocomplete="off" />
          </label>
        )}
        <div class="storage-actions">
          <button type="button" class="storage-button" onClick={() => dialog.current!.close()}>
            Cancel
          </button>
          <button class={`storage-button ${isWarning ? 'storage-danger' : 'storage-primary'}`}>
            {action}
          </button>
        </div>
      </form>
    </dialog>
  );
}
