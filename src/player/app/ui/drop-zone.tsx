import type { VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { filesOfDrop } from '../adding/dropped-files.ts';
import type { Page } from '../page.ts';
import { Icon } from './icon.tsx';

const LINK = 'text/uri-list';

/** Takes files, folders and links that are dropped anywhere on the page. */
export function DropZone({ page }: { page: Page }): VNode | null {
  const [isOver, setIsOver] = useState(false);

  useLayoutEffect(() => {
    const listening = new AbortController();
    /** A part of the page that takes drops itself has prevented the default already. */
    const isOurs = ({ dataTransfer, defaultPrevented }: DragEvent): boolean =>
      !defaultPrevented && ['Files', LINK].some((type) => dataTransfer?.types.includes(type));

    const onOver = (event: DragEvent): void => {
      setIsOver(isOurs(event));
      if (isOurs(event)) event.preventDefault();
    };
    const onDrop = (event: DragEvent): void => {
      setIsOver(false);
      if (!isOurs(event)) return;
      event.preventDefault();
      const dropped = event.dataTransfer!;
      const taking = dropped.types.includes('Files')
        ? filesOfDrop(dropped).then((files) => page.take(files))
        : page.takeLink(dropped.getData('URL'));
      page.notices.attempt(taking);
    };
    addEventListener('dragover', onOver, listening);
    addEventListener('dragleave', (event) => event.relatedTarget ?? setIsOver(false), listening);
    addEventListener('drop', onDrop, listening);
    return () => listening.abort();
  }, []);

  if (!isOver) return null;
  return (
    <div class="drop-zone">
      <Icon name="download" />
      Drop to play
    </div>
  );
}
