import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Mailbox } from '../../../device/network/mailbox.ts';
import type { NetworkPort } from '../../../device/ports/network.ts';
import { Section } from '../ui/fields.tsx';
import { MessageForm } from './message-form.tsx';
import { MessageList } from './message-list.tsx';
import './messages-panel.css';

/** The phone's number, its messages, and a form to write one in. */
export function MessagesPanel({ line }: { line: NetworkPort }): VNode {
  const mailbox = useMailbox(line);
  if (typeof mailbox === 'string') return <p role="status">{mailbox}</p>;
  return (
    <>
      <Section
        title="Messages"
        footer={
          <p class="note">
            This phone’s number is <strong>{mailbox.number}</strong>. Its messages reach only other
            phones in this browser, and never a real network.
          </p>
        }
      >
        <MessageList entries={[...mailbox.log]} />
      </Section>
      <Section title="Write to the app">
        <MessageForm mailbox={mailbox} />
      </Section>
    </>
  );
}

/** Renders again at each change. Until there is a mailbox, gives the words to show instead. */
function useMailbox(line: NetworkPort): Mailbox | string {
  const [state, setState] = useState<{ mailbox: Mailbox | string }>({ mailbox: 'Connecting…' });
  useEffect(() => {
    let isShown = true;
    const show = (mailbox: Mailbox | string): void => {
      if (isShown) setState({ mailbox });
    };
    const watching = line
      .open()
      .then((switchboard) => switchboard.mailbox())
      .then(
        (mailbox) => {
          show(mailbox);
          return mailbox.watch(() => show(mailbox));
        },
        (error: Error) => show(`Messages are not available. ${error.message}`),
      );
    return () => {
      isShown = false;
      void watching.then((stop) => stop?.());
    };
  }, [line]);
  return state.mailbox;
}
