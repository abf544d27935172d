import type { ComponentChildren, VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { Icon, type IconName } from './icon.tsx';

interface ButtonProps {
  readonly icon: IconName;
  readonly label: string;
  readonly onClick: () => void;
}

export function Button({ icon, label, onClick }: ButtonProps): VNode {
  return (
    <button type="button" class="storage-button" onClick={onClick}>
      <Icon name={icon} />
      {label}
    </button>
  );
}

export function IconButton({ icon, label, onClick }: ButtonProps): VNode {
  return (
    <button
      type="button"
      class={`storage-icon-button storage-${icon}`}
      aria-label={label}
      title={label}
      onClick={onClick}
    >
      <Icon name={icon} />
    </button>
  );
}

interface PickerProps {
  readonly label: string;
  readonly accept?: string;
  readonly multiple?: boolean;
  readonly onPick: (files: File[]) => void;
}

export function FilePicker({ label, accept, multiple, onPick }: PickerProps): VNode {
  const input = useRef<HTMLInputElement>(null);
  const pick = (): void => {
    const files = [...input.current!.files!];
    // Otherwise the same file could not be picked twice running.
    input.current!.value = '';
    if (files.length > 0) onPick(files);
  };
  return (
    <>
      <Button icon="upload" label={label} onClick={() => input.current!.click()} />
      <input ref={input} type="file" hidden accept={accept} multiple={multiple} onChange={pick} />
    </>
  );
}

interface RowProps {
  readonly icon: IconName;
  readonly title: string;
  readonly facts: string;
  readonly onOpen?: () => void;
  /** The row's buttons. */
  readonly children: ComponentChildren;
}

export function Row({ icon, title, facts, onOpen, children }: RowProps): VNode {
  const content = (
    <>
      <span class="storage-tile">
        <Icon name={icon} />
      </span>
      <span class="storage-text">
        <bdi class="storage-title">{title}</bdi>
        {facts !== '' && <span class="storage-facts">{facts}</span>}
      </span>
    </>
  );
  return (
    <li class="storage-row">
      {onOpen === undefined ? (
        <div class="storage-entry">{content}</div>
      ) : (
        <button type="button" class="storage-entry" onClick={onOpen}>
          {content}
        </button>
      )}
      {children}
    </li>
  );
}
