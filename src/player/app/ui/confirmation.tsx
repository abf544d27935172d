/** Dialogs with one way ahead, and Cancel. */
import type { ComponentChildren, VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { Button } from './buttons.tsx';
import { Dialog } from './dialog.tsx';

const TEXT_FIELD = { type: 'text' } as const;
const ADDRESS_FIELD = { type: 'url', placeholder: 'https://' } as const;

interface CommonProps {
  readonly title: string;
  /** The label of the button that goes ahead. */
  readonly action: string;
  /** Called whatever the answer. */
  readonly onClose: () => void;
}

interface ConfirmationProps extends CommonProps {
  readonly look: 'primary' | 'danger';
  readonly onConfirm: () => void;
  readonly children: ComponentChildren;
}

export function Confirmation(props: ConfirmationProps): VNode {
  const { title, action, look, onConfirm, onClose, children } = props;
  const close = (answer: string): void => {
    if (answer) onConfirm();
    onClose();
  };
  return (
    <Dialog title={title} onClose={close}>
      {children}
      <div class="actions">
        <Button
          label="Cancel"
          onClick={(event) => event.currentTarget.closest('dialog')!.close()}
        />
        <Button type="submit" value="yes" label={action} look={look} />
      </div>
    </Dialog>
  );
}

interface TextPromptProps extends CommonProps {
  readonly label: string;
  /** Whether the text must be a web address. */
  readonly isAddress?: boolean;
  readonly onConfirm: (text: string) => void;
}

export function TextPrompt({ label, isAddress, onConfirm, ...common }: TextPromptProps): VNode {
  const field = useRef<HTMLInputElement>(null);
  return (
    <Confirmation
      {...common}
      look="primary"
      onConfirm={() => onConfirm(field.current!.value.trim())}
    >
      <label class="stacked">
        {label}
        <input
          ref={field}
          {...(isAddress ? ADDRESS_FIELD : TEXT_FIELD)}
          required
          autocomplete="off"
        />
      </label>
    </Confirmation>
  );
}
