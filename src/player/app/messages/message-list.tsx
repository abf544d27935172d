import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { LogEntry } from '../../../device/network/mailbox.ts';
import type { MessageContent, PartContent } from '../../../device/ports/messages.ts';
import { listFacts } from '../ui/format.ts';

const MAX_SHOWN_BYTES = 140;
const MAX_SHOWN_TEXT_BYTES = 2000;

const STATUS_WORDS: Readonly<Record<LogEntry['status'], string>> = {
  waiting: 'not delivered: no phone in this browser has the number',
  delivered: 'delivered',
  received: 'received',
};

export function MessageList({ entries }: { entries: readonly LogEntry[] }): VNode {
  const list = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => list.current?.scrollTo(0, list.current.scrollHeight), [entries.at(-1)]);
  return (
    <div class="message-log" role="log" aria-label="Messages" tabIndex={0} ref={list}>
      {entries.length === 0 && <p class="note">No messages yet.</p>}
      {entries.map((entry) => (
        <Bubble key={entry.id} entry={entry} />
      ))}
    </div>
  );
}

function Bubble({ entry: { message, status } }: { entry: LogEntry }): VNode {
  const { scheme, from, to, content, date } = message;
  const time = new Date(date).toLocaleTimeString([], { timeStyle: 'short' });
  const port = to.port === null ? '' : `port ${to.port}`;
  const facts = listFacts(scheme.toUpperCase(), port, time, STATUS_WORDS[status]);
  return (
    <div class="message-bubble" data-status={status}>
      <strong>{status === 'received' ? `From ${from.number}` : `To ${to.number}`}</strong>
      <Content content={content} />
      <p class="note">{facts}</p>
    </div>
  );
}

function Content({ content }: { content: MessageContent }): VNode {
  if (content.type === 'text') return <p>{content.text}</p>;
  if (content.type === 'binary') return <code>{hexOf(content.bytes ?? new Int8Array(0))}</code>;
  return (
    <>
      {content.subject !== null && <p>Subject: {content.subject}</p>}
      {content.parts.map((part) => (
        <p>{describePart(part)}</p>
      ))}
    </>
  );
}

function describePart({ bytes, mimeType, location, id }: PartContent): string {
  if (mimeType.startsWith('text/plain') && bytes.length <= MAX_SHOWN_TEXT_BYTES) {
    return new TextDecoder().decode(bytes);
  }
  return `${location ?? id} (${mimeType}, ${bytes.length} bytes)`;
}

function hexOf(bytes: Int8Array): string {
  const shown = Array.from(bytes.subarray(0, MAX_SHOWN_BYTES), (byte) =>
    (byte & 0xff).toString(16).padStart(2, '0'),
  );
  return shown.join(' ') + (bytes.length > shown.length ? ` … (${bytes.length} bytes)` : '');
}
