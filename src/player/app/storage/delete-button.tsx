import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { IconButton } from '../ui/buttons.tsx';
import { Confirmation } from '../ui/confirmation.tsx';

interface Props {
  readonly subject: string;
  readonly warning: string;
  readonly onDelete: () => void;
}

/** Asks first, as nothing that is deleted here can be brought back. */
export function DeleteButton({ subject, warning, onDelete }: Props): VNode {
  const [isAsking, setIsAsking] = useState(false);
  return (
    <>
      <IconButton icon="delete" label={`Delete ${subject}`} onClick={() => setIsAsking(true)} />
      {isAsking && (
        <Confirmation
          title={`Delete ${subject}?`}
          action="Delete"
          look="danger"
          onConfirm={onDelete}
          onClose={() => setIsAsking(false)}
        >
          <p>{warning}</p>
        </Confirmation>
      )}
    </>
  );
}
