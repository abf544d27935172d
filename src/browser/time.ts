import type { TimePort } from '../device/host.ts';

const immediates = new Set<{ readonly callback: () => void }>();
let channel: MessageChannel | undefined;

function runNextImmediate(): void {
  const [next] = immediates;
  if (next === undefined) return;
  immediates.delete(next);
  next.callback();
}

/** A message, since nested calls of `setTimeout` wait 4 ms each, and far longer in a hidden tab. */
function scheduleImmediate(callback: () => void): () => void {
  if (channel === undefined) {
    channel = new MessageChannel();
    channel.port1.onmessage = runNextImmediate;
  }
  const immediate = { callback };
  immediates.add(immediate);
  channel.port2.postMessage(null);
  return () => immediates.delete(immediate);
}

/** `setTimeout` fires at once if its delay does not fit in 32 bits. */
const MAX_TIMEOUT_MS = 2 ** 31 - 1;

export const browserTime: TimePort = {
  now: () => performance.now(),
  schedule(callback, delay) {
    if (delay <= 0) return scheduleImmediate(callback);
    // Rounded up, as a timer that fires early leaves the loop spinning until its work is due.
    const timeout = setTimeout(callback, Math.min(Math.ceil(delay), MAX_TIMEOUT_MS));
    return () => clearTimeout(timeout);
  },
};

/** Lets the page have its turn between two steps that are each long enough. */
export function nextTask(): Promise<void> {
  return new Promise((resolve) => void scheduleImmediate(resolve));
}

/** The wall time after which long work lets the page have its turn. */
const SLICE_MS = 6;

/** Takes all the steps of some work, in as many tasks as keep the page responsive. */
export async function inSlices<T>(work: Iterator<unknown, T>): Promise<T> {
  let deadline = performance.now() + SLICE_MS;
  for (let step = work.next(); ; step = work.next()) {
    if (step.done) return step.value;
    if (performance.now() < deadline) continue;
    await nextTask();
    deadline = performance.now() + SLICE_MS;
  }
}
