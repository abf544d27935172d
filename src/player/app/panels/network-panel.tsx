import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { requireRelayAddress } from '../../../browser/network/relay-address.ts';
import { readAnswer, writeAnswer } from '../../../browser/permissions/answers.ts';
import { WORDING } from '../../../browser/permissions/wording.ts';
import { PERMISSION_KINDS, type PermissionKind } from '../../../device/ports/permissions.ts';
import type { AppName } from '../../../device/storage/items.ts';
import type { Page } from '../page.ts';
import { Choice, Section, TextField } from '../ui/fields.tsx';
import { useLoaded } from '../ui/hooks.ts';
import { useWatched } from '../watched.ts';

const ANSWERS = [
  [undefined, 'Ask'],
  [true, 'Allow'],
  [false, 'Refuse'],
] as const;

export function NetworkPanel({ page: { stage, notices } }: { page: Page }): VNode {
  const chosen = useWatched(stage.app);
  const session = useWatched(stage.session);
  const { relay } = useWatched(stage.settings);
  const messages = useLoaded(notices, () => import('../messages/messages-panel.tsx'), []);
  const app = session?.app.suite ?? chosen;

  const chooseRelay = (address: string): void => {
    stage.changeForAllApps({ relay: address && requireRelayAddress(address) });
    notices.tell('This applies to every app, from its next start.');
  };

  return (
    <>
      {app && (
        <Section title="Permissions">
          {PERMISSION_KINDS.map((kind) => (
            <Permission app={app} kind={kind} />
          ))}
        </Section>
      )}
      <Section title="Sockets">
        <TextField
          label="Relay"
          value={relay}
          placeholder="None"
          onChange={chooseRelay}
          onRefusal={notices.fail}
        />
      </Section>
      {messages && session && <messages.MessagesPanel line={session.ports.line} />}
    </>
  );
}

function Permission({ app, kind }: { app: AppName; kind: PermissionKind }): VNode {
  const [answer, setAnswer] = useState(() => readAnswer(app, kind));
  const change = (value: boolean | undefined): void => {
    writeAnswer(app, kind, value);
    setAnswer(value);
  };
  return <Choice label={WORDING[kind].title} value={answer} options={ANSWERS} onChange={change} />;
}
