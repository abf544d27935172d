import type { VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { Page } from '../page.ts';
import type { Stage } from '../play/stage.ts';
import { Choice, Section, Switch } from '../ui/fields.tsx';
import { Icon } from '../ui/icon.tsx';
import { useWatched } from '../watched.ts';
import {
  GAMEPAD,
  KEYBOARD,
  PHONE_KEYS,
  SHORTCUTS,
  type Action,
  type Bindings,
} from './bindings.ts';
import { Sharing } from './sharing.tsx';

const SHARED = ['keyboard', 'gamepad', 'shortcuts', 'diagonals', 'haptics'] as const;
const DEVICES = [
  ['keypad', 'Touch'],
  ['keyboard', 'Keyboard'],
  ['gamepad', 'Gamepad'],
] as const;
const DIAGONALS = [
  ['digits', '1 3 7 9'],
  ['arrows', 'Two arrows'],
] as const;

type Device = (typeof DEVICES)[number][0];

export function ControlsPanel({ page }: { page: Page }): VNode {
  const { stage } = page;
  const { diagonals, haptics } = useWatched(stage.settings);
  const [device, setDevice] = useState<Device>(() =>
    matchMedia('(pointer: coarse)').matches ? 'keypad' : 'keyboard',
  );
  const bindings = device === 'keyboard' ? KEYBOARD : GAMEPAD;

  return (
    <>
      <div class="card">
        <Choice<Device> label="Device" value={device} options={DEVICES} onChange={setDevice} />
        <Choice
          label="Diagonals"
          value={diagonals[device]}
          options={DIAGONALS}
          onChange={(value) => stage.change({ diagonals: { ...diagonals, [device]: value } })}
        />
        {device === 'keypad' && (
          <Switch
            label="Vibrate on each key"
            value={haptics}
            onChange={(value) => stage.change({ haptics: value })}
          />
        )}
      </div>
      {device !== 'keypad' && (
        <BindingTable
          title="The phone’s keys"
          stage={stage}
          bindings={bindings}
          labels={PHONE_KEYS}
        />
      )}
      {device === 'keyboard' && (
        <BindingTable title="Shortcuts" stage={stage} bindings={bindings} labels={SHORTCUTS} />
      )}
      <Sharing page={page} names={SHARED} />
    </>
  );
}

interface TableProps {
  readonly title: string;
  readonly stage: Stage;
  readonly bindings: Bindings;
  readonly labels: Partial<Record<Action, string>>;
}

function BindingTable({ title, stage, bindings, labels }: TableProps): VNode {
  const settings = useWatched(stage.settings);
  const [awaited, setAwaited] = useState<Action>();
  const assigned = Object.entries(bindings.actionsOf(settings));
  const assign = (code: string, action?: Action): void =>
    stage.change(bindings.assign(stage.settings.value, code, action));

  useLayoutEffect(() => {
    if (awaited === undefined) return undefined;
    const listening = new AbortController();
    bindings.listen((code) => {
      if (code !== undefined) assign(code, awaited);
      setAwaited(undefined);
    }, listening.signal);
    return () => listening.abort();
  }, [awaited, bindings]);

  const row = (action: Action, label: string): VNode => (
    <div class="field binding" role="group" aria-label={label}>
      <span>{label}</span>
      {assigned
        .filter(([, each]) => each === action)
        .map(([code]) => (
          <button
            type="button"
            class="chip"
            key={code}
            aria-label={`Remove ${bindings.nameOf(code)}`}
            onClick={(event) => {
              event.currentTarget.parentElement!.querySelector<HTMLElement>('.add')!.focus();
              assign(code);
            }}
          >
            {bindings.nameOf(code)}
            <Icon name="close" />
          </button>
        ))}
      <button
        type="button"
        class="chip add"
        key="add"
        aria-label={awaited === action ? undefined : `Add a ${bindings.noun}`}
        aria-pressed={awaited === action}
        onClick={() => setAwaited(awaited === action ? undefined : action)}
        onBlur={() => setAwaited((now) => (now === action ? undefined : now))}
      >
        {awaited === action ? `Press a ${bindings.noun}…` : <Icon name="plus" />}
      </button>
    </div>
  );

  return (
    <Section title={title}>
      {Object.entries(labels).map(([action, label]) => row(action as Action, label))}
    </Section>
  );
}
