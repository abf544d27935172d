import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import type { Page } from '../page.ts';
import type { ListedApp } from '../stored/library.ts';
import { Button } from '../ui/buttons.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { removeApp } from './remove-app.ts';

interface Props {
  readonly page: Page;
  readonly onClose: () => void;
}

function Actions({ label, look }: { label: string; look: string }): VNode {
  return (
    <div class="actions">
      <Button label="Cancel" onClick={(event) => event.currentTarget.closest('dialog')!.close()} />
      <Button type="submit" value="yes" label={label} look={look} />
    </div>
  );
}

export function LinkDialog({ page, onClose }: Props): VNode {
  const field = useRef<HTMLInputElement>(null);
  const close = (answer: string): void => {
    if (answer) page.notices.attempt(page.takeLink(field.current!.value));
    onClose();
  };
  return (
    <Dialog title="Add from a link" onClose={close}>
      <label class="stacked">
        The address of a jar, a jad or a zip
        <input ref={field} type="url" required placeholder="https://" />
      </label>
      <Actions label="Add" look="primary" />
    </Dialog>
  );
}

export function RemoveDialog({ page, app, onClose }: Props & { app: ListedApp }): VNode {
  const withSaves = useRef<HTMLInputElement>(null);
  const close = (answer: string): void => {
    if (answer) page.notices.attempt(removeApp(page, app, withSaves.current!.checked));
    onClose();
  };
  return (
    <Dialog title={`Remove ${app.name}?`} onClose={close}>
      <p>Its saves stay, and are there when you add it again.</p>
      <label class="check">
        <input ref={withSaves} type="checkbox" />
        Delete its saves, states and settings too
      </label>
      <Actions label="Remove" look="danger" />
    </Dialog>
  );
}
