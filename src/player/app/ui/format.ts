const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;
const MAX_NAME_LENGTH = 60;
const BYTE_UNITS = ['bytes', 'kB', 'MB', 'GB'];

/** Slow to make, so it waits until there is a time to show. */
let relative: Intl.RelativeTimeFormat | undefined;

/** Such as "5 minutes ago" or "yesterday", and the date from a month on. */
export function timeAgo(time: number, now = Date.now()): string {
  const age = now - time;
  if (age < MINUTE) return 'just now';
  relative ??= new Intl.RelativeTimeFormat('en', { numeric: 'auto' });
  if (age < HOUR) return relative.format(-Math.floor(age / MINUTE), 'minute');
  if (age < DAY) return relative.format(-Math.floor(age / HOUR), 'hour');
  if (age < 30 * DAY) return relative.format(-Math.floor(age / DAY), 'day');
  return new Date(time).toLocaleDateString(undefined, { dateStyle: 'medium' });
}

/** A name for a download, which sorts by time and is safe in any file system. */
export function datedName(appName: string, time: number): string {
  const name = appName.replaceAll(/[^\p{L}\p{N}]+/gu, ' ').slice(0, MAX_NAME_LENGTH);
  const local = new Date(time - new Date(time).getTimezoneOffset() * MINUTE).toISOString();
  const [day, hour, minute, second] = local.split(/[T:.]/);
  return `${name.trim()} ${day} ${hour}.${minute}.${second}`.trim();
}

export function formatBytes(bytes: number): string {
  if (bytes === 1) return '1 byte';
  let amount = bytes;
  let unit = 0;
  for (; amount >= 1024 && unit < BYTE_UNITS.length - 1; unit++) amount /= 1024;
  const maximumFractionDigits = amount < 10 ? 1 : 0;
  return `${amount.toLocaleString('en', { maximumFractionDigits })} ${BYTE_UNITS[unit]}`;
}

export function formatDate(time: number): string {
  return new Date(time).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
}

export function countOf(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** Joins the facts that there are. */
export function listFacts(...facts: (string | false | undefined)[]): string {
  return facts.filter(Boolean).join(' · ');
}
