import type { VNode } from 'preact';
import type { Page } from '../page.ts';
import { useLoaded } from '../ui/hooks.ts';
import { useWatched } from '../watched.ts';

/** The storage panel, once all that the app has saved can be seen in it. */
export function SavesPanel({ page: { stage, notices } }: { page: Page }): VNode | null {
  const session = useWatched(stage.session);
  const load = async () => {
    await session?.ports.storage.flush();
    return import('../storage/storage-panel.tsx');
  };
  const module = useLoaded(notices, load, []);
  if (module === undefined) return null;
  return <module.StoragePanel notices={notices} session={session} />;
}
