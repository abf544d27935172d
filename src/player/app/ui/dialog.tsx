import type { ComponentChildren, VNode } from 'preact';
import { useId, useLayoutEffect, useRef } from 'preact/hooks';

interface Props {
  readonly title: string;
  /** Gets the `value` of the button that submitted the form, or nothing for Escape. */
  readonly onClose: (answer: string) => void;
  readonly children: ComponentChildren;
}

/** A modal form, open for as long as it is rendered. */
export function Dialog({ title, onClose, children }: Props): VNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const id = useId();
  useLayoutEffect(() => dialog.current!.showModal(), []);

  return (
    <dialog
      class="dialog"
      ref={dialog}
      aria-labelledby={id}
      onClose={(event) => onClose(event.currentTarget.returnValue)}
    >
      <form method="dialog">
        <h2 id={id}>{title}</h2>
        {children}
      </form>
    </dialog>
  );
}
