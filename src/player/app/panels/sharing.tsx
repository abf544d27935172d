import type { VNode } from 'preact';
import type { Page } from '../page.ts';
import { DEFAULT_SETTINGS, type Settings } from '../stored/settings.ts';
import { Button } from '../ui/buttons.tsx';

function pick(settings: Settings, names: readonly (keyof Settings)[]): Partial<Settings> {
  return Object.fromEntries(names.map((name) => [name, settings[name]]));
}

/** Resets some of this app's settings, or makes them those of every app without its own. */
export function Sharing(props: { page: Page; names: readonly (keyof Settings)[] }): VNode {
  const { page, names } = props;
  const { stage, notices } = page;

  const share = async (): Promise<void> => {
    await page.settings.changeForAllApps(pick(stage.settings.value, names));
    notices.tell('Every app uses these, unless it has its own.');
  };
  const reset = (): void => {
    const before = stage.settings.value;
    const changed = names.filter((name) => before[name] !== DEFAULT_SETTINGS[name]);
    stage.change(pick(DEFAULT_SETTINGS, changed));
    notices.tell('Reset.', { label: 'Undo', run: () => stage.change(pick(before, changed)) });
  };

  return (
    <div class="actions">
      <Button label="Reset" onClick={reset} />
      <Button label="Use for all apps" onClick={() => notices.attempt(share())} />
    </div>
  );
}
