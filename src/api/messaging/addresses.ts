import { MAX_PORT } from '../../device/network/limits.ts';
import type { MessageAddress, MessageScheme } from '../../device/ports/messages.ts';
import { IllegalArgumentException } from '../../vm/runtime/exceptions.ts';

export interface MessageUrl extends MessageAddress {
  readonly scheme: MessageScheme;
}

const URL_FORMS: Readonly<Record<MessageScheme, RegExp>> = {
  sms: /^sms:\/\/(\+?\d{1,40})?(?::(\d{1,5}))?$/i,
  cbs: /^cbs:\/\/():(\d{1,5})$/i,
  // A number, an e-mail address, an IP address or a short code, and then an application's name.
  mms: /^mms:\/\/([^\s:]{1,254})?(?::([\w.]{1,32}))?$/i,
};

/** A number of '' is this phone's. */
export function parseMessageUrl(url: string | null): MessageUrl {
  for (const [scheme, form] of Object.entries(URL_FORMS) as [MessageScheme, RegExp][]) {
    const [, number = '', port] = form.exec(url ?? '') ?? [];
    if (number === '' && port === undefined) continue;
    if (port === undefined || scheme === 'mms') return { scheme, number, port: port ?? null };
    if (Number(port) <= MAX_PORT) return { scheme, number, port: String(Number(port)) };
  }
  throw new IllegalArgumentException(`Not an address for messages: ${url}`);
}

export function parseRecipient(url: string | null, scheme: MessageScheme): MessageAddress {
  const { scheme: found, number, port } = parseMessageUrl(url);
  if (found === scheme && number !== '') return { number, port };
  throw new IllegalArgumentException(`Not a recipient for ${scheme.toUpperCase()}: ${url}`);
}

export function formatAddress(scheme: MessageScheme, { number, port }: MessageAddress): string {
  return `${scheme}://${number}${port === null ? '' : `:${port}`}`;
}
