import type { VNode } from 'preact';
import type { Page } from '../page.ts';
import type { SaveStates } from '../play/save-states.ts';
import type { ChosenApp } from '../play/stage.ts';
import { AUTO_SLOT, STATE_EXTENSION, USER_SLOTS, type SlotCard } from '../stored/slots.ts';
import { Button, IconButton } from '../ui/buttons.tsx';
import { download } from '../ui/download.ts';
import { Picker, Section, Switch } from '../ui/fields.tsx';
import { datedName, timeAgo } from '../ui/format.ts';
import { useLoaded } from '../ui/hooks.ts';
import { Icon } from '../ui/icon.tsx';
import { Picture } from '../ui/picture.tsx';
import { useWatched } from '../watched.ts';

export function StatesPanel({ page }: { page: Page }): VNode {
  const app = useWatched(page.stage.app);
  if (app?.isJar) return <SlotList page={page} app={app} />;
  return <p class="empty">Save states and rewind work with any jar. The samples have none.</p>;
}

/** Loads a state, and gets out of the way if the menu hides the game. */
function load({ stage, router, notices }: Page, work: (states: SaveStates) => Promise<void>): void {
  const loading = stage.requireStates().then(work);
  notices.attempt(loading.then(() => stage.covered.value && router.closePanel()));
}

function SlotList({ page, app }: { page: Page; app: ChosenApp }): VNode {
  const { stage, slots, notices } = page;
  const revision = useWatched(slots.revision);
  const settings = useWatched(stage.settings);
  const cards = useLoaded(notices, () => slots.list(app.id), [revision]);
  const shown = cards?.has(AUTO_SLOT) ? [...USER_SLOTS, AUTO_SLOT] : USER_SLOTS;
  const open = ([file]: File[]): void =>
    load(page, async (states) => states.loadFile(new Uint8Array(await file!.arrayBuffer())));

  return (
    <>
      <ul class="slots">
        {cards &&
          shown.map((slot) => <Slot page={page} app={app} slot={slot} card={cards.get(slot)} />)}
      </ul>
      <Picker picks="file" icon="upload" label="Load a state file" onPick={open} />
      <Section title="Automatic">
        <Switch
          label="Resume where I left off"
          value={settings.resume}
          onChange={(resume) => stage.change({ resume })}
        />
        <Switch
          label="Keep 30 seconds to rewind"
          value={settings.rewind}
          onChange={(rewind) => stage.change({ rewind })}
        />
      </Section>
    </>
  );
}

interface SlotProps {
  readonly page: Page;
  readonly app: ChosenApp;
  readonly slot: string;
  readonly card: SlotCard | undefined;
}

function Slot({ page, app, slot, card }: SlotProps): VNode {
  const { stage, slots, notices } = page;
  const name = slot === AUTO_SLOT ? 'the automatic slot' : `slot ${slot}`;

  const save = (): void =>
    notices.attempt(stage.requireStates().then((states) => states.save(slot)));
  const give = async ({ savedAt }: SlotCard): Promise<void> => {
    const { decodeState, encodeState } = await import('../../../browser/states.ts');
    const compressed = encodeState(decodeState((await slots.read(app.id, slot))!));
    download(datedName(app.name, savedAt) + STATE_EXTENSION, new Uint8Array(compressed));
  };
  const remove = async (removed: SlotCard): Promise<void> => {
    const file = await slots.read(app.id, slot);
    await slots.remove(app.id, slot);
    const run = (): void => notices.attempt(slots.write(app.id, slot, removed, file!));
    notices.tell(`Emptied ${name}.`, { label: 'Undo', run });
  };

  return (
    <li class={card ? 'slot' : 'slot vacant'}>
      <button
        type="button"
        class="thumbnail"
        aria-label={card ? `Load ${name}` : `Save to ${name}`}
        onClick={card ? () => load(page, (states) => states.load(slot)) : save}
      >
        {card ? <Picture png={card.thumbnail} /> : <Icon name="plus" />}
        <span class="verb">{card ? 'Load' : 'Save'}</span>
      </button>
      <p>
        <strong>{slot === AUTO_SLOT ? 'Auto' : slot}</strong>
        {card ? timeAgo(card.savedAt) : 'Empty'}
      </p>
      {card && (
        <div class="slot-actions">
          {slot !== AUTO_SLOT && (
            <Button label="Save" aria-label={`Save to ${name}`} onClick={save} />
          )}
          <IconButton
            icon="download"
            label={`Download ${name}`}
            onClick={() => notices.attempt(give(card))}
          />
          <IconButton
            icon="delete"
            label={`Empty ${name}`}
            onClick={() => notices.attempt(remove(card))}
          />
        </div>
      )}
    </li>
  );
}
