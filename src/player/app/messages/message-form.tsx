import type { VNode } from 'preact';
import { useId, useState } from 'preact/hooks';
import type { Mailbox } from '../../../device/network/mailbox.ts';
import { RefusalError } from '../../../suite/suite.ts';
import { Button } from '../ui/buttons.tsx';
import { messageOfDraft } from './draft.ts';

const SOMEBODY = '+15555550199';
/** Ten full segments. */
const MAX_BODY_LENGTH = 1530;

/** Lets the user play another phone that writes to the app. */
export function MessageForm({ mailbox }: { mailbox: Mailbox }): VNode {
  const [sender, setSender] = useState(SOMEBODY);
  const [typedPort, setTypedPort] = useState<string>();
  const [body, setBody] = useState('');
  const [isBinary, setBinary] = useState(false);
  const [failure, setFailure] = useState('');
  const portsId = useId();
  const ports = [...mailbox.inlets.keys()].map((name) => name.replace('sms://:', ''));
  const destination = typedPort ?? ports[0] ?? '';

  const send = (event: Event): void => {
    event.preventDefault();
    try {
      const draft = { sender, destination, body, isBinary };
      mailbox.receive(messageOfDraft(draft, mailbox.number, Date.now()));
      setTypedPort(destination);
      setBody('');
      setFailure('');
    } catch (error) {
      if (!(error instanceof RefusalError)) throw error;
      setFailure(error.message);
    }
  };

  return (
    <form class="message-form" onSubmit={send}>
      <label class="stacked">
        From
        <input
          type="tel"
          value={sender}
          onInput={(event) => setSender(event.currentTarget.value)}
        />
      </label>
      <label class="stacked">
        Port
        <input
          list={portsId}
          value={destination}
          autocapitalize="none"
          onInput={(event) => setTypedPort(event.currentTarget.value)}
        />
      </label>
      <datalist id={portsId}>
        {ports.map((port) => (
          <option value={port} />
        ))}
      </datalist>
      {ports.length === 0 && (
        <p class="note">The app has no port open. A message waits until it opens one.</p>
      )}
      <label class="stacked message-body">
        Message
        <textarea
          rows={2}
          maxLength={MAX_BODY_LENGTH}
          value={body}
          onInput={(event) => setBody(event.currentTarget.value)}
        />
      </label>
      <label class="check">
        <input type="checkbox" checked={isBinary} onChange={() => setBinary(!isBinary)} />
        Bytes, in hex
      </label>
      <Button type="submit" look="primary" label="Send" />
      {failure && <p role="alert">{failure}</p>}
    </form>
  );
}
