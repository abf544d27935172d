import type { ComponentChildren, VNode } from 'preact';
import { Icon, type IconName } from '../ui/icon.tsx';

interface Props {
  readonly icon: IconName;
  readonly title: string;
  readonly facts: string;
  readonly onOpen?: () => void;
  /** The row's buttons. */
  readonly children: ComponentChildren;
}

/** A set of saves, a file or a folder, in a list. */
export function Row({ icon, title, facts, onOpen, children }: Props): VNode {
  const content = (
    <>
      <Icon name={icon} />
      <bdi>{title}</bdi>
      <span class="note">{facts}</span>
    </>
  );
  return (
    <li class="stored-row">
      {onOpen === undefined ? (
        <div class="stored-entry">{content}</div>
      ) : (
        <button type="button" class="stored-entry" onClick={onOpen}>
          {content}
        </button>
      )}
      {children}
    </li>
  );
}
