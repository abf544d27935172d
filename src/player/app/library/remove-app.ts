import { writeAnswer } from '../../../browser/permissions/answers.ts';
import { PERMISSION_KINDS } from '../../../device/ports/permissions.ts';
import type { Page } from '../page.ts';
import { FIRST_SAMPLE } from '../samples.ts';
import { areNamesakes, type ListedApp } from '../stored/library.ts';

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
  const hasNamesake = (await library.list()).some((other) => areNamesakes(app, other));
  if (!hasNamesake) for (const kind of PERMISSION_KINDS) writeAnswer(app, kind, undefined);
  if (wasPlaying) notices.attempt(stage.open(FIRST_SAMPLE));
  if (!withSaves) return notices.tell(`Removed ${app.name}. Its saves are kept.`);

  await Promise.all([page.slots.remove(app.id), page.settings.remove(app.id)]);
  if (hasNamesake) {
    return notices.tell(`Removed ${app.name} and its states. Another build still uses its saves.`);
  }
  const { deleteSaves, savesOf } = await import('../../../browser/storage/saves.ts');
  await deleteSaves(savesOf(app));
  notices.tell(`Removed ${app.name} and its saves.`);
}
