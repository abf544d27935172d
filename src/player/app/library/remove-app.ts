import type { Page } from '../page.ts';
import { FIRST_SAMPLE } from '../samples.ts';
import type { ListedApp } from '../stored/library.ts';

export async function removeApp(page: Page, app: ListedApp, withSaves: boolean): Promise<void> {
  const { stage, library, notices } = page;
  const wasPlaying = stage.app.value?.id === app.id;
  if (wasPlaying) {
    const session = stage.session.value;
    stage.leave();
    // It may be writing a last save, which must not outlive the deletion.
    await session?.close();
  }

  await library.remove(app.id);
  if (wasPlaying) notices.attempt(stage.open(FIRST_SAMPLE));
  if (!withSaves) return notices.tell(`Removed ${app.name}. Its saves are kept.`);

  await Promise.all([page.slots.remove(app.id), page.settings.remove(app.id)]);
  // Records go by name and vendor, as on a phone, so two builds of one game share them.
  const isTwin = ({ name, vendor }: ListedApp): boolean =>
    name === app.name && vendor === app.vendor;
  if ((await library.list()).some(isTwin)) {
    return notices.tell(`Removed ${app.name} and its states. Another build still uses its saves.`);
  }
  const { deleteSaves, savesOf } = await import('../../../browser/storage/saves.ts');
  await deleteSaves(savesOf(app));
  notices.tell(`Removed ${app.name} and its saves.`);
}
