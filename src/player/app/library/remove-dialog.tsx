import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import type { Page } from '../page.ts';
import type { ListedApp } from '../stored/library.ts';
import { Confirmation } from '../ui/confirmation.tsx';
import { removeApp } from './remove-app.ts';

interface Props {
  readonly page: Page;
  readonly app: ListedApp;
  readonly onClose: () => void;
}

export function RemoveDialog({ page, app, onClose }: Props): VNode {
  const withSaves = useRef<HTMLInputElement>(null);
  return (
    <Confirmation
      title={`Remove ${app.name}?`}
      action="Remove"
      look="danger"
      onConfirm={() => page.notices.attempt(removeApp(page, app, withSaves.current!.checked))}
      onClose={onClose}
    >
      <p>Its saves stay, and are there when you add it again.</p>
      <label class="check">
        <input ref={withSaves} type="checkbox" />
        Delete its saves, states and settings too
      </label>
    </Confirmation>
  );
}
