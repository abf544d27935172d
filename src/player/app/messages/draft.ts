import { parseMessageUrl } from '../../../api/messaging/addresses.ts';
import type { MessageContent, PhoneMessage } from '../../../device/ports/messages.ts';
import { RefusalError } from '../../../suite/suite.ts';

/** What the user has filled in. */
export interface Draft {
  readonly sender: string;
  /** One of the app's ports, as `sms://:5000`. */
  readonly destination: string;
  readonly body: string;
  readonly isBinary: boolean;
}

/** Throws a `RefusalError` that says what to correct. */
export function messageOfDraft(draft: Draft, number: string, date: number): PhoneMessage {
  const sender = draft.sender.replace(/[\s().-]/g, '');
  if (!/^\+?\d{1,40}$/.test(sender)) {
    throw new RefusalError('The sender must be a phone number, such as +15555550199.');
  }
  const { scheme, port } = parseDestination(draft.destination.trim());
  const content = scheme === 'mms' ? multipartOf(draft) : shortContentOf(draft);
  return { scheme, from: { number: sender, port: null }, to: { number, port }, date, content };
}

function parseDestination(text: string): Pick<PhoneMessage, 'scheme'> & { port: string | null } {
  try {
    const url = parseMessageUrl(/^\d+$/.test(text) ? `sms://:${text}` : text);
    if (url.number === '') return url;
  } catch {
    // Said below, in the user's terms.
  }
  throw new RefusalError('The port must be a number up to 65535, or as in mms://:name.');
}

function shortContentOf({ body, isBinary }: Draft): MessageContent {
  return isBinary ? { type: 'binary', bytes: parseHex(body) } : { type: 'text', text: body };
}

function multipartOf({ body, isBinary }: Draft): MessageContent {
  const part = isBinary
    ? { bytes: parseHex(body), mimeType: 'application/octet-stream', encoding: null }
    : {
        bytes: Int8Array.from(new TextEncoder().encode(body)),
        mimeType: 'text/plain',
        encoding: 'UTF-8',
      };
  const parts = [{ ...part, id: 'body', location: null }];
  return {
    type: 'multipart',
    subject: null,
    startId: null,
    parts,
    headers: new Map(),
    to: [],
    cc: [],
  };
}

function parseHex(text: string): Int8Array {
  const digits = text.replace(/0x|[\s,:]/gi, '');
  if (!/^[\da-f]*$/i.test(digits) || digits.length % 2 !== 0) {
    throw new RefusalError('Write each byte as two hexadecimal digits, as in 01 ff.');
  }
  return Int8Array.from(digits.match(/../g) ?? [], (pair) => parseInt(pair, 16));
}
