import type { Exchange, Letter } from '../../device/ports/network.ts';
import { MemoryExchanges } from '../../device/network/memory-exchange.ts';

/** With the version of the letters, so that tabs from different releases ignore each other. */
const CHANNEL = 'midlet-gl:network:1';
/** Letters and locks travel apart, so a phone's last letters may come after the news of its end. */
const LAST_LETTERS_MS = 200;
/** How long after a release the browser may still say that a lock is held. */
const RELEASE_MS = 100;

/** An insecure page has no locks, so its phones reach only each other. */
const pageExchanges = new MemoryExchanges();
/** The names that this page has just freed, each with the end of that doubt. */
const releases = new Map<string, Promise<unknown>>();

function lockOf(name: string): string {
  return `${CHANNEL}:${name}`;
}

async function claim(name: string): Promise<(() => void) | undefined> {
  const free = await tryLock(lockOf(name));
  if (free !== undefined) return () => release(name, free);
  if (!releases.has(name)) return undefined;
  await releases.get(name);
  return claim(name);
}

function release(name: string, free: () => void): void {
  free();
  const pause = new Promise((resolve) => setTimeout(resolve, RELEASE_MS));
  releases.set(
    name,
    pause.then(() => releases.delete(name)),
  );
}

function tryLock(lockName: string): Promise<(() => void) | undefined> {
  return new Promise((resolve, reject) => {
    const hold = (lock: Lock | null): Promise<void> | void =>
      lock === null ? resolve(undefined) : new Promise((free) => resolve(free));
    navigator.locks.request(lockName, { ifAvailable: true }, hold).catch(reject);
  });
}

async function isClaimed(name: string): Promise<boolean> {
  const { held = [] } = await navigator.locks.query();
  return held.some((lock) => lock.name === lockOf(name));
}

/** The browser frees a tab's locks however the tab ends. */
function whenGone(phone: string, callback: () => void): () => void {
  const watching = new AbortController();
  const { signal } = watching;
  const announce = (): void => void setTimeout(() => signal.aborted || callback(), LAST_LETTERS_MS);
  navigator.locks.request(lockOf(phone), { mode: 'shared', signal }, announce).catch(() => {});
  return () => watching.abort();
}

/** Joins the phones in all of this origin's tabs. */
export async function joinExchange(): Promise<Exchange> {
  if (!window.isSecureContext) return pageExchanges.join();
  const phone = crypto.randomUUID();
  // A sandboxed frame is refused locks.
  const leave = await tryLock(lockOf(phone)).catch(() => undefined);
  if (leave === undefined) return pageExchanges.join();

  let channel: BroadcastChannel | undefined = new BroadcastChannel(CHANNEL);
  return {
    phone,
    claim,
    isClaimed,
    whenGone,
    post: (letter) => channel?.postMessage(letter),
    listen: (listener) =>
      channel?.addEventListener('message', ({ data }: MessageEvent<Letter>) => listener(data)),
    close() {
      channel?.close();
      channel = undefined;
      leave();
    },
  };
}
